export * from './column.ts';
export * from './contact.ts';
export * from './fan.ts';
export * from './medium.ts';
export * from './propagator.ts';
export * from './ray.ts';
export * from './terrain.ts';
export * from './tracker.ts';
