// ESRI ASCII grid: a header of keys and values, then the values row by row from the north. Line ends mean nothing.
import { InputError, parseNumber } from 'anaprop/plugin';
import { damaged } from '../errors.ts';
import type { Blocks, DemReader, Read, Source } from '../reader.ts';

const KEYS = 'ncols|nrows|[xy]ll(?:corner|center|centre)|cellsize|dx|dy|nodata_value';
const HEADER = new RegExp(`^(?:\xef\xbb\xbf)?(?:\\s*(?:${KEYS})[ \\t]+\\S+)+`, 'i');
const RUN_POSTS = 256;
const BLOCK_ROWS = 16;
const SCAN_BYTES = 2 ** 20;
const LONGEST_VALUE_BYTES = 64;
const SPACE = 0x20;

interface Layout {
  file: string;
  columns: number;
  rows: number;
  start: number;
  end: number;
  /** Whether the header shows that a comma is the decimal mark. */
  hasDecimalCommas: boolean;
}

export const asciiGridReader: DemReader = {
  recognises: (source) => HEADER.test(narrowed(source).head),

  open(source) {
    const { name: file } = source;
    const text = narrowed(source);
    const header = HEADER.exec(text.head)![0];
    const fields = fieldsOf(header);
    const field = (...keys: string[]) => {
      const value = keys.map((key) => fields.get(key)).find(Number.isFinite);
      if (value === undefined) throw damaged(file, `its header has no number for ${keys[0]!}`);
      return value;
    };
    const [columns, rows] = [field('ncols'), field('nrows')];
    if (![columns, rows].every((count) => Number.isInteger(count) && count > 0) || 2 * columns * rows > text.bytes) {
      throw damaged(file, `it cannot hold the ${columns} × ${rows} values that its header states`);
    }
    const [width, height] = [field('cellsize', 'dx'), field('cellsize', 'dy')];
    if (width <= 0 || height <= 0) throw damaged(file, 'its cellsize is not above 0');
    const centre = (axis: string, size: number) => fields.get(`${axis}llcenter`) ?? field(`${axis}llcorner`) + size / 2;
    const origin = [centre('x', width), centre('y', height) + (rows - 1) * height] as const;
    const placement = { origin, perColumn: [width, 0], perRow: [0, -height] } as const;
    const layout = {
      file,
      columns,
      rows,
      start: header.length,
      end: text.bytes,
      hasDecimalCommas: header.includes(','),
    };
    const noData = fields.get('nodata_value');
    if (fields.has('nodata_value') && noData === undefined) throw damaged(file, 'its NODATA_value is not a number');
    return { columns, rows, placement, band: { noData }, load: async () => runs(await text.open(), layout) };
  },
};

/** The file at one byte to a character, even if it was saved as UTF-16. */
function narrowed(source: Source): { head: string; bytes: number; open(): Promise<Read> } {
  const { head } = source;
  const mark = /^(\xff\xfe|\xfe\xff)/.test(head.toString('latin1', 0, 2)) ? 2 : 0;
  const littleEndian = head[mark + 1] === 0;
  if (!littleEndian && head[mark] !== 0) return { ...source, head: head.toString('latin1') };
  const narrow = (wide: Buffer) => {
    const bytes = Buffer.alloc(wide.length >> 1);
    for (let index = 0; index < bytes.length; index++) {
      const code = littleEndian ? wide.readUInt16LE(2 * index) : wide.readUInt16BE(2 * index);
      bytes[index] = code === 0x2212 ? 0x2d : Math.min(code, 0xff);
    }
    return bytes;
  };
  return {
    head: narrow(head.subarray(mark)).toString('latin1'),
    bytes: Math.floor((source.bytes - mark) / 2),
    async open() {
      const read = await source.open();
      return (offset, length) => narrow(read(mark + 2 * offset, 2 * length));
    },
  };
}

