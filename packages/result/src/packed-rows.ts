/* Rows of errors.csv as one array of numbers, which is far quicker to send, check and store than objects or text are. */
import { COLUMNS, roundTo, type ErrorColumn, type ErrorRow } from './columns.ts';
import { QUALITIES } from './quality.ts';

export interface PackedRows {
  /** Any other column is empty. */
  readonly columns: readonly ErrorColumn[];
  /** Every row's value in the first column, then in the second, and so on. An empty cell is NaN, and a quality is its index in `QUALITIES`. */
  readonly values: Float64Array;
}

/** From here up, a number is no longer written in decimals. */
const TOO_LARGE = 1e21;

export const isWritable = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) < TOO_LARGE;

/** Rounds the numbers as errors.csv does, so that they are what a reader of that file sees. */
export function packRows(rows: readonly ErrorRow[], columns: readonly ErrorColumn[]): PackedRows {
  const values = new Float64Array(rows.length * columns.length);
  let at = 0;
  for (const column of columns) {
    if (column === 'quality') {
      for (const { quality } of rows) values[at++] = QUALITIES.indexOf(quality);
      continue;
    }
    const { decimals } = COLUMNS[column];
    for (const row of rows) {
      const value = row[column];
      if (typeof value !== 'number') values[at++] = NaN;
      else if (!Number.isNaN(value)) values[at++] = roundTo(decimals, value);
      else throw new Error(`Its ${column} at ${row.echo_time_ms} ms is not a number.`);
    }
  }
  return { columns, values };
}

export const countRows = ({ columns, values }: PackedRows): number => values.length / columns.length;

/** A column's value in each row, or undefined if the rows lack that column. */
export function columnOf(rows: PackedRows, column: ErrorColumn): Float64Array | undefined {
  const position = rows.columns.indexOf(column);
  const count = countRows(rows);
  return position < 0 ? undefined : rows.values.subarray(position * count, (position + 1) * count);
}

/** The first column that holds a value which errors.csv cannot, if there is one. */
export function unwritableColumn(rows: PackedRows): ErrorColumn | undefined {
  return rows.columns.find((column) => {
    const values = columnOf(rows, column)!;
    if (column === 'quality') return values.some((index) => QUALITIES[index] === undefined);
    const mayBeEmpty = COLUMNS[column].from !== 'scan';
    for (let row = 0; row < values.length; row++) {
      const value = values[row]!;
      if (!(isWritable(value) || (mayBeEmpty && Number.isNaN(value)))) return true;
    }
    return false;
  });
}
