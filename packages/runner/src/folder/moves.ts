/* Moving files when another program may hold them open, as a viewer or a virus scanner does on Windows. */
import { randomUUID } from 'node:crypto';
import { copyFileSync, existsSync, linkSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isInUse } from './write-failure.ts';

const RETRY_PAUSES_MS = [10, 40, 150, 300, 500, 1000, 1000];

/** Tries for 3 s. It blocks the thread meanwhile, so that no signal's handler can run between two moves. */
export function renameWithRetries(from: string, to: string): void {
  for (const pauseMs of RETRY_PAUSES_MS) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!isInUse(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
    }
  }
  renameSync(from, to);
}

/** Removes a temporary or cached file, and ignores a failure. The next run tries again. */
export function tryToRemove(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // It does no harm where it is.
  }
}

/** A series of moves that can be undone. What they remove or replace is kept in a scratch folder on the same disk. */
export class Moves {
  readonly #undoSteps: (readonly [from: string, to: string])[] = [];

  constructor(private readonly scratch: string) {}

  move(from: string, to: string): void {
    const backup = existsSync(to) ? this.#backUp(to) : undefined;
    renameWithRetries(from, to);
    this.#undoSteps.push(backup ? [backup, to] : [to, from]);
  }

  remove(file: string): void {
    this.move(file, join(this.scratch, randomUUID()));
  }

  /** Undoes the moves, the last one first. It stops and throws at the first that cannot be undone. */
  undo(): void {
    for (const [from, to] of this.#undoSteps.splice(0).reverse()) renameWithRetries(from, to);
  }

  #backUp(file: string): string {
    const backup = join(this.scratch, randomUUID());
    try {
      linkSync(file, backup);
    } catch {
      // Some file systems have no hard links.
      copyFileSync(file, backup);
    }
    return backup;
  }
}
