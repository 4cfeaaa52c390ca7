import { setImmediate } from 'node:timers/promises';
import { InputError } from '@anaprop/core';
import type { PieceStore } from './folder/store.ts';
import type { Executor, Job, Outcome, Piece } from './job.ts';
import { outcomeOf } from './piece.ts';

export type Finished = { readonly job: Job } & (
  { readonly piece: Piece; readonly reused: boolean } | { readonly failure: string }
);

interface Means {
  readonly store: PieceStore;
  readonly executor: Executor;
  readonly signal?: AbortSignal;
}

export const nameOfRadial = (azimuthDeg: number, elevationDeg: number): string =>
  `azimuth ${azimuthDeg}°, elevation ${elevationDeg}°`;

/** Bad input ends the run, since it must leave the earlier result in place. A picture is not worth that. */
function settle(job: Job, outcome: Outcome): { piece: Piece } | { failure: string } {
  if ('piece' in outcome) outcome = outcomeOf(job, outcome.piece);
  if (!('badInput' in outcome)) return outcome;
  const { problem, remedy, location } = outcome.badInput;
  if (job.kind === 'picture') return { failure: problem };
  throw new InputError(
    `At ${nameOfRadial(job.radial.azimuthDeg, job.radial.elevationDeg)}: ${problem}`,
    remedy,
    location,
  );
}

/** Takes each job's piece from the store, or else computes and stores it. Jobs finish in no fixed order. */
export async function computeAll(
  jobs: AsyncIterable<Job>,
  { store, executor, signal }: Means,
  onFinished: (finished: Finished) => void,
): Promise<void> {
  const halt = new AbortController();
  const abort = () => halt.abort(signal?.reason);
  let running = 0;
  let wake: (() => void) | undefined;
  halt.signal.addEventListener('abort', () => wake?.());

  async function untilFewerThan(limit: () => number): Promise<void> {
    while (running >= limit() && !halt.signal.aborted) await new Promise<void>((resolve) => (wake = resolve));
    halt.signal.throwIfAborted();
  }

  async function compute(job: Job, key: string): Promise<void> {
    const outcome = settle(job, await executor.run(job));
    if (halt.signal.aborted) return;
    if ('piece' in outcome) store.write(key, outcome.piece);
    onFinished({ job, ...outcome, reused: false });
    running--;
    wake?.();
  }

  signal?.throwIfAborted();
  signal?.addEventListener('abort', abort);
  try {
    for await (const job of jobs) {
      const key = store.keyOf(job);
      const stored = outcomeOf(job, store.read(key));
      if ('piece' in stored) {
        onFinished({ job, piece: stored.piece, reused: true });
      } else {
        running++;
        compute(job, key).catch((error: unknown) => halt.abort(error));
      }
      // A long stretch of stored pieces must not shut out signals and timers.
      await setImmediate();
      await untilFewerThan(() => executor.capacity);
    }
    await untilFewerThan(() => 1);
  } finally {
    signal?.removeEventListener('abort', abort);
    halt.abort();
  }
}
