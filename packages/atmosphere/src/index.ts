export * from './atmosphere.ts';
export * from './interpolator.ts';
export * from './section.ts';
