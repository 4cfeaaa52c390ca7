export * from './columns.ts';
export * from './height-uncertainty.ts';
export * from './manifest.ts';
export * from './multipath.ts';
export * from './quality.ts';
export * from './read-manifest.ts';
export * from './result.ts';
export * from './table.ts';
