// Runs and workers in the test's own process, with the queue's waits shortened.
import { builtInPlugins } from '@anaprop/built-ins';
import { resolvePluginModule } from '@anaprop/scenario';
import { beforeEach, onTestFinished } from 'vitest';
import { serveQueue } from '../src/index.ts';
import { TIMING } from '../src/queue/timing.ts';
import { runInProcess, workerUrl } from './in-process.ts';
import { until } from './runs.ts';

/** No result depends on these being long enough. The time limits, on which results do depend, are lengthened. */
const QUICK = { retryMs: 50, pollMs: 100, backOffMs: 5, workerPauseMs: 20, declineMs: 20, stalledCheckMs: 200 };
const PATIENT = { connectMs: 120_000, longestOutageMs: 120_000, graceMs: 120_000 };
beforeEach(() => void Object.assign(TIMING, QUICK, PATIENT));

/** A worker with the trap plugin of this workspace, if one is given. It stops when the test ends. */
export async function startWorker(url, space = undefined) {
  const controller = new AbortController();
  const worker = { log: '', stop: () => (controller.abort(), worker.ended) };
  const pluginModules = space ? [await resolvePluginModule('./trap.mjs', space.cwd)] : [];
  const options = { workerUrl, workers: 1, builtIns: builtInPlugins, pluginModules, signal: controller.signal };
  worker.ended = serveQueue(url, { ...options, log: (line) => (worker.log += `${line}\n`) });
  onTestFinished(() => worker.stop().catch(() => {}));
  await Promise.race([worker.ended, until(() => worker.log.includes('is ready') || controller.signal.aborted)]);
  return worker;
}

/** Starts a run into the folder "queued". */
export function startRun(space, queue, options = {}) {
  const controller = new AbortController();
  const run = { warnings: '', done: 0 };
  run.ended = runInProcess(space, {
    ...options,
    out: space.path('queued'),
    queue,
    signal: controller.signal,
    onWarning: (message) => (run.warnings += `${message}\n`),
    onProgress: ({ done }) => (run.done = done),
  });
  const settled = run.ended.catch(() => {});
  onTestFinished(() => (controller.abort(), settled));
  return run;
}
