export * from './picture.ts';
export * from './radial.ts';
export * from './rows.ts';
