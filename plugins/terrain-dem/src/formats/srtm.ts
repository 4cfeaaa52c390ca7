// SRTM .hgt: one square degree of big-endian 16-bit posts, north row first, with its edges on whole degrees.
// Only the name says where it is, by its south-west corner.
import { InputError } from 'anaprop/plugin';
import { WGS84 } from '../crs.ts';
import { damaged } from '../errors.ts';
import type { DemReader } from '../reader.ts';
import { blocksOfRows, inMachineOrder } from './samples.ts';

const VOID = -32768;

/** Columns and rows: 3 arc-seconds, 1 arc-second, and 2 by 1 as is used beyond 50° of latitude. */
const SHAPES = [
  { columns: 1201, rows: 1201 },
  { columns: 3601, rows: 3601 },
  { columns: 1801, rows: 3601 },
];

const shapeOf = (bytes: number) => SHAPES.find(({ columns, rows }) => 2 * columns * rows === bytes);

export const srtmReader: DemReader = {
  recognises: ({ name, bytes, head }) =>
    shapeOf(bytes) ? !/\.bil$/i.test(name) : /\.hgt(\.gz)?$/i.test(name) && !/^\s*</.test(head.toString('latin1')),

  open(source) {
    const shape = shapeOf(source.bytes);
    if (!shape) throw damaged(source.name, `it has ${source.bytes} bytes, and an SRTM tile has 2884802 or 25934402`);
    const { south, west } = cornerOf(source.name);
    const { columns, rows } = shape;
    return {
      ...shape,
      crs: () => WGS84,
      placement: {
        origin: [west, south + 1],
        perColumn: [1 / (columns - 1), 0],
        perRow: [0, -1 / (rows - 1)],
      },
      band: { unitName: 'm', noData: VOID },
      async load() {
        const read = await source.open();
        const readRun = (row: number, column: number, count: number) =>
          new Int16Array(inMachineOrder(read(2 * (row * columns + column), 2 * count), 2, false));
        return blocksOfRows(shape, readRun);
      },
    };
  },
};

function cornerOf(file: string): { south: number; west: number } {
  const match = /([NS])(\d\d)_?([EW])(\d{3})(?!\d)[^/\\]*$/.exec(file.toUpperCase());
  const south = match ? Number(match[2]) * (match[1] === 'S' ? -1 : 1) : NaN;
  const west = match ? Number(match[4]) * (match[3] === 'W' ? -1 : 1) : NaN;
  if (south >= -90 && south < 90 && Math.abs(west) <= 180) return { south, west };
  throw new InputError(
    'This is an SRTM tile, which only its name can place, and the name gives no corner.',
    'Name it after its south-west corner, such as N36E129.hgt.',
    { file },
  );
}
