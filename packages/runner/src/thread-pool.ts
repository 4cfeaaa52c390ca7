/*
 * A pool of threads that compute jobs. No library is used, for two reasons. The pool must load at once, so that threads
 * start while the scenario is read. And when a thread dies, only the job that it was running may fail, and not those
 * queued behind it.
 */
import { availableParallelism } from 'node:os';
import { Deadline, type Progress } from './deadline.ts';
import type { Outcome } from './executor.ts';
import type { Job } from './job.ts';
import { startThread, type ThreadHandle } from './start-thread.ts';

export interface ThreadRequest {
  readonly job: Job;
  /** The outside plugins to load. They come from this machine's own scenario or command line, never from a job. */
  readonly moduleUrls: string[];
}

export type ThreadMessage = 'ready' | Progress | Outcome;

interface Task {
  readonly request: ThreadRequest;
  resolve(outcome: Outcome): void;
  reject(error: Error): void;
}

interface Thread {
  readonly handle: ThreadHandle;
  /** The tasks that it has been sent, in order. The first is the one that it is computing. */
  readonly tasks: Task[];
  /** That of the first task. */
  deadline?: Deadline;
}

/** Each thread holds its next job too, so that it is not idle while the main thread is busy. */
const TASKS_PER_THREAD = 2;
const MOST_WARM_THREADS = 4;
/** After this many stuck jobs in a row, a run would only wait out the deadline of every other. */
const MOST_STUCK_IN_A_ROW = 3;

export class ThreadPool {
  readonly #threads = new Set<Thread>();
  readonly #waiting: Task[] = [];
  #isClosed = false;
  #warmThreads = 0;
  #stuckInARow = 0;

  constructor(
    private readonly workerUrl: URL,
    readonly size = availableParallelism(),
  ) {}

  /** How many jobs to submit at once: enough to fill every thread's queue, and one more that is ready to be sent. */
  get capacity(): number {
    return this.size * TASKS_PER_THREAD + 1;
  }

  /**
   * Starts a few threads while the main thread reads the inputs. No more start at once than leave it a core, and each that
   * is ready starts the next. The rest start when there are jobs for them, which a small scan never has.
   */
  warmUp(): this {
    this.#warmThreads = Math.min(this.size, MOST_WARM_THREADS);
    const atOnce = Math.min(this.#warmThreads, Math.max(availableParallelism() - 1, 1));
    while (this.#threads.size < atOnce) this.#spawn();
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
    for (const { deadline } of threads) deadline?.cancel();
    this.#threads.clear();
    this.#waiting.length = 0;
    this.#isClosed = true;
    await Promise.all(threads.map(({ handle }) => handle.stop()));
  }

  #dispatch(): void {
    if (this.#isClosed) this.#rejectWaiting('The threads have been stopped.');
    while (this.#waiting.length > 0) {
      const thread = this.#leastBusy();
      if (thread.tasks.length >= TASKS_PER_THREAD) return;
      const task = this.#waiting.shift()!;
      thread.handle.send(task.request);
      thread.tasks.push(task);
      if (thread.tasks.length === 1) this.#watchFirstTask(thread);
    }
  }

  #watchFirstTask(thread: Thread): void {
    thread.deadline?.cancel();
    const [task] = thread.tasks;
    const busyThreads = () => [...this.#threads].filter(({ tasks }) => tasks.length > 0).length;
    thread.deadline = task && new Deadline(task.request.job, busyThreads, (cause) => this.#abandon(thread, cause));
  }

  /** Fails the job that a thread is stuck in. The thread is not waited for, since a blocked one may never end. */
  #abandon(thread: Thread, cause: string): void {
    this.#threads.delete(thread);
    void thread.handle.stop();
    const [stuck, ...others] = thread.tasks.splice(0);
    this.#stuckInARow++;
    if (this.#stuckInARow < MOST_STUCK_IN_A_ROW) stuck!.resolve({ failure: cause });
    else stuck!.reject(new Error(`${this.#stuckInARow} radials in a row did not finish. The last: ${cause}`));
    this.#waiting.unshift(...others);
    this.#dispatch();
  }

  #finish(thread: Thread, outcome: Outcome): void {
    this.#stuckInARow = 0;
    thread.tasks.shift()?.resolve(outcome);
    this.#watchFirstTask(thread);
  }

  #rejectWaiting(message: string): void {
    for (const task of this.#waiting.splice(0)) task.reject(new Error(message));
  }

  #leastBusy(): Thread {
    const [thread] = [...this.#threads].sort((a, b) => a.tasks.length - b.tasks.length);
    return thread && (thread.tasks.length === 0 || this.#threads.size >= this.size) ? thread : this.#spawn();
  }

  #spawn(): Thread {
    let isReady = false;
    const handle = startThread(this.workerUrl, {
      onMessage: (received) => {
        if (!this.#threads.has(thread)) return;
        const message = received as ThreadMessage;
        if (message === 'ready') {
          isReady = true;
          if (this.#threads.size < this.#warmThreads) this.#spawn();
        } else if ('gridPoints' in message) thread.deadline?.renew(message);
        else this.#finish(thread, message);
        this.#dispatch();
      },
      onExit: (cause) => {
        if (!this.#threads.delete(thread)) return;
        thread.deadline?.cancel();
        if (isReady) thread.tasks.shift()?.resolve({ failure: `The thread that computed it died: ${cause}` });
        this.#waiting.unshift(...thread.tasks);
        if (!isReady) this.#rejectWaiting(`A worker thread could not start: ${cause}`);
        this.#dispatch();
      },
    });
    const thread: Thread = { handle, tasks: [] };
    this.#threads.add(thread);
    return thread;
  }
}
