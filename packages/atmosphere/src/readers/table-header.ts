import { InputError } from '@anaprop/core';
import { parseNumber, type TextRow, type TextTable } from '@anaprop/files';
import { spansOf, type Span } from './aligned.ts';
import { layoutOf, QUANTITY_NAMES, type Layout } from './headings.ts';
import { LENGTH } from './units.ts';

const ROWS_SEARCHED = 500;

export interface Header {
  /** The header's place among the table's rows. */
  readonly row: number;
  /** Where the levels start, below any row of units. */
  readonly firstLevelRow: number;
  readonly headings: readonly string[];
  /** Where the headings stand in their line, if spaces part the columns. */
  readonly spans?: readonly Span[];
  readonly layout: Layout;
}

/** The first row that names enough columns to give refractivity. Rows above it are titles. */
export function findHeader(
  table: TextTable,
  lines: readonly string[],
  file: string,
  translate: (heading: string) => string,
): Header {
  let nearest: Header | undefined;
  for (let row = 0; row < Math.min(table.rows.length, ROWS_SEARCHED); row++) {
    const header = withElevationAsHeight(headerAt(table, lines, row, translate), table.rows);
    const { layout } = header;
    const isEnough =
      (layout.pressureHpa && layout.temperatureC) ?? (heightColumn(layout) && (layout.nUnits ?? layout.mUnits));
    if (isEnough && isAboveNumbers(table.rows, header)) return checked(header, table.rows[row]!.line, file);
    if (quantitiesIn(header) > (nearest ? quantitiesIn(nearest) : 1)) nearest = header;
  }
  throw nearest ? lacking(nearest, table.rows[nearest.row]!.line, file) : unknownFormat(table, file);
}

function headerAt(
  { rows, delimiter }: TextTable,
  lines: readonly string[],
  row: number,
  translate: (heading: string) => string,
): Header {
  const { line, cells } = rows[row]!;
  const below = rows[row + 1]?.cells ?? [];
  const spans = delimiter === ' ' ? spacedHeadings(lines[line - 1]!, rows.slice(row + 1, row + 20)) : undefined;
  const names = (spans?.map(({ text }) => text) ?? cells).map(translate);
  const plain = { row, firstLevelRow: row + 1, headings: names, spans, layout: layoutOf(names) };
  if (below.length === 0 || (spans && below.length !== spans.length)) return plain;

  // The row below holds units if it has no number, and gives a known unit to a column that had none.
  const units = below.map((cell) => cell.replace(/^[#([ ]+|[)\]]+$/g, ''));
  const headings = names.map((name, index) => (units[index] ? `${name} (${units[index]})` : name));
  const layout = layoutOf(headings);
  const hasUnits = QUANTITY_NAMES.some(
    (name) => plain.layout[name]?.unit === '' && layout[name]?.units?.has(layout[name].unit),
  );
  const hasNumbers = units.some((cell) => cell !== '1' && parseNumber(cell.replace(',', '.')) !== undefined);
  return hasUnits && !hasNumbers ? { ...plain, firstLevelRow: row + 2, headings, layout } : plain;
}

const heightColumn = (layout: Layout) => layout.heightM ?? layout.geometricHeightM ?? layout.aboveGroundM;

/** An elevation is the station's, unless it stands in for the height and changes from one level to the next. */
function withElevationAsHeight(header: Header, rows: readonly TextRow[]): Header {
  const { elevation, ...others } = header.layout;
  if (!elevation || heightColumn(others)) return header;
  const firstRows = rows.slice(header.firstLevelRow, header.firstLevelRow + 2);
  const cellsAt = (index = -1) => new Set(firstRows.map(({ cells }) => cells[index]));
  const numbers = [...cellsAt(elevation.index)].filter((cell) => /\d/.test(cell ?? ''));
  if (numbers.length < 2 || cellsAt(others.station?.index).size > 1) return header;
  return { ...header, layout: { ...others, heightM: { ...elevation, units: LENGTH } } };
}

/** A heading may hold single spaces where wider gaps part the columns, and a unit in brackets belongs to its name. */
function spacedHeadings(line: string, below: readonly TextRow[]): Span[] {
  const text = line.slice(0, 10_000).replace(/^\s*[#%!]+/, (mark) => ' '.repeat(mark.length));
  const words = spansOf(text, /"[^"]*"|[^\s([]+(?: ?[([][^)\]]*[)\]])?\S*/g);
  const phrases = spansOf(text, /\S+(?: \S+)*/g);
  const width = Math.max(...below.map(({ cells }) => cells.length));
  return words.length > width && phrases.length > 1 ? phrases : words;
}

/** A title may list the columns too, but no numbers follow it. */
function isAboveNumbers(rows: readonly TextRow[], { firstLevelRow }: Header): boolean {
  const next = rows.slice(firstLevelRow, firstLevelRow + 5).find(({ cells }) => /[\p{L}\d]/u.test(cells.join('')));
  return (
    !next ||
    QUANTITY_NAMES.filter((name) => name in layoutOf(next.cells)).length < 2 ||
    next.cells.some((cell) => /^-?\d/.test(cell))
  );
}

function quantitiesIn({ layout }: Header): number {
  return QUANTITY_NAMES.filter((name) => layout[name]).length;
}

function checked(header: Header, line: number, file: string): Header {
  const used = QUANTITY_NAMES.flatMap((name) => header.layout[name]?.heading ?? []);
  const repeated = used.find((heading) => header.headings.indexOf(heading) !== header.headings.lastIndexOf(heading));
  if (repeated === undefined) return header;
  throw new InputError(`Two columns are named "${repeated}".`, 'Rename or remove one of them.', { file, line });
}

const COLUMNS_NEEDED =
  'A table needs columns such as pressure_hPa, height_m, temperature_C and dewpoint_C, or else height_m with n_units or m_units.';

function lacking({ layout, headings }: Header, line: number, file: string): InputError {
  const isRefractivity = (layout.nUnits ?? layout.mUnits) && !layout.temperatureC;
  const missing = isRefractivity ? 'height' : layout.temperatureC ? 'pressure' : 'temperature';
  const found = headings
    .join(', ')
    .replace(/\p{Cc}/gu, '?')
    .slice(0, 300);
  return new InputError(`The table has no column of ${missing} among: ${found}.`, COLUMNS_NEEDED, { file, line });
}

function unknownFormat({ rows }: TextTable, file: string): InputError {
  const problem = /^<(?:!doctype|html|head|body)/i.test(rows[0]?.cells[0] ?? '')
    ? 'The file is a web page with no sounding in it.'
    : 'The file is not a sounding in a known format (Wyoming, IGRA2, SPC, CLASS, EOL, ARM or KMA), and no row names its columns.';
  return new InputError(problem, COLUMNS_NEEDED, { file });
}
