export * as complex from './complex.ts';
export type { Complex } from './complex.ts';
export * from './constants.ts';
export * from './errors.ts';
export * from './geodesy.ts';
export * from './input-file.ts';
export * from './interpolation.ts';
export * from './plugin.ts';
export * from './registry.ts';
