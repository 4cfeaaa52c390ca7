import { endianness } from 'node:os';
import type { Blocks } from '../reader.ts';

/** Rows are read in squares of this side, so that a radial through a wide file brings in only what is near it. */
const SQUARE_POSTS = 128;

export interface SampleType {
  new (buffer: ArrayBuffer): ArrayLike<number>;
  readonly BYTES_PER_ELEMENT: number;
}

/** A copy of the bytes, aligned and in this machine's byte order. */
export function inMachineOrder(bytes: Uint8Array, sampleBytes: number, littleEndian: boolean): ArrayBuffer {
  const { buffer } = new Uint8Array(bytes);
  if (sampleBytes > 1 && littleEndian !== (endianness() === 'LE')) {
    Buffer.from(buffer)[sampleBytes === 2 ? 'swap16' : sampleBytes === 4 ? 'swap32' : 'swap64']();
  }
  return buffer;
}

/** Blocks over a file that can give any run of posts within a row. */
export function blocksOfRows(
  size: { readonly columns: number; readonly rows: number },
  readRun: (row: number, column: number, count: number) => ArrayLike<number>,
): Blocks {
  return {
    columns: SQUARE_POSTS,
    rows: SQUARE_POSTS,
    read(column, row) {
      const block = new Float32Array(SQUARE_POSTS ** 2);
      const count = Math.min(SQUARE_POSTS, size.columns - column);
      for (let line = 0; line < Math.min(SQUARE_POSTS, size.rows - row); line++) {
        block.set(readRun(row + line, column, count), line * SQUARE_POSTS);
      }
      return block;
    },
  };
}

/** The same blocks, with NaN in place of the value that marks a void. */
export function withVoids(blocks: Blocks, marker: number | undefined): Blocks {
  if (marker === undefined || Number.isNaN(marker)) return blocks;
  const rounded = Math.fround(marker);
  return {
    ...blocks,
    read(column, row) {
      const block = blocks.read(column, row);
      for (let index = 0; index < block.length; index++) if (block[index] === rounded) block[index] = NaN;
      return block;
    },
  };
}
