import * as results from '@anaprop/result';
import type { Result } from '@anaprop/result';
import type { RunOptions, RunSummary } from '@anaprop/runner';
import { insideOf, type Scenario } from './scenario.ts';

/** Computes a scenario's scan into a result folder, as `anaprop run` does. A radial that fails is in `failures`. */
export async function runScenario(scenario: Scenario, options: RunOptions): Promise<RunSummary> {
  const loaded = insideOf(scenario);
  const runner = await import('@anaprop/runner');
  // The bundle puts this code one folder below dist/, whether in lib/ or in a shared chunk.
  const workerUrl = new URL('../lib/worker.js', import.meta.url);
  return runner.runScenario(loaded, { ...options, workerUrl });
}

/** Opens a folder that a run wrote. The result is partial unless `manifest.failures` is empty. */
export function readResult(directory: string): Promise<Result> {
  return results.readResult(directory);
}
