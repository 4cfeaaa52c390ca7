import { InputError, type Warn } from '@anaprop/core';
import { armReader } from './arm.ts';
import { igraReader } from './igra.ts';
import { kmaReader } from './kma.ts';
import { ncarReader } from './ncar.ts';
import type { Launch, SoundingReader } from './reader.ts';
import { refuseByName } from './refusals.ts';
import { sourcesOf } from './source.ts';
import { spcReader } from './spc.ts';
import { tableReader } from './table.ts';
import { wyomingReader } from './wyoming.ts';

/** The table comes last, since it takes whatever is left. */
const READERS: readonly SoundingReader[] = [
  armReader,
  igraReader,
  ncarReader,
  spcReader,
  wyomingReader,
  kmaReader,
  tableReader,
];

/** Every launch in a file of any known format. There is at least one. */
export async function* launchesIn(path: string, warn: Warn): AsyncIterable<Launch> {
  let count = 0;
  for await (const source of sourcesOf(path)) {
    refuseByName(source);
    const reader = READERS.find((candidate) => candidate.recognises(source))!;
    for await (const launch of reader.launches(source, warn)) {
      count++;
      yield launch;
    }
  }
  if (count === 0) throw new InputError('The file has no levels.', 'Check that it was saved whole.', { file: path });
}
