import { InputError, type InputFile, type Warn } from '@anaprop/core';
import {
  decodeStream,
  decodeText,
  firstSheetOf,
  formatBytes,
  linesOf,
  LineFinder,
  type FileStore,
} from '@anaprop/files';
import type { SoundingFile } from './reader.ts';

/** For a file whose whole text is held in memory. An ascent sampled every second takes 1 MB. */
const MAX_TEXT_BYTES = 64e6;

/** Adds the host's handling of text to a file. `note` is told if a code page had to be guessed. */
export async function soundingFileOf(
  file: InputFile,
  name: string,
  store: FileStore,
  note: Warn,
): Promise<SoundingFile> {
  const textFile = (await firstSheetOf(file, store)) ?? file;
  let isNoted = false;
  const noteOnce = (line: string): void => {
    if (!isNoted) note(line);
    isNoted = true;
  };
  const pieces = () => decodeStream(textFile.stream(), name, noteOnce);
  const finder = new LineFinder(() => linesOf(pieces(), name), store, name);

  async function text(): Promise<string> {
    let whole = '';
    for await (const piece of pieces()) {
      whole += piece;
      if (Math.max(whole.length, textFile.bytes) <= MAX_TEXT_BYTES) continue;
      const problem = `The file holds over ${formatBytes(MAX_TEXT_BYTES)}, the limit for its format.`;
      throw new InputError(problem, 'Cut it down to the launches that you need.', { file: name });
    }
    return whole;
  }
  return {
    ...file,
    name,
    headText: await decodeText(textFile.head, name).catch(() => ''),
    text,
    lines: () => linesOf(pieces(), name),
    linesAt: (first, last) => finder.linesAt(first, last),
  };
}
