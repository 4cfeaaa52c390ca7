// A run in the test's own process, on threads that load the built worker module.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { builtInPlugins } from '@anaprop/built-ins';
import { loadScenario } from '@anaprop/scenario';
import { ROOT } from '../../../tools/testing/index.ts';
import { runScenario } from '../src/index.ts';

export const workerUrl = pathToFileURL(join(ROOT, 'dist/lib/worker.js'));

export async function runInProcess(space, options = {}) {
  const scenario = await loadScenario(space.path('scenario.json'), { plugins: builtInPlugins });
  const defaults = { out: space.path('out'), workerUrl, workers: 1, report: false };
  return runScenario(scenario, { ...defaults, ...options }).finally(() => scenario.close());
}
