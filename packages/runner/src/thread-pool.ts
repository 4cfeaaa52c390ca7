/*
 * The pool is our own for two reasons. It must load at once, so that threads start while the scenario is read. And
 * when a thread dies with jobs queued in it, only the one that was running may take the blame.
 */
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Outcome } from './executor.ts';
import type { Job } from './job.ts';

export interface ThreadRequest {
  readonly job: Job;
  /** The outside plugins to load. They come from this machine's own scenario or command line, never from a job. */
  readonly moduleUrls: string[];
}

interface Task {
  readonly request: ThreadRequest;
  resolve(outcome: Outcome): void;
  reject(error: Error): void;
}

interface Thread {
  readonly worker: Worker;
  /** The first is running. */
  readonly tasks: Task[];
}

/** One runs while the next waits in the thread, which then need not wait for this one to wake. */
const TASKS_PER_THREAD = 2;

/** A radial's garbage dies young, so a small nursery costs no time and keeps each thread's memory low. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 8 };

export class ThreadPool {
  readonly #threads = new Set<Thread>();
  readonly #waiting: Task[] = [];
  #broken: Error | undefined;

  constructor(
    private readonly workerUrl: URL,
    readonly size = availableParallelism(),
  ) {}

  /** Enough to fill every thread's queue, with one more built and ready. */
  get capacity(): number {
    return this.size * TASKS_PER_THREAD + 1;
  }

  /** Starts a few threads now. The rest start when there are jobs for them, which a small scan never has. */
  warmUp(): this {
    while (this.#threads.size < Math.min(this.size, 4)) this.#spawn();
    return this;
  }

  run(job: Job, moduleUrls: string[]): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ request: { job, moduleUrls }, resolve, reject });
      this.#dispatch();
    });
  }

  async close(): Promise<void> {
    const threads = [...this.#threads];
    this.#threads.clear();
    this.#waiting.length = 0;
    this.#broken ??= new Error('The threads have been stopped.');
    await Promise.all(threads.map(({ worker }) => worker.terminate()));
  }

  #dispatch(): void {
    if (this.#broken) for (const task of this.#waiting.splice(0)) task.reject(this.#broken);
    while (this.#waiting.length > 0) {
      const thread = this.#leastBusy();
      if (thread.tasks.length >= TASKS_PER_THREAD) return;
      const task = this.#waiting.shift()!;
      thread.worker.postMessage(task.request);
      thread.tasks.push(task);
    }
  }

  #leastBusy(): Thread {
    const [thread] = [...this.#threads].sort((a, b) => a.tasks.length - b.tasks.length);
    return thread && (thread.tasks.length === 0 || this.#threads.size >= this.size) ? thread : this.#spawn();
  }

  #spawn(): Thread {
    // A thread inherits node's options, and cannot load a file under the one that `node --eval` scripts use.
    const execArgv = process.execArgv.some((option) => option.startsWith('--input-type')) ? [] : undefined;
    const worker = new Worker(this.workerUrl, { execArgv, resourceLimits: RESOURCE_LIMITS });
    const thread: Thread = { worker, tasks: [] };
    let isReady = false;
    let cause: string | undefined;

    worker.on('message', (message: Outcome | 'ready') => {
      if (message === 'ready') isReady = true;
      else thread.tasks.shift()?.resolve(message);
      this.#dispatch();
    });
    worker.on('error', (error: unknown) => (cause = error instanceof Error ? error.message : String(error)));
    worker.on('exit', (status) => {
      if (!this.#threads.delete(thread)) return;
      cause ??= `exit status ${status}`;
      if (isReady) thread.tasks.shift()?.resolve({ failure: `The thread that computed it died: ${cause}` });
      else this.#broken ??= new Error(`A worker thread could not start: ${cause}`);
      this.#waiting.unshift(...thread.tasks);
      this.#dispatch();
    });
    this.#threads.add(thread);
    return thread;
  }
}
