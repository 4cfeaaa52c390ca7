// The lines of a text that is too large to hold in memory.
import { InputError } from '@anaprop/core';
import type { Scratch } from './scratch.ts';
import type { FileStore } from './store.ts';

const MAX_LINE_CHARACTERS = 4_000_000;
/** Small batches keep the memory that is spent on their cells small. */
const BATCH_CHARACTERS = 1 << 16;

/** The lines of decoded text, in batches. As with `split('\n')`, the last is empty if the text ends with a line end. */
export async function* linesOf(pieces: AsyncIterable<string>, file: string): AsyncIterable<string[]> {
  let rest = '';
  for await (const piece of pieces) {
    for (let at = 0; at < piece.length; at += BATCH_CHARACTERS) {
      const lines = piece.slice(at, at + BATCH_CHARACTERS).split('\n');
      lines[0] = rest + lines[0]!;
      rest = lines.pop()!;
      if (lines.length > 0) yield lines;
      if (rest.length > MAX_LINE_CHARACTERS) {
        const problem = `A line is longer than the limit of ${MAX_LINE_CHARACTERS} characters.`;
        throw new InputError(problem, 'Check that it is the right file, and that it kept its line ends.', { file });
      }
    }
  }
  yield [rest];
}

interface Page {
  /** The number of its first line, from 1. */
  readonly first: number;
  readonly bytes: number;
  readonly scratch: Scratch;
}

/**
 * Finds lines by their numbers. Text can be decoded only from its start, so it is decoded once, as far as it is needed,
 * into temporary storage.
 */
export class LineFinder {
  private batches: AsyncIterator<string[]> | undefined;
  private readonly pages: Page[] = [];
  private lineCount = 0;
  private latest: { page: Page; lines: string[] } | undefined;

  constructor(
    private readonly read: () => AsyncIterable<string[]>,
    private readonly store: FileStore,
    private readonly file: string,
  ) {}

  /** Both ends are included, and lines beyond the text are left out. */
  async linesAt(first: number, last: number): Promise<string[]> {
    this.batches ??= this.read()[Symbol.asyncIterator]();
    while (this.lineCount < last) {
      const next = await this.batches.next();
      if (next.done) break;
      const content = Buffer.from(next.value.join('\n'));
      const scratch = this.store.reserve(this.file, content.length);
      scratch.write(0, content);
      this.pages.push({ first: this.lineCount + 1, bytes: content.length, scratch });
      this.lineCount += next.value.length;
    }
    const parts: string[][] = [];
    for (let index = this.pageOf(first); (this.pages[index]?.first ?? Infinity) <= last; index++) {
      const page = this.pages[index]!;
      if (this.latest?.page !== page)
        this.latest = { page, lines: page.scratch.read(0, page.bytes).toString().split('\n') };
      parts.push(this.latest.lines.slice(Math.max(first - page.first, 0), last - page.first + 1));
    }
    return parts.flat();
  }

  private pageOf(line: number): number {
    let [low, high] = [0, this.pages.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.pages[middle]!.first <= line) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
