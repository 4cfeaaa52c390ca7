import { InputError } from '@anaprop/core';
import type { Scenario } from '@anaprop/scenario';
import { buildOf, type Build } from './build.ts';
import { computeAll } from './compute.ts';
import { conclude } from './conclude.ts';
import { ResultFolder } from './folder/folder.ts';
import { PieceStore } from './folder/store.ts';
import { Harvest } from './harvest.ts';
import type { Executor } from './job.ts';
import { planJobs } from './jobs.ts';
import type { RunHost, RunOptions, RunSummary } from './options.ts';
import { ThreadPool } from './thread-pool.ts';

type Options = RunOptions & RunHost;

async function openExecutor(scenario: Scenario, build: Build, options: Options): Promise<Executor> {
  if (options.queue !== undefined) {
    const { openQueue } = await import('./queue/executor.ts');
    return openQueue(options.queue, {
      build,
      choices: scenario.choices,
      pluginModules: scenario.pluginModules,
      warn: options.onWarning,
    });
  }
  const { workers } = options;
  if (workers !== undefined && !(Number.isInteger(workers) && workers >= 1)) {
    throw new InputError(`${workers} is not a number of threads.`, 'Give a whole number of 1 or more.', {
      key: 'workers',
    });
  }
  const threads = options.threads ?? new ThreadPool(options.workerUrl, workers).warmUp();
  const moduleUrls = scenario.pluginModules.map(({ url }) => url);
  return { capacity: threads.capacity, run: (job) => threads.run(job, moduleUrls), close: () => threads.close() };
}

/** Computes a scenario's scan into a result folder. A radial that fails does not stop the rest: see `failures`. */
export async function runScenario(scenario: Scenario, options: Options): Promise<RunSummary> {
  const { out, report = true, signal, onProgress } = options;
  signal?.throwIfAborted();
  const build = buildOf(options.workerUrl);
  const executor = await openExecutor(scenario, build, options);
  let folder: ResultFolder | undefined;
  try {
    const pictures = report ? (await import('@anaprop/output')).radialsToPicture(scenario.scan) : [];
    const jobs = await planJobs(scenario, pictures, signal);
    folder = await ResultFolder.open(out, { report, signal });
    // The inputs are hashed while the radials are computed. The manifest asks again, and hears of any failure.
    scenario.inputs().catch(() => undefined);

    const store = new PieceStore(folder, [build.hash, ...scenario.pluginModules.map(({ sha256 }) => sha256)]);
    const harvest = new Harvest(scenario);
    const progress = { total: harvest.radials + pictures.length, done: 0, reused: 0 };
    onProgress?.({ ...progress });
    await computeAll(jobs, { store, executor, signal }, (finished) => {
      harvest.add(finished);
      progress.done++;
      if ('piece' in finished && finished.reused) progress.reused++;
      onProgress?.({ ...progress });
    });

    // The threads' memory is free before the drawing takes its own.
    await executor.close();
    return await conclude(scenario, harvest, folder, build, options);
  } finally {
    await executor.close();
    folder?.close();
  }
}
