// Finds the row that names a table's columns, among whatever titles stand above it.
import { declaredDelimiter, DELIMITERS, findDelimiter, RowSplitter, type Delimiter } from '@anaprop/files';
import { InputError, parseNumber, type TextRow } from '@anaprop/plugin';
import { STARTS_NUMBER, valueSpans, type Span } from '../aligned.ts';
import { columnsOf, hasKnownUnit, HOW_TO_NAME_COLUMNS, type Column, type NamedColumns } from '../columns/headings.ts';
import { HEIGHTS, HUMIDITIES, isAmong, isQuantity, REFRACTIVITIES, type Role } from '../columns/names.ts';
import { spacedHeadings, textsUnder } from './spaced.ts';

const ROWS_SEARCHED = 500;
const ROWS_SAMPLED = 20;
const MAX_COLUMNS = 2000;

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

/** The first row that names enough columns to give refractivity. `lines` are those at the start of the file. */
export function findHeader(lines: readonly string[], named: NamedColumns, file: string): Header {
  const declared = declaredDelimiter(lines[0]!);
  // Titles may be longer than the table, and parted in another way, so the other delimiters are tried too.
  const delimiters = declared ? [declared] : [...new Set([findDelimiter(lines), ...DELIMITERS])];
  let nearest: Header | undefined;
  let withoutLevels: Header | undefined;
  for (const delimiter of delimiters) {
    const rows = rowsOf(lines, delimiter);
    for (let row = declared ? 1 : 0; row < Math.min(rows.length, ROWS_SEARCHED); row++) {
      if (isNumbers(rows[row]!.cells)) continue;
      const header = withElevationAsHeight(headerAt(rows, row, lines, delimiter, named, file));
      if (!isAboveNumbers(header, named)) continue;
      if (missingFrom(header.columns).length === 0) {
        if (hasLevelsBelow(header)) return header;
        withoutLevels ??= header;
        continue;
      }
      if (delimiter === delimiters[0] && likeness(header) > (nearest ? likeness(nearest) : 0)) nearest = header;
    }
  }
  if (withoutLevels && !(nearest && likeness(nearest) > likeness(withoutLevels))) return withoutLevels;
  const numbered = numberedColumns(rowsOf(lines, delimiters[0]!), lines, delimiters[0]!, named, file);
  if (numbered && missingFrom(numbered.columns).length === 0) return numbered;
  throw nearest ? lacking(nearest, named, file) : withoutHeader(numbered !== undefined, file);
}

/** What a table with these columns lacks. It needs heights with N or M, or else the weather. */
export function missingFrom(columns: readonly Column[]): string[] {
  const has = (...roles: Role[]): boolean => columns.some(({ role }) => roles.includes(role));
  if (has(...HEIGHTS) && has(...REFRACTIVITIES)) return [];
  if (has(...REFRACTIVITIES) && !has('temperatureC')) return ['height'];
  const needs = {
    'pressure or height': has('pressureHpa', ...HEIGHTS),
    temperature: has('temperatureC'),
    humidity: has(...HUMIDITIES),
  };
  return Object.entries(needs).flatMap(([name, isMet]) => (isMet ? [] : [name]));
}

function rowsOf(lines: readonly string[], delimiter: Delimiter): TextRow[] {
  return new RowSplitter(delimiter)
    .push(lines, true)
    .map(({ line, cells }) => ({ line, cells: cells.slice(0, MAX_COLUMNS).map((cell) => cell.trim()) }))
    .filter(({ cells }) => /[\p{L}\d]/u.test(cells.join('')) && !cells[0]!.startsWith('```'));
}

const countNumbers = (cells: readonly string[]): number => cells.filter((cell) => STARTS_NUMBER.test(cell)).length;
const isNumbers = (cells: readonly string[]): boolean =>
  countNumbers(cells) >= Math.max(2, cells.filter(Boolean).length / 2);

