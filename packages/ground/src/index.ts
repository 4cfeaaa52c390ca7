export * from './boundary.ts';
export * from './fresnel.ts';
export * from './terrain.ts';
export { terrainPlugins } from './terrain-plugins.ts';
