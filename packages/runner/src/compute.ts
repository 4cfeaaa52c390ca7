import { setImmediate } from 'node:timers/promises';
import { InputError } from '@anaprop/core';
import type { PieceStore } from './folder/store.ts';
import type { ErrorsPiece, Executor, Job, Outcome, Piece, RadialJobs } from './job.ts';
import { fieldsOf, outcomeOf } from './piece.ts';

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

/** Parts the rows of a radial from the picture that came with them. Neither has been checked yet. */
function takePicture(outcome: Outcome): { outcome: Outcome; picture?: Piece } {
  if (!('piece' in outcome) || fieldsOf(outcome.piece).picture === undefined) return { outcome };
  const { picture, ...piece } = outcome.piece as ErrorsPiece;
  return { outcome: { piece }, picture };
}

/** Takes each job's piece from the store, or else computes and stores it. Jobs finish in no fixed order. */
export async function computeAll(
  jobs: AsyncIterable<RadialJobs>,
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

  function finish(job: Job, raw: Outcome): void {
    const outcome = settle(job, raw);
    if (halt.signal.aborted) return;
    if ('piece' in outcome) store.write(store.keyOf(job), outcome.piece);
    onFinished({ job, ...outcome, reused: false });
  }

  /**
   * The march for a radial's rows may give its picture too, though not the very one that a march of its own would. So it
   * is asked first even if the rows are stored, or a report would depend on where earlier runs had stopped.
   */
  async function compute([job]: RadialJobs, missing: readonly Job[]): Promise<void> {
    const pictureJob = missing.find((other) => other.kind === 'picture');
    const frame = pictureJob?.frame;
    const { outcome, picture } = takePicture(await executor.run(frame ? { ...job, frame } : job));
    if (missing.includes(job)) finish(job, outcome);
    if (pictureJob && !halt.signal.aborted)
      finish(pictureJob, picture ? { piece: picture } : await executor.run(pictureJob));
    running--;
    wake?.();
  }

  function isMissing(job: Job): boolean {
    const stored = outcomeOf(job, store.read(store.keyOf(job)));
    if ('piece' in stored) onFinished({ job, piece: stored.piece, reused: true });
    return !('piece' in stored);
  }

  signal?.throwIfAborted();
  signal?.addEventListener('abort', abort);
  try {
    for await (const radialJobs of jobs) {
      const missing = radialJobs.filter(isMissing);
      if (missing.length > 0) {
        running++;
        compute(radialJobs, missing).catch((error: unknown) => halt.abort(error));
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
