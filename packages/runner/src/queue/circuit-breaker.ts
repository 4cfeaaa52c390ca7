/* Stops a worker from taking jobs while it keeps failing. The breaker is "open" while the worker is paused. */
import type { Warn } from '@anaprop/core';
import type { SelfTest } from './self-test.ts';
import { sleep, TIMING } from './timing.ts';

const MOST_FAILURES_IN_A_ROW = 5;

export interface BreakerOptions {
  readonly selfTest: SelfTest;
  readonly hasOtherWorkers: () => Promise<boolean>;
  /** Called after `isOpen` has changed. */
  readonly onChange: () => void;
  readonly signal: AbortSignal;
  readonly log: Warn;
}

export class CircuitBreaker {
  isOpen = false;
  #failuresInARow = 0;
  #pauseMs = 0;

  constructor(private readonly options: BreakerOptions) {}

  recordSuccess(): void {
    this.#failuresInARow = 0;
    this.#pauseMs = 0;
  }

  /** Resolves to true if the self-test fails too, which proves that the machine is at fault and not the job. */
  async recordFailure({ isRetry }: { isRetry: boolean }): Promise<boolean> {
    // A job that has failed before says little about this machine.
    if (!isRetry) this.#failuresInARow++;
    const isFailingOften = this.#failuresInARow >= MOST_FAILURES_IN_A_ROW;
    const fault = await this.options.selfTest();
    if (!this.isOpen && (fault !== undefined || isFailingOften)) void this.#pauseUntilHealthy(fault);
    return fault !== undefined;
  }

  async #pauseUntilHealthy(fault: string | undefined): Promise<void> {
    const { selfTest, hasOtherWorkers, onChange, signal, log } = this.options;
    this.isOpen = true;
    onChange();
    do {
      // The last worker takes only short pauses if it passes its test, or a run of bad jobs would never end.
      const longerMs = fault !== undefined || (await hasOtherWorkers()) ? 2 * this.#pauseMs : 0;
      this.#pauseMs = Math.min(Math.max(longerMs, TIMING.workerPauseMs), TIMING.longestWorkerPauseMs);
      const reason = fault === undefined ? 'its jobs keep failing.' : `it cannot compute a test radial: ${fault}`;
      log(`This worker takes no jobs for ${this.#pauseMs / 1000} s, because ${reason}`);
      await sleep(this.#pauseMs, signal);
      if (signal.aborted) return;
      fault = await selfTest();
    } while (fault !== undefined);
    log('Taking jobs again.');
    this.#failuresInARow = 0;
    this.isOpen = false;
    onChange();
  }
}
