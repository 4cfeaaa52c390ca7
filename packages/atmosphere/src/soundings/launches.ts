import { InputError, isInputError, type Warn } from '@anaprop/core';
import type { FileStore } from '@anaprop/files';
import type { Launch, SoundingReader } from './reader.ts';
import { soundingFileOf } from './sounding-file.ts';

export interface Reading {
  /** In the order to try them. */
  readonly readers: readonly SoundingReader[];
  /** It must stay open until the chosen launches have been read. */
  readonly store: FileStore;
  readonly columns: Readonly<Record<string, string>>;
  readonly warn: Warn;
  readonly note: Warn;
}

/** A launch, with the file that it is in. */
export interface FoundLaunch extends Launch {
  readonly file: string;
  readonly ids: readonly string[];
}

export function foundIn(file: string, launch: Launch): FoundLaunch {
  const { ids = [], timeMs, releaseMs } = launch;
  return { file, ids, timeMs, releaseMs, read: (context) => launch.read(context) };
}

/** Every launch in a file or an archive. There is at least one. */
export async function* launchesIn(path: string, reading: Reading): AsyncIterable<FoundLaunch> {
  const { readers, store, columns, warn, note } = reading;
  const members = await store.open(path);
  const failures: InputError[] = [];
  let count = 0;
  for (const member of members) {
    const name = members.length > 1 ? member.name : path;
    const countBefore = count;
    try {
      const file = await soundingFileOf(member, name, store, note);
      const reader = readers.find((candidate) => candidate.recognises(file));
      if (!reader)
        throw new InputError('No reader recognises the file.', 'Check that it is a sounding.', { file: name });
      for await (const launch of reader.launches(file, columns)) {
        count++;
        yield foundIn(name, launch);
      }
    } catch (error) {
      // An archive often holds a description or a picture beside its soundings.
      if (!isInputError(error) || count > countBefore) throw error;
      failures.push(error);
    }
  }
  if (count === 0) {
    throw failures[0] ?? new InputError('The file has no levels.', 'Check that it was saved whole.', { file: path });
  }
  const [first, ...others] = failures;
  if (first)
    warn(`Left out of the archive${others.length > 0 ? `, with ${others.length} more` : ''}: ${first.message}`);
}
