// DTED, levels 0 to 2: three headers, then one record for each meridian from the west, with its posts from the south.
import { WGS84 } from '../crs.ts';
import { damaged } from '../errors.ts';
import type { Blocks, DemReader, Read } from '../reader.ts';

const LABEL_BYTES = 80;
const HEADERS_BYTES = LABEL_BYTES + 648 + 2700;
const RECORD_START_BYTES = 8;
const CHECKSUM_BYTES = 4;
const RECORD_SENTINEL = 0xaa;
const RECORDS_PER_BLOCK = 32;
const TENTHS_OF_SECOND_PER_DEG = 36_000;

interface Layout {
  file: string;
  columns: number;
  rows: number;
  start: number;
  recordBytes: number;
}

/** Where the user header label is. Files copied from tape have one or two other labels before it. */
function labelOffset(head: Buffer): number | undefined {
  return [0, LABEL_BYTES, 2 * LABEL_BYTES].find((offset) => head.toString('latin1', offset, offset + 4) === 'UHL1');
}

export const dtedReader: DemReader = {
  recognises: ({ head }) => labelOffset(head) !== undefined,

  open(source) {
    const { name: file, head } = source;
    const offset = labelOffset(head)!;
    const label = head.toString('latin1', offset, offset + LABEL_BYTES);
    const count = (start: number) =>
      /^ *\d+$/.test(label.slice(start, start + 4)) ? +label.slice(start, start + 4) : 0;
    const [west, south] = [degreesOf(label.slice(4, 12)), degreesOf(label.slice(12, 20))];
    const [eastDeg, northDeg] = [count(20) / TENTHS_OF_SECOND_PER_DEG, count(24) / TENTHS_OF_SECOND_PER_DEG];
    const [columns, rows] = [count(47), count(51)];
    if (!(Math.abs(west) <= 180 && Math.abs(south) <= 90 && eastDeg * northDeg * columns * rows > 0)) {
      throw damaged(file, 'its DTED header gives no corner, spacing or size');
    }
    const recordBytes = RECORD_START_BYTES + 2 * rows + CHECKSUM_BYTES;
    const layout = { file, columns, rows, start: offset + HEADERS_BYTES, recordBytes };
    const bytes = layout.start + columns * recordBytes;
    if (source.bytes < bytes) throw damaged(file, `it has ${source.bytes} bytes, and its header calls for ${bytes}`);
    return {
      columns,
      rows,
      crs: () => WGS84,
      placement: {
        origin: [west, south + (rows - 1) * northDeg],
        perColumn: [eastDeg, 0],
        perRow: [0, -northDeg],
      },
      band: { unitName: 'm' },
      load: async () => meridians(await source.open(), layout),
    };
  },
};

/** From DDDMMSSH, where H is the hemisphere. */
function degreesOf(text: string): number {
  const match = /^(\d{3})(\d\d)(\d\d)([NSEW])$/.exec(text);
  if (!match) return NaN;
  return (Number(match[1]) + Number(match[2]) / 60 + Number(match[3]) / 3600) * ('SW'.includes(match[4]!) ? -1 : 1);
}

function meridians(read: Read, { file, columns, rows, start, recordBytes }: Layout): Blocks {
  return {
    columns: RECORDS_PER_BLOCK,
    rows,
    read(first) {
      const block = new Float32Array(RECORDS_PER_BLOCK * rows);
      for (let column = first; column < Math.min(first + RECORDS_PER_BLOCK, columns); column++) {
        const record = read(start + column * recordBytes, recordBytes);
        if (!isIntact(record)) throw damaged(file, `DTED record ${column + 1} fails its checksum`);
        for (let post = 0; post < rows; post++) {
          const word = record.readUInt16BE(RECORD_START_BYTES + 2 * post);
          block[(rows - 1 - post) * RECORDS_PER_BLOCK + column - first] = heightOf(word);
        }
      }
      return block;
    },
  };
}

function isIntact(record: Buffer): boolean {
  const end = record.length - CHECKSUM_BYTES;
  let sum = 0;
  for (let index = 0; index < end; index++) sum += record[index]!;
  return record[0] === RECORD_SENTINEL && sum === record.readUInt32BE(end);
}

/** Heights are sign and magnitude, with all ones for a void. Some producers wrote two's complement all the same. */
function heightOf(word: number): number {
  if (word < 0x8000) return word;
  if (word === 0xffff) return NaN;
  return word < 0xc000 ? 0x8000 - word : word - 0x10000;
}
