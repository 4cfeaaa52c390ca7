export * from './atmosphere.ts';
export * from './ducts.ts';
export { standardAtmosphere } from './formulas.ts';
export * from './interpolator.ts';
export * from './open.ts';
export { modifiedUnits } from './refractivity.ts';
export * from './schemas.ts';
export * from './section.ts';
export { stationAtmosphere } from './uniform.ts';
