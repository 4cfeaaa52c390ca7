export * from './scenario.ts';
export * from './settings.ts';
