/* What the commands share that compute a whole scan into a folder. */
import type { BatchOptions } from '@anaprop/runner';
import { ThreadPool } from '@anaprop/runner/thread-pool';
import type { Scenario } from '@anaprop/scenario';
import { Flags } from '@oclif/core';
import { numberFlag } from '../flags.ts';
import { printWarning } from '../print.ts';
import { withScenario } from '../with-scenario.ts';
import { interruptibly } from './interrupt.ts';
import { createProgressBar } from './progress-bar.ts';

export const workersFlag = numberFlag({
  summary: 'How many threads compute radials. The default is one for each core.',
  helpValue: 'N',
  minimum: 1,
  maximum: 1024,
  integer: true,
});

export const queueFlag = Flags.string({
  summary: 'Send the radials through this Redis to "anaprop worker" processes.',
  helpValue: 'URL',
});

/**
 * Opens a scenario and runs a batch on it, with threads or a queue, a progress bar, and Ctrl-C to stop it.
 * @param prepare Gives the function that runs the batch. Until it has, Ctrl-C ends the process at once.
 */
export function computeScan<Summary>(
  scenarioFile: string,
  { out, workers, queue }: { out: string; workers?: number; queue?: string },
  prepare: (scenario: Scenario) => Promise<(options: BatchOptions) => Promise<Summary>>,
): Promise<Summary> {
  if (queue !== undefined && workers !== undefined) {
    printWarning('--workers has no effect with --queue. Give it to "anaprop worker".');
  }
  const workerUrl = new URL('../lib/worker.js', import.meta.url);
  // The threads load their code while this one reads the scenario.
  const threads = queue === undefined ? new ThreadPool(workerUrl, workers).warmUp() : undefined;
  const bar = createProgressBar();
  const onWarning = (message: string) => {
    bar.clear();
    printWarning(message);
  };
  const options = { out, queue, workerUrl, threads, onWarning, onProgress: bar.update };
  return withScenario(scenarioFile, async (scenario) => {
    const compute = await prepare(scenario);
    return interruptibly(
      (signal) => compute({ ...options, signal }).finally(bar.clear),
      'Stopped. Finished radials are kept, and the same command will go on from them.',
    );
  }).finally(() => threads?.close());
}
