/* For a feed that runs for days: taking up new air without dropping a plot. */
import { stat } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, type Warn } from '@anaprop/core';
import type { BatchCorrector } from './corrector.ts';

/** A corrector, with the files that it was made from. */
export interface OpenedCorrector {
  readonly correct: BatchCorrector;
  /** When the reading of those files began, by `Date.now()`. */
  readonly openedMs: number;
  /** The paths of the files that it would be made from at this moment. */
  files(): Promise<string[]>;
  close(): Promise<void>;
}

export interface FollowOptions {
  /** What messages call the scenario or the result. */
  readonly name: string;
  /** Opens it again. */
  readonly open: () => Promise<OpenedCorrector>;
  readonly warn: Warn;
  readonly note: Warn;
  readonly lookEveryMs?: number;
}

/** A scenario that failed may name a file that has yet to come, and that is not watched. So it is tried again. */
const LOOKS_BETWEEN_RETRIES = 30;
/** A file's time comes from a coarse clock, and can be this much earlier than the change itself. */
const CLOCK_TICK_MS = 20;
/** Correcting this shows that the air and the terrain can be read, before real plots depend on them. */
const TRIAL_PLOT = { azimuth_deg: 0, elevation_deg: 1, range_m: 10_000 };

/**
 * Looks at the files every second. Once they have changed and then stayed the same for one look, it opens them again while
 * the old corrector goes on working, and changes over between two batches. If they are bad, the old corrector stays.
 */
export class FollowingCorrector {
  private readonly stop = new AbortController();
  private readonly watching: Promise<void>;
  private lastBatch: Promise<unknown> = Promise.resolve();
  /** Why the files were last refused, until they are taken. */
  private refusal?: string;

  constructor(
    private current: OpenedCorrector,
    private readonly options: FollowOptions,
  ) {
    this.watching = this.watch().catch((error: unknown) => {
      if (!this.stop.signal.aborted) options.warn(`Changes to ${options.name} are not followed. ${messageOf(error)}`);
    });
  }

  readonly correct: BatchCorrector = (plots) => (this.lastBatch = this.current.correct(plots));

  async close(): Promise<void> {
    this.stop.abort();
    await this.watching;
    await this.current.close();
  }

  private async watch(): Promise<void> {
    let tried = await stateWhenOpened(this.current);
    let seen = tried;
    for (let look = 1; ; look++) {
      await sleep(this.options.lookEveryMs ?? 1000, undefined, { signal: this.stop.signal, ref: false });
      const before = seen;
      seen = (await stateOf(this.current)).state;
      const isRetryDue = this.refusal !== undefined && look % LOOKS_BETWEEN_RETRIES === 0;
      if (seen !== before || (seen === tried && !isRetryDue)) continue;
      tried = (await this.reopen()) ? await stateWhenOpened(this.current) : seen;
    }
  }

  private async reopen(): Promise<boolean> {
    const { name, open, warn, note } = this.options;
    let next: OpenedCorrector | undefined;
    try {
      next = await open();
      await next.correct([TRIAL_PLOT]);
    } catch (error) {
      await next?.close();
      const refusal = messageOf(error);
      if (refusal !== this.refusal) warn(`${name} has changed but cannot be used, so the old air stays. ${refusal}`);
      this.refusal = refusal;
      return false;
    }
    const old = this.current;
    this.current = next;
    this.refusal = undefined;
    note(`${name} has changed, and its new air is in use from ${new Date().toISOString()}.`);
    await this.lastBatch.catch(() => undefined);
    await old.close();
    return true;
  }
}

/** A text that differs whenever one of the files does, and the times at which they last changed. */
async function stateOf(corrector: OpenedCorrector): Promise<{ state: string; changesMs: number[] }> {
  const paths = await corrector.files();
  const stats = await Promise.all(paths.map((path) => stat(path).catch(() => undefined)));
  return {
    state: JSON.stringify(stats.map((file, index) => [paths[index], file?.ino, file?.size, file?.ctimeMs])),
    changesMs: stats.map((file) => file?.ctimeMs ?? 0),
  };
}

/** Undefined if a file changed while it was being read, since nobody then knows which version was read. */
async function stateWhenOpened(corrector: OpenedCorrector): Promise<string | undefined> {
  const { state, changesMs } = await stateOf(corrector);
  return changesMs.some((timeMs) => timeMs > corrector.openedMs - CLOCK_TICK_MS && timeMs <= Date.now())
    ? undefined
    : state;
}
