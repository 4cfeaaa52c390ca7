export * from './limits.ts';
export * from './scenario.ts';
export * from './settings.ts';
export { compassDeg, stepThrough, tidy } from './sweep.ts';
