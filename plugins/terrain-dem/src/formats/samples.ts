import { endianness } from 'node:os';
import { parseNumber } from 'anaprop/plugin';
import { damaged } from '../errors.ts';
import type { Blocks, Placement, Raster } from '../reader.ts';

/** Rows are read in blocks of this shape, so that a radial through a wide file brings in only what is near it. */
const BLOCK_COLUMNS = 256;
const BLOCK_ROWS = 64;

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

/** The same blocks, with NaN wherever the mask is 0. The mask's own blocks may be of another shape. */
export function withMask(blocks: Blocks, mask: Blocks, size: Pick<Raster, 'columns' | 'rows'>): Blocks {
  return {
    ...blocks,
    read(left, top) {
      const block = blocks.read(left, top);
      const [right, bottom] = [Math.min(left + blocks.columns, size.columns), Math.min(top + blocks.rows, size.rows)];
      for (let maskTop = top - (top % mask.rows); maskTop < bottom; maskTop += mask.rows) {
        for (let maskLeft = left - (left % mask.columns); maskLeft < right; maskLeft += mask.columns) {
          const flags = mask.read(maskLeft, maskTop);
          for (let row = Math.max(top, maskTop); row < Math.min(bottom, maskTop + mask.rows); row++) {
            for (let column = Math.max(left, maskLeft); column < Math.min(right, maskLeft + mask.columns); column++) {
              if (!flags[(row - maskTop) * mask.columns + column - maskLeft])
                block[(row - top) * blocks.columns + column - left] = NaN;
            }
          }
        }
      }
      return block;
    },
  };
}

/** A scale, offset or nodata value as GDAL writes it, or undefined if there is none. */
export function bandNumber(text: string | undefined, name: string, file: string): number | undefined {
  if (!text) return undefined;
  // An infinite value is a void in any case. Old versions on Windows wrote 1.#INF and 1.#QNAN.
  const value = /^[+-]?(nan|inf|1\.#)/i.test(text) ? NaN : parseNumber(text.replace(/^([+-]?\d+),(?=\d)/, '$1.'));
  if (value === undefined) throw damaged(file, `its ${name} "${text.slice(0, 30)}" is not a number`);
  return value;
}

/** From GDAL's geotransform: x and its steps for a column and a row, then the same for y, at the first pixel's corner. */
export function placementOfCorner(
  [x = 0, xPerColumn = 0, xPerRow = 0, y = 0, yPerColumn = 0, yPerRow = 0]: readonly number[],
  toCentre = 0.5,
): Placement {
  const origin = [x + toCentre * (xPerColumn + xPerRow), y + toCentre * (yPerColumn + yPerRow)] as const;
  return { origin, perColumn: [xPerColumn, yPerColumn], perRow: [xPerRow, yPerRow] };
}
