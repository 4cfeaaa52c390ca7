/*
 * Decides whether a job that failed on a worker is tried again. An error does not say whether the job or the machine is
 * at fault, so the run goes by what each worker has done with its other jobs. BullMQ's own `attempts` cannot do this:
 * it cannot steer a job away from a worker, so one that fails quickly would use up every attempt.
 */
import { TIMING } from './timing.ts';

export interface Retry {
  /** The workers that must leave the job to others. */
  readonly avoid: readonly string[];
  readonly delayMs: number;
}

/** A job is at fault if it fails on this many workers that have been right about all their other jobs. */
const MOST_HEALTHY_WORKERS = 3;
/** Failing on this many workers of any kind counts as failing on all. */
const MOST_WORKERS = 8;
/** How often a job is tried when there is no other worker to turn to. */
const MOST_ATTEMPTS = 4;

/** Workers are known by their ids. `failedOn` lists the worker of each of a job's failed attempts. */
export class RetryPolicy {
  /** The workers that have completed a job of this run. */
  readonly #productive = new Set<string>();
  /** The workers that have failed a job which a later attempt completed. */
  readonly #faulty = new Set<string>();
  #failingSinceMs: number | undefined;

  recordSuccess(worker: string, failedOn: readonly string[]): void {
    this.#productive.add(worker);
    for (const other of failedOn) this.#faulty.add(other);
    this.#failingSinceMs = undefined;
  }

  /** Gives undefined if the job has failed for good. */
  afterFailure(failedOn: readonly string[], available: readonly string[], nowMs: number): Retry | undefined {
    this.#failingSinceMs ??= nowMs;
    const tried = [...new Set(failedOn)];
    const productive = tried.filter((worker) => this.#productive.has(worker));
    if (productive.filter((worker) => !this.#faulty.has(worker)).length >= MOST_HEALTHY_WORKERS) return undefined;
    const hasUntried = available.some((worker) => !tried.includes(worker));
    if (hasUntried && tried.length < MOST_WORKERS) return { avoid: tried, delayMs: 0 };

    if (productive.length > 0 && failedOn.length >= MOST_ATTEMPTS) return undefined;
    // If every job keeps failing, the jobs are blamed after a while. But if these workers are all known to be faulty,
    // the run goes on waiting for a better one.
    const isGraceOver = nowMs - this.#failingSinceMs >= TIMING.graceMs;
    if (isGraceOver && tried.some((worker) => !this.#faulty.has(worker))) return undefined;
    return { avoid: [], delayMs: TIMING.backOffMs * 2 ** Math.min(failedOn.length - 1, MOST_ATTEMPTS) };
  }
}
