export * from './create-plugin.ts';
export * from './limits.ts';
export * from './load.ts';
export { createModels } from './models.ts';
export { createRegistry, resolvePluginModule } from './plugin-modules.ts';
export * from './scenario.ts';
export * from './settings.ts';
export { compassDeg, stepThrough, tidy } from './sweep.ts';
