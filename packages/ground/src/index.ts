export * from './boundary.ts';
export * from './fresnel.ts';
export * from './terrain.ts';
export { openTerrain, type TerrainContext } from './open-terrain.ts';
export { terrainSchemas } from './terrain-schemas.ts';
