/* A worker's side of the queue. Jobs run on other threads, which leaves this one free to tell Redis that it is alive. */
import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { messageOf, type Warn } from '@anaprop/core';
import type { LoadOptions, PluginModule } from '@anaprop/scenario';
import { buildOf } from '../build.ts';
import { checkOutput, type Outcome } from '../executor.ts';
import type { Job } from '../job.ts';
import { ThreadPool } from '../thread-pool.ts';
import { parseAddress } from './address.ts';
import { connect } from './connection.ts';
import { Consumer } from './consumer.ts';
import { pluginHashes } from './protocol.ts';
import { createSelfTest } from './self-test.ts';

export interface ServeOptions {
  readonly workerUrl: URL;
  /** How many threads compute radials. The default is one for each core. */
  readonly workers?: number;
  readonly builtIns: LoadOptions['plugins'];
  /** The only outside code that will run. */
  readonly pluginModules: readonly PluginModule[];
  /** The worker finishes the jobs that it holds, and then stops. */
  readonly signal: AbortSignal;
  readonly log: Warn;
}

/** Takes jobs from a queue until the signal, and resolves to how many it completed. */
export async function serveQueue(url: string, options: ServeOptions): Promise<number> {
  const { workerUrl, pluginModules, signal, log } = options;
  const address = parseAddress(url);
  const code = { build: buildOf(workerUrl), plugins: await pluginHashes(pluginModules) };
  const redis = await connect(address);
  const threads = new ThreadPool(workerUrl, options.workers);
  const moduleUrls = pluginModules.map((module) => module.url);

  async function compute(job: Job): Promise<Outcome> {
    const outcome = await threads.run(job, moduleUrls).catch((error: unknown) => ({ failure: messageOf(error) }));
    // The output is checked before it is sent, because JSON would turn a NaN into a null, and so into an empty cell.
    return 'output' in outcome ? checkOutput(job, outcome.output) : outcome;
  }

  try {
    threads.warmUp();
    const selfTest = await createSelfTest(options.builtIns, compute);
    const fault = await selfTest();
    if (fault !== undefined) {
      throw new Error(`The worker on ${hostname()} cannot compute a test radial, so it takes no jobs: ${fault}`);
    }
    const entry = { id: randomUUID(), threads: threads.size, code };
    return await new Consumer(address, redis, { entry, compute, selfTest }, log).serve(signal);
  } finally {
    await threads.close();
    redis.disconnect();
  }
}
