/* A run's side of the queue. The run holds each job until it is answered, so Redis may lose anything at any time. */
import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { messageOf, type Warn } from '@anaprop/core';
import type { PluginModule } from '@anaprop/scenario';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Build } from '../build.ts';
import { encode } from '../codec.ts';
import type { Executor, Outcome } from '../executor.ts';
import type { Job } from '../job.ts';
import { parseAddress } from './address.ts';
import { briefly, connect } from './connection.ts';
import { KEEP_S, pluginHashes, pluginLabel, PREFIX, QUEUE_NAME, repliesKey, sharedKey } from './protocol.ts';
import type { Code, Order } from './protocol.ts';
import { printable, readReply } from './reply.ts';
import { countThreads } from './presence.ts';

const SWEEP_MS = 1000;
const LONGEST_BREAK_MS = 60_000;
/** Jobs out for each thread of the workers: one running, one waiting in the thread, and the rest in Redis. */
const JOBS_PER_THREAD = 4;
const FEWEST_JOBS_OUT = 16;
/** Several requests for an answer are open at once, or each answer would cost a round trip. */
const OPEN_REQUESTS = 8;

interface Pending {
  readonly job: Job;
  sentMs: number;
  resolve(outcome: Outcome): void;
  reject(error: Error): void;
}

interface Link {
  readonly shown: string;
  readonly redis: Redis;
  readonly code: Code;
  readonly warn?: Warn;
}

/** Whatever is large and the same in every job. */
function sharedArraysOf({ radial, choices }: Job): ArrayBufferView[] {
  const files = Object.values(choices).flatMap((choice) => Object.values(choice.files));
  return [radial.refractivity.heightsM, ...radial.refractivity.profilesNUnits, ...files];
}

class QueueExecutor implements Executor {
  capacity = FEWEST_JOBS_OUT;
  readonly #run = randomUUID();
  readonly #pending = new Map<string, Pending>();
  readonly #said = new Set<string>();
  readonly #stop = new AbortController();
  readonly #queue: Queue<Order>;
  readonly #listener: Redis;
  #shared: ArrayBufferView[] | undefined;
  #sent = 0;
  #broken: Error | undefined;
  #closing: Promise<void> | undefined;

