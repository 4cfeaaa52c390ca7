/* A run's errors as an array for each column. An object for each row takes three times the memory, and is slow to make. */
import { DecimalText } from '@anaprop/core';
import { COLUMNS, type ErrorColumn, type ErrorRow } from './columns.ts';
import type { Manifest } from './manifest.ts';
import { columnOf, countRows, type PackedRows } from './packed-rows.ts';
import { QUALITIES } from './quality.ts';
import type { Result } from './result.ts';

/** Text is given in pieces of about this many rows. */
const PIECE_ROWS = 2048;
const COMMA = ','.charCodeAt(0);
const NEWLINE = '\n'.charCodeAt(0);

type CellReader = (cell: number) => string | number | null;

export class ColumnarErrors {
  /** For each column, its value in each cell, or NaN. A quality is its index in `QUALITIES`. */
  readonly #values: readonly Float64Array[];

  /** Every cell starts with no row. */
  constructor(
    readonly columns: readonly ErrorColumn[],
    cells: number,
  ) {
    this.#values = columns.map(() => new Float64Array(cells).fill(NaN));
  }

  /** Fills consecutive cells, and empties them in any column that the rows lack. */
  fill(firstCell: number, rows: PackedRows): void {
    for (const column of this.columns) {
      const given = columnOf(rows, column);
      if (given) this.valuesOf(column).set(given, firstCell);
      else this.valuesOf(column).fill(NaN, firstCell, firstCell + countRows(rows));
    }
  }

  /**
   * The lines of errors.csv, in pieces and with no header.
   * @param opening What each line starts with.
   */
  *lines(opening = ''): Generator<string> {
    const cells = this.filledCells();
    const text = new DecimalText();
    for (let first = 0; first < cells.length; first += PIECE_ROWS) {
      this.#addLines(text, cells.slice(first, first + PIECE_ROWS), opening);
      yield text.take();
    }
  }

  #addLines(text: DecimalText, cells: readonly number[], opening: string): void {
    const values = this.#values;
    const decimals = this.columns.map((column) => COLUMNS[column].decimals ?? 0);
    const qualityPosition = this.columns.indexOf('quality');
    for (const cell of cells) {
      text.add(opening);
      for (let position = 0; position < values.length; position++) {
        const value = values[position]![cell]!;
        if (position === qualityPosition) text.add(QUALITIES[value]!);
        else if (!Number.isNaN(value)) text.addNumber(value, decimals[position]!);
        text.addCode(position + 1 < values.length ? COMMA : NEWLINE);
      }
    }
  }

  valuesOf(column: ErrorColumn): Float64Array {
    return this.#values[this.columns.indexOf(column)]!;
  }

  /** The cells that have a row, in ascending order. */
  filledCells(): number[] {
    const qualities = this.valuesOf('quality');
    const cells: number[] = [];
    for (let cell = 0; cell < qualities.length; cell++) if (!Number.isNaN(qualities[cell])) cells.push(cell);
    return cells;
  }

  /** The rows as plain data. */
  rows(): ErrorRow[] {
    const readers = this.columns.map((column) => this.#readerOf(column));
    // Rows that are copies of one object share its layout, which halves their time and their memory.
    const blank: Record<string, unknown> = Object.fromEntries(this.columns.map((column) => [column, null]));
    return this.filledCells().map((cell) => {
      const row = { ...blank };
      this.columns.forEach((column, position) => (row[column] = readers[position]!(cell)));
      return row as unknown as ErrorRow;
    });
  }

  /** Rows that hold no values, but look each one up. They can be read, but not copied, compared or serialized. */
  rowViews(): ErrorRow[] {
    class RowView {
      constructor(readonly cell: number) {}
    }
    for (const column of this.columns) {
      const read = this.#readerOf(column);
      Object.defineProperty(RowView.prototype, column, {
        get(this: RowView) {
          return read(this.cell);
        },
      });
    }
    return this.filledCells().map((cell) => new RowView(cell) as unknown as ErrorRow);
  }

  #readerOf(column: ErrorColumn): CellReader {
    const values = this.valuesOf(column);
    if (column === 'quality') return (cell) => QUALITIES[values[cell]!]!;
    return (cell) => (Number.isNaN(values[cell]) ? null : values[cell]!);
  }
}

/** The columns of each lazy result whose rows have not been asked for. */
const unmade = new WeakMap<Result, ColumnarErrors>();

/** A result whose rows are made when they are first asked for. */
export function lazyResult(manifest: Manifest, errors: ColumnarErrors): Result {
  let rows: ErrorRow[] | undefined;
  const result: Result = {
    manifest,
    get rows() {
      rows ??= unmade.get(result)!.rows();
      unmade.delete(result);
      return rows;
    },
  };
  unmade.set(result, errors);
  return result;
}

/** The same result for code that only reads its values, such as a summary. A lazy result's rows stay unmade. */
export function viewOf(result: Result): Result {
  return { manifest: result.manifest, rows: unmade.get(result)?.rowViews() ?? result.rows };
}
