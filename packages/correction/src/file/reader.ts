import { NumberReader, RowSplitter, type SplitRow } from '@anaprop/files';
import { faultOf, RANGE_UNITS_M, type Plot } from '../plot.ts';
import { plainName, plotColumnsOf, type Header } from './header.ts';
import type { Lines } from './lines.ts';

export interface PlotRow {
  readonly line: number;
  /** One for each of the header's names. */
  readonly cells: readonly string[];
  /** The plot, or a sentence saying why the row has none. */
  readonly plot: Plot | string;
}

const hasText = (cell: string) => cell.trim() !== '';

/** Reads the rows below a header. Only a blank row is passed over. */
export class PlotReader {
  private readonly splitter: RowSplitter;
  private readonly numbers = new NumberReader();
  /** Unnamed columns at the end come from a trailing delimiter, which rows may leave off. */
  private readonly namedWidth: number;
  /** The line of a later header that differs from the first, as when two files were joined. */
  private foreignHeaderLine?: number;

  constructor(private readonly header: Header) {
    this.splitter = new RowSplitter(header.delimiter, header.line + 1, header.names.length);
    this.namedWidth = header.names.findLastIndex(hasText) + 1;
  }

  read({ lines, isLast }: Lines): PlotRow[] {
    const rows = this.splitter.push(lines, isLast).filter((row) => row.cells.some(hasText));
    const { azimuth, elevation, range } = this.header.columns;
    for (const { cells } of rows) {
      if (!this.fits(cells)) continue;
      this.numbers.learnSmall(cells[azimuth]!);
      this.numbers.learnSmall(cells[elevation]!);
      this.numbers.learn(cells[range]!);
    }
    return rows.map((row) => ({ line: row.line, cells: this.squared(row.cells), plot: this.interpret(row) }));
  }

  private interpret(row: SplitRow): Plot | string {
    const plot = this.plotOf(row);
    if (typeof plot === 'string' && plotColumnsOf(row.cells)) {
      const isSame = row.cells.map(plainName).join() === this.header.names.map(plainName).join();
      this.foreignHeaderLine = isSame ? undefined : row.line;
      return isSame ? 'It repeats the header.' : 'It is a header with other columns than the first.';
    }
    return this.foreignHeaderLine ? `It belongs to the header on line ${this.foreignHeaderLine}.` : plot;
  }

  private plotOf({ cells, hasUnclosedQuote }: SplitRow): Plot | string {
    const { names, columns } = this.header;
    if (hasUnclosedQuote) return 'A quote is not closed.';
    if (!this.fits(cells)) {
      return `It has ${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}, where the header has ${names.length}.`;
    }
    const azimuthDeg = this.number(cells, columns.azimuth);
    if (typeof azimuthDeg === 'string') return azimuthDeg;
    const elevationDeg = this.number(cells, columns.elevation);
    if (typeof elevationDeg === 'string') return elevationDeg;
    const range = this.number(cells, columns.range);
    if (typeof range === 'string') return range;

    const rangeM = range * RANGE_UNITS_M[columns.rangeColumn];
    const fault = faultOf(azimuthDeg, elevationDeg, rangeM);
    return fault ?? { azimuth_deg: azimuthDeg, elevation_deg: elevationDeg, range_m: rangeM };
  }

  private number(cells: string[], column: number): number | string {
    const value = this.numbers.read(cells[column]!);
    if (typeof value === 'number') return value;
    const name = this.header.names[column]!.trim();
    return hasText(cells[column]!) ? `${name}: ${value}` : `${name} is empty.`;
  }

  private fits(cells: string[]): boolean {
    const width = this.header.names.length;
    return cells.length > width ? !cells.slice(width).some(hasText) : cells.length >= this.namedWidth;
  }

  /** Pads a short row. A long row's surplus joins its last cell, so that nothing is lost and no column shifts. */
  private squared(cells: string[]): string[] {
    const { names, delimiter } = this.header;
    if (cells.length === names.length) return cells;
    const squared = names.map((_, column) => cells[column] ?? '');
    if (cells.length > names.length && !this.fits(cells)) {
      squared[names.length - 1] = cells.slice(names.length - 1).join(delimiter);
    }
    return squared;
  }
}
