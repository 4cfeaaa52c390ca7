/* A worker's side of the queue. Radials run on threads, which leaves this one free to tell Redis that it is alive. */
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { hostname } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { messageOf, type Warn } from '@anaprop/core';
import type { PluginModule } from '@anaprop/scenario';
import type { Redis } from 'ioredis';
import { buildOf } from '../build.ts';
import { decode, encode } from '../codec.ts';
import { checkOutput, type Outcome } from '../executor.ts';
import { fieldsOf } from '../fields.ts';
import type { Job } from '../job.ts';
import { ThreadPool } from '../thread-pool.ts';
import { parseAddress } from './address.ts';
import { briefly, connect } from './connection.ts';
import { KEEP_S, mismatchOf, pluginHashes, PREFIX, QUEUE_NAME, repliesKey, sharedKey } from './protocol.ts';
import type { Code, Reply } from './protocol.ts';
import { printable } from './reply.ts';
import { SIGN_IN_MS, signIn, signOut } from './presence.ts';

export interface ServeOptions {
  readonly workerUrl: URL;
  /** How many threads compute radials. The default is one for each core. */
  readonly workers?: number;
  /** The only outside code that will run. */
  readonly pluginModules: readonly PluginModule[];
  /** The worker finishes the jobs that it holds, and then stops. */
  readonly signal: AbortSignal;
  readonly log: Warn;
}

const BULLMQ_OPTIONS = {
  prefix: PREFIX,
  // A dead worker's jobs go to another within the sum of these two.
  lockDuration: 5000,
  stalledInterval: 1500,
  // A job that has seen this many workers die is taken to be the cause.
  maxStalledCount: 5,
  runRetryDelay: 500,
};
/** A worker that refuses jobs stands back, so that those which can run them get them. */
const REFUSAL_PAUSE_MS = 1000;
const RUNS_REMEMBERED = 8;

/** Answers the orders that come from the queue. */
class Clerk {
  answered = 0;
  readonly #shared = new Map<string, ArrayBufferView[]>();
  #lastRefusal = '';

  constructor(
    private readonly redis: Redis,
    private readonly code: Code,
    private readonly compute: (job: Job) => Promise<Outcome>,
    private readonly log: Warn,
  ) {}

  async answer(order: unknown): Promise<void> {
    const { run, id, code, job: text } = fieldsOf(order);
    const mismatch = mismatchOf(this.code, code);
    if (mismatch !== undefined) return this.#refuse(run, id, printable(mismatch));
    if (typeof run !== 'string' || typeof id !== 'string' || typeof text !== 'string')
      throw new Error('It is not a job.');

    const shared = await this.#sharedOf(run);
    // The run has ended, or Redis has lost its arrays and the run will send the job again.
    if (!shared) return;
    const job = decode(text, shared) as Job;
    const outcome = await this.compute(job);
    // JSON would turn a NaN into a null, and so a fault into an empty cell.
    await this.#reply(run, { id, ...('output' in outcome ? checkOutput(job, outcome.output) : outcome) });
    this.answered++;
  }

  async #refuse(run: unknown, id: unknown, mismatch: string): Promise<void> {
    const refusal = `The worker on ${hostname()} refused a job: ${mismatch}`;
    if (refusal !== this.#lastRefusal) this.log(refusal);
    this.#lastRefusal = refusal;
    if (typeof run !== 'string' || typeof id !== 'string') throw new Error(refusal);
    await this.#reply(run, { id, refusal });
    await setTimeout(REFUSAL_PAUSE_MS);
  }

  async #reply(run: string, reply: Reply): Promise<void> {
    const key = repliesKey(run);
    await Promise.all([this.redis.rpush(key, encode(reply)), this.redis.expire(key, KEEP_S)]);
  }

  async #sharedOf(run: string): Promise<ArrayBufferView[] | undefined> {
    if (!this.#shared.has(run)) {
      const text = await this.redis.get(sharedKey(run));
      if (text === null) return undefined;
      this.#shared.set(run, decode(text) as ArrayBufferView[]);
      for (const old of [...this.#shared.keys()].slice(0, -RUNS_REMEMBERED)) this.#shared.delete(old);
    }
    return this.#shared.get(run);
  }
}

function logBreaks(redis: Redis, shown: string, log: Warn): void {
  redis.once('reconnecting', () => {
    log(`Lost Redis at ${shown}. Trying again.`);
    redis.once('ready', () => {
      log('Redis is back.');
      logBreaks(redis, shown, log);
    });
  });
}

/** Takes radials from a queue until the signal, and resolves to how many it answered. */
export async function serveQueue(url: string, options: ServeOptions): Promise<number> {
  const { workerUrl, pluginModules, signal, log } = options;
  const address = parseAddress(url);
  const code = { build: buildOf(workerUrl), plugins: await pluginHashes(pluginModules) };
  const redis = await connect(address);
  const { Worker } = await import('bullmq');
  logBreaks(redis, address.shown, log);

  const threads = new ThreadPool(workerUrl, options.workers).warmUp();
  const moduleUrls = pluginModules.map((module) => module.url);
  const clerk = new Clerk(redis, code, (job) => threads.run(job, moduleUrls), log);
  const entry = { id: randomUUID(), threads: threads.size, code };
  const announce = () => signIn(redis, entry).catch(() => undefined);
  await announce();
  const heartbeat = setInterval(() => void (redis.status === 'ready' && announce()), SIGN_IN_MS);
  redis.on('ready', () => void announce());

  const settings = { ...BULLMQ_OPTIONS, connection: redis, concurrency: 2 * threads.size };
  const worker = new Worker(QUEUE_NAME, ({ data }) => clerk.answer(data), settings);
  worker.on('failed', (_job, error) => log(`A job failed: ${printable(messageOf(error))}`));
  // These are breaks, which are logged once, and locks lost in a break, whose jobs the run sends again.
  worker.on('error', () => undefined);
  log(
    `Anaprop ${code.build.version} (build ${code.build.hash.slice(0, 8)}) is ready for radials from ${address.shown}, on ${threads.size} thread${threads.size === 1 ? '' : 's'}.`,
  );

  if (!signal.aborted) await once(signal, 'abort');
  clearInterval(heartbeat);
  await briefly(signOut(redis, entry));
  if (redis.status === 'ready') await worker.close();
  else await briefly(worker.close(true));
  await threads.close();
  redis.disconnect();
  return clerk.answered;
}
