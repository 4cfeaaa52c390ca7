import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, utimes, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { InputError } from '@anaprop/core';
import { hashOf } from '../hash.ts';
import type { Job, JobOutput } from '../job.ts';
import { renameWithRetries, tryToRemove } from './moves.ts';
import { writeFailure } from './write-failure.ts';

export interface StorePaths {
  readonly directory: string;
  readonly store: string;
  /** On the same disk as the store, and this run's alone. */
  readonly scratch: string;
}

const DEFAULT_SPARE_MB = 200;
/** A file takes up whole blocks of the disk. */
const BLOCK_BYTES = 4096;

const CHECKSUM_BYTES = 32;
const checksumOf = (key: string, body: Uint8Array) => createHash('sha256').update(key).update(body).digest();

/** How much the store may keep beyond what the latest run used. */
export function spareStoreBytes(): number {
  const text = process.env.ANAPROP_STORE_MB?.trim() ?? '';
  const megabytes = text === '' ? DEFAULT_SPARE_MB : Number(text);
  if (megabytes >= 0) return megabytes * 1e6;
  throw new InputError('It is not a number of megabytes.', 'Give a number of 0 or more.', { key: 'ANAPROP_STORE_MB' });
}

/**
 * The outputs of finished jobs, one file each, named by a hash of all that decides them. A file is not flushed to the
 * disk, which can take longer than computing it. It starts with a checksum, so a damaged one is computed again.
 */
export class OutputStore {
  readonly #usedKeys = new Set<string>();
  /** A job's key is wanted twice: to look for its output, and to store it. */
  readonly #keys = new WeakMap<Job, string>();

  /** @param codeHashes One for Anaprop's own code, and one for each outside plugin's. */
  constructor(
    private readonly paths: StorePaths,
    private readonly codeHashes: readonly string[],
  ) {}

  keyOf(job: Job): string {
    if (!this.#keys.has(job)) this.#keys.set(job, hashOf([this.codeHashes, job]));
    return this.#keys.get(job)!;
  }

  /** Gives undefined for an output that is missing or damaged. */
  read(key: string): unknown {
    const file = join(this.paths.store, key);
    try {
      const bytes = readFileSync(file);
      const body = bytes.subarray(CHECKSUM_BYTES);
      if (!checksumOf(key, body).equals(bytes.subarray(0, CHECKSUM_BYTES))) return undefined;
      // The file's time says when it was last used, which is the order of pruning.
      if (!this.#usedKeys.has(key)) utimes(file, new Date(), new Date(), () => undefined);
      this.#usedKeys.add(key);
      return deserialize(body);
    } catch {
      return undefined;
    }
  }

  write(key: string, output: JobOutput): void {
    const body = serialize(output);
    const draft = join(this.paths.scratch, key);
    try {
      writeFileSync(draft, Buffer.concat([checksumOf(key, body), body]));
      renameWithRetries(draft, join(this.paths.store, key));
    } catch (error) {
      throw writeFailure(this.paths.directory, error);
    }
    this.#usedKeys.add(key);
  }

  /** Keeps all that this run used, and as many of the others as fit in `spareBytes`, the most recently used first. */
  prune(spareBytes: number): void {
    const others = readdirSync(this.paths.store)
      .filter((key) => !this.#usedKeys.has(key))
      .map((key) => join(this.paths.store, key))
      .map((file) => {
        const { size = 0, mtimeMs = 0 } = statSync(file, { throwIfNoEntry: false }) ?? {};
        return { file, bytes: Math.ceil(size / BLOCK_BYTES) * BLOCK_BYTES, mtimeMs };
      });
    let totalBytes = 0;
    for (const { file, bytes } of others.sort((a, b) => b.mtimeMs - a.mtimeMs)) {
      totalBytes += bytes;
      if (totalBytes > spareBytes) tryToRemove(file);
    }
  }
}
