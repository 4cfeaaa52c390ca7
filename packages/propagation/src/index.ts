export * from './propagator.ts';
export * from './tracker.ts';