function fieldsOf(header: string): Map<string, number | undefined> {
  const words = Buffer.from(header, 'latin1').toString().trim().toLowerCase().split(/\s+/);
  const fields = new Map<string, number | undefined>();
  for (let index = 0; index + 1 < words.length; index += 2) {
    fields.set(words[index]!.replace('centre', 'center'), valueOf(words[index + 1]!));
  }
  return fields;
}

/** Values are separated by spaces, so a comma is a decimal mark, as ArcGIS writes it in much of Europe. */
function valueOf(word: string): number | undefined {
  return parseNumber(word.replace(',', '.')) ?? (/^-?nan$/i.test(word) ? NaN : undefined);
}

function runs(read: Read, layout: Layout): Blocks {
  const starts = indexRuns(read, layout);
  if (!layout.hasDecimalCommas) checkCommas(read, layout);
  const runsPerRow = Math.ceil(layout.columns / RUN_POSTS);
  return {
    columns: RUN_POSTS,
    rows: BLOCK_ROWS,
    read(column, first) {
      const block = new Float32Array(RUN_POSTS * BLOCK_ROWS);
      for (let row = first; row < Math.min(first + BLOCK_ROWS, layout.rows); row++) {
        const run = row * runsPerRow + column / RUN_POSTS;
        const text = read(starts[run]!, Math.min(starts[run + 1]! - starts[run]!, SCAN_BYTES)).toString();
        const values = (text.match(/[^\0- ]+/g) ?? []).map((word, index) => {
          const value = valueOf(word);
          if (value !== undefined) return value;
          const problem = `"${word.slice(0, 20)}" in row ${row + 1}, column ${column + index + 1} is not a number.`;
          throw new InputError(problem, 'Mend it, or export the grid again.', { file: layout.file });
        });
        if (values.length < Math.min(RUN_POSTS, layout.columns - column))
          throw damaged(layout.file, `row ${row + 1} has a gap`);
        block.set(values, (row - first) * RUN_POSTS);
      }
      return block;
    },
  };
}

/** Where each run of values starts. All are counted, since one too few or too many would shift every row after it. */
function indexRuns(read: Read, { file, columns, rows, start, end }: Layout): Float64Array {
  const starts = new Float64Array(rows * Math.ceil(columns / RUN_POSTS) + 1);
  let [values, column, run, inWord] = [0, 0, 0, false];
  for (let offset = start; offset < end; offset += SCAN_BYTES) {
    const bytes = read(offset, Math.min(SCAN_BYTES, end - offset));
    for (let index = 0; index < bytes.length; index++) {
      const isWord = bytes[index]! > SPACE;
      if (isWord && !inWord) {
        if (column % RUN_POSTS === 0) starts[run++] = offset + index;
        if (++column === columns) column = 0;
        values++;
      }
      inWord = isWord;
    }
  }
  if (values !== columns * rows)
    throw damaged(file, `it has ${values} values, and its header states ${columns} × ${rows}`);
  starts[run] = end;
  return starts;
}

/** Refuses a grid in which every comma could mark thousands, as in 1,234. One value such as 12,5 settles it. */
function checkCommas(read: Read, { file, start, end }: Layout): void {
  let doubtful: string | undefined;
  for (let offset = start; offset < end; offset += SCAN_BYTES - LONGEST_VALUE_BYTES) {
    const bytes = read(offset, Math.min(SCAN_BYTES, end - offset));
    if (!bytes.includes(',')) continue;
    const isLast = offset + bytes.length === end;
    for (const [value] of `${bytes.toString('latin1')}${isLast ? ' ' : ''}`.matchAll(/(?<=\s)[^\s,]*,\S*(?=\s)/g)) {
      if (!/^-?[1-9]\d?,\d{3}$/.test(value)) return;
      doubtful ??= value;
    }
  }
  if (doubtful === undefined) return;
  const problem = `The comma in values such as ${doubtful} may mark decimals or thousands.`;
  throw new InputError(problem, 'Export the grid again, with decimal points and no thousands marks.', { file });
}
