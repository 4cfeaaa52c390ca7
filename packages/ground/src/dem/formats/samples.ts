import { endianness } from 'node:os';
import type { Blocks } from '../reader.ts';

/** Rows are read in blocks of this shape, so that a radial through a wide file brings in only what is near it. */
const BLOCK_COLUMNS = 256;
const BLOCK_ROWS = 64;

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
    columns: BLOCK_COLUMNS,
    rows: BLOCK_ROWS,
    read(column, row) {
      const block = new Float32Array(BLOCK_COLUMNS * BLOCK_ROWS);
      const count = Math.min(BLOCK_COLUMNS, size.columns - column);
      for (let line = 0; line < Math.min(BLOCK_ROWS, size.rows - row); line++) {
        block.set(readRun(row + line, column, count), line * BLOCK_COLUMNS);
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