  constructor(private readonly link: Link) {
    this.#queue = new Queue<Order>(QUEUE_NAME, {
      connection: link.redis,
      prefix: PREFIX,
      streams: { events: { maxLen: 100 } },
      defaultJobOptions: { removeOnComplete: true, removeOnFail: { age: KEEP_S } },
    }).on('error', () => undefined);
    this.#listener = link.redis.duplicate().on('error', () => undefined);
    for (let request = 0; request < OPEN_REQUESTS; request++) this.#repeat(0, () => this.#listen());
    this.#repeat(SWEEP_MS, () => this.#sweep());
    this.#repeat(SWEEP_MS, () => this.#watchConnection());
  }

  run(job: Job): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      if (this.#broken) throw this.#broken;
      this.#send({ job, sentMs: 0, resolve, reject }).catch((error: unknown) => this.#onError(error));
    });
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  async #close(): Promise<void> {
    const { redis } = this.link;
    this.#stop.abort();
    this.#listener.disconnect();
    const removals = [...this.#pending.keys()].map((id) => this.#queue.remove(id));
    this.#pending.clear();
    await briefly(Promise.allSettled([...removals, redis.del(sharedKey(this.#run), repliesKey(this.#run))]));
    await briefly(this.#queue.close());
    redis.disconnect();
  }

  /** Each sending has an id of its own, so an answer to an earlier one is passed over. */
  async #send(pending: Pending): Promise<void> {
    if (this.#stop.signal.aborted) return;
    const id = `${this.#run}-${this.#sent++}`;
    pending.sentMs = Infinity;
    this.#pending.set(id, pending);
    try {
      const isFirst = this.#shared === undefined;
      this.#shared ??= sharedArraysOf(pending.job);
      const order = { run: this.#run, id, code: this.link.code, job: encode(pending.job, this.#shared) };
      await Promise.all([isFirst && this.#share(), this.#queue.add('radial', order, { jobId: id })]);
    } finally {
      pending.sentMs = performance.now();
    }
  }

  async #share(): Promise<void> {
    await this.link.redis.set(sharedKey(this.#run), encode(this.#shared), 'EX', KEEP_S);
  }

  #take(id: string): Pending | undefined {
    const pending = this.#pending.get(id);
    this.#pending.delete(id);
    return pending;
  }

  async #listen(): Promise<void> {
    const popped = await this.#listener.blpop(repliesKey(this.#run), 5);
    const reply = popped && readReply(popped[1]);
    if (!reply) return;
    if (!('refusal' in reply)) {
      this.#take(reply.id)?.resolve(reply);
    } else if ((await countThreads(this.link.redis, this.link.code)) === 0) {
      this.#fail(new Error(reply.refusal));
    } else {
      this.#sayOnce(`${reply.refusal} The other workers take its share.`);
      await this.#sendAgain(reply.id);
    }
  }

  async #sendAgain(id: string): Promise<void> {
    const pending = this.#take(id);
    if (pending) await this.#send(pending);
  }

  /** Follows the number of workers, and sends again whatever Redis has lost. */
  async #sweep(): Promise<void> {
    const { redis, code, shown } = this.link;
    const threads = await countThreads(redis, code);
    this.capacity = Math.max(FEWEST_JOBS_OUT, JOBS_PER_THREAD * threads);
    if (this.#shared && (await redis.expire(sharedKey(this.#run), KEEP_S)) === 0) await this.#share();

    const overdue = [...this.#pending].filter(([, { sentMs }]) => performance.now() - sentMs > 2 * SWEEP_MS);
    if (threads === 0 && overdue.length > 0) {
      this.#sayOnce(`Waiting for a worker. Start one with: anaprop worker --queue ${shown}`);
    }
    await Promise.all(overdue.map(([id]) => this.#recover(id)));
  }

  async #recover(id: string): Promise<void> {
    const state = await this.#queue.getJobState(id);
    if (state === 'failed') {
      const cause = printable((await this.#queue.getJob(id))?.failedReason);
      this.#take(id)?.resolve({ failure: `No worker could finish it: ${cause}` });
      await this.#queue.remove(id);
    } else if (state === 'unknown' && (await this.link.redis.llen(repliesKey(this.#run))) === 0) {
      await this.#sendAgain(id);
    }
  }

  async #watchConnection(): Promise<void> {
    const { redis, shown } = this.link;
    const stop = this.#stop.signal;
    if (redis.status !== 'ready')
      this.#sayOnce(`Lost Redis at ${shown}. Trying again for ${LONGEST_BREAK_MS / 1000} s.`);
    const timer = globalThis
      .setTimeout(() => {
        if (stop.aborted) return;
        this.#fail(
          new Error(
            `Redis at ${shown} has not answered for ${LONGEST_BREAK_MS / 1000} s. Finished radials are kept, and the same command will go on from them.`,
          ),
        );
      }, LONGEST_BREAK_MS)
      .unref();
    await redis.ping().finally(() => clearTimeout(timer));
  }

  #repeat(pauseMs: number, step: () => Promise<void>): void {
    const { signal } = this.#stop;
    const pause = (ms: number) => setTimeout(ms, undefined, { signal }).catch(() => undefined);
    void (async () => {
      while (!signal.aborted && !this.#broken) {
        try {
          await step();
          if (pauseMs > 0) await pause(pauseMs);
        } catch (error) {
          this.#onError(error);
          await pause(SWEEP_MS);
        }
      }
    })();
  }

  /** Commands wait through a break, so an error is Redis saying no. Only while it starts up is that worth another try. */
  #onError(error: unknown): void {
    if (this.#stop.signal.aborted || /^(LOADING|UNBLOCKED)|Connection is closed/.test(messageOf(error))) return;
    this.#fail(new Error(`The queue at ${this.link.shown} failed: ${messageOf(error)}`));
  }

  #fail(error: Error): void {
    this.#broken ??= error;
    for (const pending of this.#pending.values()) pending.reject(this.#broken);
  }

  #sayOnce(message: string): void {
    if (!this.#said.has(message)) this.link.warn?.(message);
    this.#said.add(message);
  }
}

interface Needs {
  readonly build: Build;
  readonly choices: Job['choices'];
  readonly pluginModules: readonly PluginModule[];
  readonly warn?: Warn;
}

export async function openQueue(url: string, { build, choices, pluginModules, warn }: Needs): Promise<Executor> {
  const address = parseAddress(url);
  // A worker needs only the plugins that a radial uses. An interpolator, for one, has done its work already.
  const used = Object.entries(choices).map(([kind, { name }]) => pluginLabel(kind as keyof typeof choices, name));
  const hashes = Object.entries(await pluginHashes(pluginModules)).filter(([label]) => used.includes(label));
  const code = { build, plugins: Object.fromEntries(hashes) };
  return new QueueExecutor({ shown: address.shown, redis: await connect(address), code, warn });
}
