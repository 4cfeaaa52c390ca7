import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, isInputError, messageOf, type Warn } from '@anaprop/core';
import { MANIFEST_FILE, type FileRecord, type Manifest } from '@anaprop/result';
import { acquireLock, type Lock } from './lock.ts';
import { Ownership } from './ownership.ts';
import { replaceFiles, stage, type FinalFile, type Staged } from './publish.ts';
import { codeOf, isOutOfRoom, writeFailure } from './write-failure.ts';

/** Holds all that is not the result itself: outputs, the lock, the ledger, and files on their way. */
const WORK_FOLDER = '.anaprop';
const SCRATCH_PREFIX = 'scratch-';

function openingFailure(directory: string, error: unknown): unknown {
  if (isInputError(error)) return error;
  if (isOutOfRoom(error)) return writeFailure(directory, error);
  const isFile = ['EEXIST', 'ENOTDIR'].includes(codeOf(error));
  return new InputError(
    isFile
      ? 'A file stands where the result folder should be.'
      : `This folder cannot be written (${messageOf(error)}).`,
    'Choose another folder for the result.',
    { file: directory },
  );
}

/** A result folder, held by one run. */
export class ResultFolder {
  readonly outputs: string;
  readonly scratch: string;
  readonly #work: string;
  readonly #ledger: string;
  #lock: Lock | undefined;
  #isNew = false;

  private constructor(readonly directory: string) {
    this.#work = join(directory, WORK_FOLDER);
    this.#ledger = join(this.#work, 'written.json');
    this.outputs = join(this.#work, 'store');
    this.scratch = join(this.#work, SCRATCH_PREFIX + randomUUID());
  }

  /** Throws an InputError if the folder cannot be written, is in use, or has another's file where one of ours goes. */
  static async open(
    directory: string,
    { manifestFile, files, signal }: { manifestFile: string; files: readonly string[]; signal?: AbortSignal },
  ): Promise<ResultFolder> {
    if (directory === '') throw new InputError('The result folder has no name.', 'Give it one.', { key: 'out' });
    const folder = new ResultFolder(directory);
    try {
      await folder.#take(signal);
      const names = [manifestFile, ...files];
      new Ownership(directory, folder.#ledger).refuseForeign(names);
      return folder;
    } catch (error) {
      if (folder.#lock) folder.close();
      signal?.throwIfAborted();
      throw openingFailure(directory, error);
    }
  }

  async #take(signal?: AbortSignal): Promise<void> {
    this.#isNew = mkdirSync(this.directory, { recursive: true }) !== undefined;
    mkdirSync(this.#work, { recursive: true });
    this.#lock = await acquireLock(this.#work, this.directory, signal);
    for (const name of readdirSync(this.#work)) {
      if (name.startsWith(SCRATCH_PREFIX)) rmSync(join(this.#work, name), { recursive: true, force: true });
    }
    mkdirSync(this.outputs, { recursive: true });
    mkdirSync(this.scratch);
  }

  /** Puts these files in place of the earlier result's, and resolves to the manifest that lists them. */
  async publish(
    files: AsyncIterable<FinalFile>,
    unlisted: Manifest,
    { signal, onWarning }: { signal?: AbortSignal; onWarning?: Warn },
  ): Promise<Manifest> {
    const staged: Staged[] = [];
    for await (const file of files) {
      signal?.throwIfAborted();
      staged.push(await stage(file, this));
    }
    const records = staged.map(({ path, bytes, sha256 }): FileRecord => ({ path, bytes, sha256 }));
    const manifest = { ...unlisted, files: records };
    staged.push(await stage({ path: MANIFEST_FILE, content: `${JSON.stringify(manifest, null, 2)}\n` }, this));
    signal?.throwIfAborted();

    if (!this.#lock?.isHeld())
      throw new Error(`Another run has taken over ${this.directory}, so this one wrote no result.`);
    try {
      replaceFiles(staged, { directory: this.directory, scratch: this.scratch, ledger: this.#ledger }, onWarning);
    } catch (error) {
      throw isInputError(error) ? error : writeFailure(this.directory, error);
    }
    return manifest;
  }

  /** Lets the next run in. A run that stored nothing leaves nothing behind. */
  close(): void {
    try {
      rmSync(this.scratch, { recursive: true, force: true });
      if (this.#lock?.isHeld() && readdirSync(this.outputs).length === 0) rmdirSync(this.outputs);
    } catch {
      // The next run clears what is left, and a failure here must not hide the one that ended the run.
    }
    this.#lock?.release();
    try {
      rmdirSync(this.#work);
      if (this.#isNew) rmdirSync(this.directory);
    } catch {
      // They hold something, and so they stay.
    }
  }
}
