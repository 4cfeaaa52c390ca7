import { setTimeout } from 'node:timers/promises';

/** Every wait of the queue, in one place. Tests shorten them. */
export const TIMING = {
  /** How long Redis has to answer at the start. */
  connectMs: 4000,
  /** The pause before a connection or a command is tried again. */
  retryMs: 500,
  /** How often a run checks on its jobs and its workers. */
  pollMs: 1000,
  /** A run stops when Redis has been unusable for this long. */
  longestOutageMs: 60_000,
  /** The pause before a failed job's second attempt. It doubles with each attempt. */
  backOffMs: 250,
  /** While every job fails, a run waits this long for a healthy worker before it blames the jobs. */
  graceMs: 20_000,
  /** The first pause of a worker that keeps failing. It doubles each time, up to the longest. */
  workerPauseMs: 1000,
  longestWorkerPauseMs: 30_000,
  /** A worker keeps a job that it will not compute for this long, so that other workers get the next ones. */
  declineMs: 500,
  /** BullMQ gives a dead worker's job to another when its lock has expired and has been checked twice. */
  jobLockMs: 5000,
  stalledCheckMs: 1500,
  /** How long a run or a worker that is stopping waits for Redis. */
  closeMs: 2000,
};

/** Resolves after the time, or as soon as the signal aborts. */
export const sleep = (ms: number, signal?: AbortSignal): Promise<void> =>
  setTimeout(ms, undefined, { signal }).catch(() => undefined);
