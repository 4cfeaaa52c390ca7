import { InputError } from '@anaprop/core';

const MAX_LINE_CHARACTERS = 1_000_000;
/** Few enough that their rows are gone before the garbage collector has to move them. */
const LINES_AT_A_TIME = 200;

export interface Lines {
  readonly lines: string[];
  readonly isLast: boolean;
}

/** Regroups pieces of text into whole lines, without waiting for more than has come. */
export async function* linesOf(pieces: AsyncIterable<string>, file: string): AsyncIterable<Lines> {
  let partial = '';
  let lineCount = 0;
  for await (const piece of pieces) {
    const lines = piece.split('\n');
    lines[0] = partial + lines[0]!;
    if (lines[0].length > MAX_LINE_CHARACTERS) {
      throw new InputError('This line is over a million characters long.', 'Give a table with one plot on each line.', {
        file,
        line: lineCount + 1,
      });
    }
    partial = lines.pop()!;
    lineCount += lines.length;
    while (lines.length > 0) yield { lines: lines.splice(0, LINES_AT_A_TIME), isLast: false };
  }
  yield { lines: partial === '' ? [] : [partial], isLast: true };
}
