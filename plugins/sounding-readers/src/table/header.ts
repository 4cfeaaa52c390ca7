// Reads one row of a table as its header, with any row of units under it.
import type { Delimiter } from '@anaprop/files';
import { parseNumber, type TextRow } from '@anaprop/plugin';
import { STARTS_NUMBER, type Span } from '../aligned.ts';
import { columnsOf, hasKnownUnit, missingFrom, type Column, type NamedColumns } from '../columns/headings.ts';
import { HEIGHTS, isAmong, isQuantity, QUANTITY_NAMES } from '../columns/names.ts';
import { squash } from '../columns/units.ts';
import { spacedHeadings, textsUnder } from './spaced.ts';

const ROWS_SAMPLED = 20;

export interface Header {
  readonly delimiter: Delimiter;
  /** The header's own line, from 1, and its cells. A table that has none has no cells here. */
  readonly line: number;
  readonly cells: readonly string[];
  /** Where the levels start, below any row of units. */
  readonly firstLevelLine: number;
  /** With their units, where a second row gives those. */
  readonly headings: readonly string[];
  /** Where the headings stand in their line, if spaces part the columns. */
  readonly spans?: readonly Span[];
  readonly columns: readonly Column[];
  /** The rows at the start of the file. */
  readonly sample: readonly TextRow[];
}

export const countNumbers = (cells: readonly string[]): number =>
  cells.filter((cell) => STARTS_NUMBER.test(cell)).length;
export const isNumbers = (cells: readonly string[]): boolean =>
  countNumbers(cells) >= Math.max(2, cells.filter(Boolean).length / 2);

export function headerAt(
  rows: readonly TextRow[],
  row: number,
  lines: readonly string[],
  delimiter: Delimiter,
  named: NamedColumns,
  file: string,
): Header {
  const { line, cells } = rows[row]!;
  const below = rows.slice(row + 1, row + 1 + ROWS_SAMPLED);
  const numberLines = below.filter((other) => countNumbers(other.cells) > 1).map((other) => lines[other.line - 1]!);
  const spans = delimiter === ' ' ? spacedHeadings(lines[line - 1]!, numberLines) : undefined;
  const names = spans?.map(({ text }) => text.replaceAll('"', '')) ?? withoutSurplusBlanks(cells, below);
  const plain = {
    delimiter,
    line,
    cells,
    spans,
    sample: rows,
    firstLevelLine: line + 1,
    headings: names,
    columns: columnsOf(names, named, file),
  };
  const [next] = below;
  const units = next && unitsIn(spans ? textsUnder(spans, lines[next.line - 1]!) : next.cells, plain);
  if (!units) return withElevationAsHeight(plain);

  const headings = names.map((name, index) =>
    /[\p{L}\d%]/u.test(units[index] ?? '') ? `${name} (${units[index]!})` : name,
  );
  const columns = columnsOf(headings, named, file);
  // Under a time, that row may show a form such as hh:mm:ss, which is no unit and must not hide the column.
  const isHidden = ({ role, index }: Column): boolean =>
    isAmong(['time', 'date', 'station'], role) &&
    !columns.some((column) => column.index === index) &&
    !/^(?:s|min)/i.test(units[index] ?? '');
  return withElevationAsHeight({
    ...plain,
    firstLevelLine: next.line + 1,
    headings,
    columns: [...columns, ...plain.columns.filter(isHidden)],
  });
}

/** The cells under a header, if they are part of it: no number and no header of their own, but units or the rest of names. */
function unitsIn(cells: readonly string[], { headings, columns }: Header): string[] | undefined {
  // The unit of a ratio is 1.
  if (cells.some((cell) => cell !== '1' && parseNumber(cell.replace(',', '.')) !== undefined)) return undefined;
  if (missingFrom(columnsOf(cells)).length === 0) return undefined;
  const units = cells.map((cell) => cell.replace(/^[#([ ]+|[)\]]+$/g, ''));
  const isUnit = (text: string) =>
    squash(text) !== '' && QUANTITY_NAMES.some((role) => hasKnownUnit({ role, unit: squash(text) }));
  const gainsUnit = ({ index, role, unit }: Column): boolean =>
    isQuantity(role) &&
    unit !== '' &&
    hasKnownUnit({ role, unit }) &&
    !columns.some((column) => column.index === index && column.unit !== '');
  const joined = columnsOf(headings.map((heading, index) => `${heading} (${units[index] ?? ''})`));
  const isMostlyUnits = units.filter(isUnit).length >= 3 && columnsOf(units).length < 3;
  return joined.some(gainsUnit) || isMostlyUnits ? units : undefined;
}

/** Meisei's header has one more blank heading than its rows have cells there, which would shift every later column. */
function withoutSurplusBlanks(headings: readonly string[], below: readonly TextRow[]): readonly string[] {
  const widths = new Set(below.map(({ cells }) => cells.length));
  const [width = headings.length] = widths;
  const [first, last, surplus] = [headings.indexOf(''), headings.lastIndexOf(''), headings.length - width];
  const isOneGap =
    first > 0 && last < headings.length - 1 && headings.slice(first, last).every((heading) => heading === '');
  const isOverNumbers = below.some(({ cells }) => STARTS_NUMBER.test(cells[last] ?? ''));
  return widths.size === 1 && isOneGap && isOverNumbers && surplus > 0 && surplus <= last - first
    ? headings.toSpliced(first, surplus)
    : headings;
}

export const levelRows = ({ sample, firstLevelLine }: Header, count: number): TextRow[] =>
  sample.filter(({ line }) => line >= firstLevelLine).slice(0, count);

/** An elevation is the station's, unless it stands in for the height and changes from one level to the next. */
function withElevationAsHeight(header: Header): Header {
  const { columns } = header;
  const elevation = columns.find(({ role, namedAs }) => role === 'elevation' && namedAs === undefined);
  if (!elevation || columns.some(({ role }) => isAmong(HEIGHTS, role))) return header;
  const cellsAt = (index = -1) => new Set(levelRows(header, 2).map(({ cells }) => cells[index]));
  const numbers = [...cellsAt(elevation.index)].filter((cell) => /\d/.test(cell ?? ''));
  if (numbers.length < 2 || cellsAt(columns.find(({ role }) => role === 'station')?.index).size > 1) return header;
  return {
    ...header,
    columns: columns.map((column) => (column === elevation ? { ...column, role: 'heightM' } : column)),
  };
}
