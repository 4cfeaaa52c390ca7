export * from './boundary.ts';
export * from './fresnel.ts';
export * from './terrain.ts';
