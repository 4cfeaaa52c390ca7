import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode, encode } from '../codec.ts';
import { hashOf, sha256 } from '../hash.ts';
import type { Job, JobOutput } from '../job.ts';
import { writeFailure } from './write-failure.ts';

export interface StorePlaces {
  readonly directory: string;
  readonly outputs: string;
  /** On the same disk as the outputs, and this run's alone. */
  readonly scratch: string;
}

/**
 * Finished outputs, one file each, named by a hash of all that decides them. An output is not forced to the disk, which
 * can take longer than computing it. Its first line is a checksum, so one that a power cut tore is computed again.
 */
export class OutputStore {
  /** @param codeHashes One for Anaprop's own code, and one for each outside plugin's. */
  constructor(
    private readonly places: StorePlaces,
    private readonly codeHashes: readonly string[],
  ) {}

  keyOf(job: Job): string {
    return hashOf([this.codeHashes, job]);
  }

  /** Gives undefined for an output that is missing or damaged. */
  read(key: string): unknown {
    try {
      const text = readFileSync(join(this.places.outputs, key), 'utf8');
      const body = text.slice(text.indexOf('\n') + 1);
      return text.startsWith(`${sha256(key + body)}\n`) ? decode(body) : undefined;
    } catch {
      return undefined;
    }
  }

  write(key: string, output: JobOutput): void {
    const body = encode(output);
    const draft = join(this.places.scratch, key);
    try {
      writeFileSync(draft, `${sha256(key + body)}\n${body}`);
      renameSync(draft, join(this.places.outputs, key));
    } catch (error) {
      throw writeFailure(this.places.directory, error);
    }
  }
}
