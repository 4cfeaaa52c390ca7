export * from './lobe.ts';
export * from './pattern.ts';
