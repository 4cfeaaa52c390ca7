export * from './conformance.ts';
export * from './listing.ts';
export * from './modules.ts';
export * from './scaffold.ts';