function headerAt(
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
  if (
    !next ||
    names.length === 0 ||
    next.cells.some((cell) => cell !== '1' && parseNumber(cell.replace(',', '.')) !== undefined)
  )
    return plain;

  // A row with no numbers belongs to the header if it gives a known unit to a column that had none.
  const units = (spans ? textsUnder(spans, lines[next.line - 1]!) : next.cells).map((cell) =>
    cell.replace(/^[#([ ]+|[)\]]+$/g, ''),
  );
  const headings = names.map((name, index) =>
    units[index] && /[\p{L}\d%]/u.test(units[index]) ? `${name} (${units[index]})` : name,
  );
  const columns = columnsOf(headings, named, file);
  const before = columnsOf(names);
  const gainsUnit = ({ index, role, unit }: Column): boolean =>
    isQuantity(role) &&
    unit !== '' &&
    hasKnownUnit({ role, unit }) &&
    !before.some((column) => column.index === index && column.unit !== '');
  const hasUnits =
    columnsOf(headings).some(gainsUnit) ||
    columns.some(
      ({ namedAs, index }) =>
        namedAs !== undefined &&
        headings[index] !== names[index] &&
        !isNumbers(next.cells) &&
        columnsOf(next.cells).length < 2,
    );
  if (!hasUnits) return plain;
  // The second row may also show the form of a time, which is no unit and must not hide that column.
  const times = plain.columns.filter(
    ({ role, index }) =>
      isAmong(['time', 'date', 'station'], role) &&
      !columns.some((column) => column.index === index) &&
      !/^(?:s|sec|min)/i.test(units[index] ?? ''),
  );
  return { ...plain, firstLevelLine: next.line + 1, headings, columns: [...columns, ...times] };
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

const levelRows = ({ sample, firstLevelLine }: Header, count: number): TextRow[] =>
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

/** A title may list the columns too, but then the real header follows it, and not numbers. */
function isAboveNumbers(header: Header, named: NamedColumns): boolean {
  const [next] = levelRows(header, 1);
  // A column's number fits any row, so the header is then the last row of words above the numbers.
  if (Object.values(named).some((name) => /^\d+$/.test(name)))
    return (
      next !== undefined &&
      countNumbers(next.cells) > 1 &&
      countNumbers(header.cells) === 0 &&
      header.headings.length >= next.cells.length / 2
    );
  return (
    !next || countNumbers(next.cells) > 0 || columnsOf(next.cells).filter(({ role }) => isQuantity(role)).length < 2
  );
}

/** A line of a title, such as "Terminating altitude 20372 m", can pass for a header, but no levels lie under it. */
function hasLevelsBelow(header: Header): boolean {
  const quantities = header.columns.filter(({ role }) => isQuantity(role));
  const isLevel = ({ cells }: TextRow): boolean =>
    header.spans ? isNumbers(cells) : countNumbers(quantities.map(({ index }) => cells[index] ?? '')) >= 2;
  const hasOwnNumbers = countNumbers(header.cells) > 0;
  return levelRows(header, hasOwnNumbers ? 1 : 3).some(isLevel);
}

/** How much a row looks like a header: by the quantities that it names, and by a full row of numbers under it. */
function likeness(header: Header): number {
  const next = levelRows(header, 2).find(({ cells }) => isNumbers(cells));
  const quantities = new Set(header.columns.map(({ role }) => role).filter(isQuantity)).size;
  const isOverNumbers =
    next !== undefined && countNumbers(header.cells) === 0 && Math.abs(next.cells.length - header.headings.length) <= 1;
  return (quantities > 1 || isOverNumbers ? quantities : 0) + (isOverNumbers ? 2 : 0);
}

/** A table with no header, whose columns the user may name by their numbers. */
function numberedColumns(
  rows: readonly TextRow[],
  lines: readonly string[],
  delimiter: Delimiter,
  named: NamedColumns,
  file: string,
): Header | undefined {
  const first = rows.find(({ cells }) => isNumbers(cells));
  if (!first) return undefined;
  const values = delimiter === ' ' ? valueSpans(lines[first.line - 1]!, first.cells.length) : undefined;
  const headings = first.cells.map((_, index) => String(index + 1));
  return {
    delimiter,
    line: first.line,
    cells: [],
    firstLevelLine: first.line,
    headings,
    spans: values,
    columns: columnsOf(headings, named, file),
    sample: rows,
  };
}

function lacking({ columns, headings, line }: Header, named: NamedColumns, file: string): InputError {
  const list = (texts: readonly string[]) =>
    texts
      .slice(0, 40)
      .map((text) => JSON.stringify(text.slice(0, 60)))
      .join(', ') + (texts.length > 40 ? '…' : '');
  const unknown = headings.filter(
    (heading, index) => heading !== '' && !columns.some((column) => column.index === index),
  );
  const absent = Object.keys(named).filter((key) => !columns.some(({ namedAs }) => namedAs === key));
  const sentences = [
    `Anaprop found no column of ${missingFrom(columns).join(', and none of ')}.`,
    absent.length > 0 && `No heading is ${list(absent.map((key) => named[key]!))}.`,
    unknown.length > 0 && `It did not understand the headings ${list(unknown)}.`,
  ];
  const needs = 'A table needs temperature and humidity with pressure or height, or else height with N or M.';
  return new InputError(sentences.filter(Boolean).join(' '), `${needs} ${HOW_TO_NAME_COLUMNS}`, { file, line });
}

function withoutHeader(hasNumbers: boolean, file: string): InputError {
  const problem = 'The file is not a sounding in a format that Anaprop knows, and no row of headings was found in it.';
  const remedy = hasNumbers
    ? 'Name its columns by their numbers, with --column pressure_hpa=1 and so on, or under atmosphere.columns in a scenario.'
    : 'Check that it is the right file. "anaprop plugins" lists the formats.';
  return new InputError(problem, remedy, { file });
}
