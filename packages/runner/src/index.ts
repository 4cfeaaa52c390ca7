export { serveQueue } from './queue/serve.ts';
export { runScenario } from './run.ts';
export type { RunHost, RunOptions, RunProgress, RunSummary } from './options.ts';
