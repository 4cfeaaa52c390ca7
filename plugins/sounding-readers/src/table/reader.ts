// Any table whose header names its columns. It is read twice: first as a stream, to find where each launch lies, and
// then only the lines of the launches that are chosen.
import {
  InputError,
  isInputError,
  type Ascent,
  type ColumnTaken,
  type Launch,
  type LaunchContext,
  type SoundingFile,
  type SoundingReader,
  type TextRow,
} from '@anaprop/plugin';
import { CUT_SHORT_NOTE } from '../aligned.ts';
import { Cells } from '../columns/cells.ts';
import type { Column, NamedColumns } from '../columns/headings.ts';
import { columnTaken, levelsOf } from '../columns/levels.ts';
import { HEIGHTS, isAmong, isQuantity, unitsOf } from '../columns/names.ts';
import { refuseByBytes, refuseByText } from '../refusals.ts';
import { withStatedUnits } from '../title/stated-units.ts';
import { Title, unclearTime } from '../title/title.ts';
import { withConventions } from './conventions.ts';
import { findHeader, type Header } from './header.ts';
import { copyOf, LaunchIndex, type IndexedLaunch } from './launch-index.ts';
import { RowReader } from './rows.ts';
import { elevationIn, placeIn } from './site.ts';

/** The header is looked for in this much of the file. */
const [START_LINES, START_CHARACTERS] = [1000, 1_000_000];
/** Beside a blank line or two for each level. */
const MAX_OTHER_LINES = 1_000_000;
const LONGEST_LATER_TITLE = 100;

interface Table {
  readonly file: SoundingFile;
  readonly header: Header;
  readonly columns: readonly Column[];
  readonly lastLine: number;
}

export const tableReader: SoundingReader = {
  recognises: () => true,

  async *launches(file, named) {
    const { start, header } = await headerOf(file, named);
    const titleLines = start.slice(0, header.line - 1);
    const columns = withStatedUnits(header.columns, titleLines);
    const { launches, titles, lastLine } = await indexOf(file, header, Title.of(titleLines, 1, file.name));
    const table = { file, header, columns, lastLine };
    for (const launch of launches) yield launchOf(launch, titles[launch.block]!, table);
  },
};

async function headerOf(file: SoundingFile, named: NamedColumns): Promise<{ start: string[]; header: Header }> {
  refuseByBytes(file);
  try {
    const start = await startOf(file);
    return { start, header: findHeader(start, named, file.name) };
  } catch (error) {
    refuseByText(file);
    throw error;
  }
}

async function startOf(file: SoundingFile): Promise<string[]> {
  const start: string[] = [];
  let characters = 0;
  for await (const lines of file.lines()) {
    for (const line of lines) {
      start.push(line);
      characters += line.length;
      if (start.length === START_LINES || characters > START_CHARACTERS) return start;
    }
  }
  return start;
}

/** Streams the whole table once. Each repeat of the header may have its own title above it. */
async function indexOf(file: SoundingFile, header: Header, firstTitle: Title) {
  const { firstLevelLine, sample } = header;
  const firstRows = sample.filter(
    ({ line, cells }) => line >= firstLevelLine && cells.length === header.headings.length && /\d/.test(cells.join()),
  );
  const index = new LaunchIndex(header.columns, firstRows, firstLevelLine, file.name);
  const titles = [firstTitle];
  let remarks: string[] = [];
  let levelCount = 0;
  const rows = new RowReader(header, firstLevelLine, file.name, {
    level(row) {
      index.add(row);
      levelCount++;
      if (remarks.length > 0) remarks = [];
    },
    remark(_, text) {
      if (remarks.length < LONGEST_LATER_TITLE) remarks.push(copyOf(text));
    },
    repeatedHeader(line) {
      index.nextBlock();
      titles.push(titles.at(-1)!.followedBy(remarks, line - remarks.length));
      remarks = [];
    },
  });

  // Each batch is held back until the next arrives, so that the last is known to be the last.
  let [lastLine, held] = [0, [] as string[]];
  for await (const lines of file.lines()) {
    rows.push(held, false);
    held = lines.slice(Math.max(firstLevelLine - 1 - lastLine, 0));
    lastLine += lines.length;
    if (lastLine > MAX_OTHER_LINES + 3 * levelCount) {
      const problem = `The table has more than ${MAX_OTHER_LINES} lines that hold no level.`;
      throw new InputError(problem, 'Take out the blank lines and the remarks.', { file: file.name });
    }
  }
  rows.push(held, true, lastLine);
  return { launches: index.launches(lastLine), titles, lastLine };
}

function launchOf(launch: IndexedLaunch, title: Title, table: Table): Launch {
  const titled = launch.timeMs === undefined ? title.time() : {};
  return {
    ids: launch.station ? [launch.station] : title.ids(),
    timeMs: launch.timeMs ?? titled.timeMs,
    async read(context) {
      const isLocal = table.columns.some(
        ({ role, unit }) => isAmong(['time', 'date', 'hour'], role) && /^l/.test(unit),
      );
      if (isLocal && launch.timeMs !== undefined) context.warn('its times are local, and are used as if they were UTC');
      if (titled.doubt) context.warn(titled.doubt);
      if (launch.unclearTime && titled.timeMs === undefined) context.warn(unclearTime(launch.unclearTime));
      return ascentOf(await rowsOf(launch, table, context), launch, title, table, context);
    },
  };
}

async function rowsOf(
  { lines }: IndexedLaunch,
  { file, header, lastLine }: Table,
  { note }: LaunchContext,
): Promise<TextRow[]> {
  const rows: TextRow[] = [];
  const remarks: number[] = [];
  const listener = {
    level: (row: TextRow) => rows.push(row),
    remark: (line: number, _: string, isComment: boolean) => isComment || remarks.length > 3 || remarks.push(line),
    cutShort: () => note(CUT_SHORT_NOTE),
  };
  for (let at = 0; at < lines.length; at += 2) {
    const reader = new RowReader(header, lines[at]!, file.name, listener);
    for (let first = lines[at]!; first <= lines[at + 1]!; first += START_LINES) {
      const last = Math.min(first + START_LINES - 1, lines[at + 1]!);
      reader.push(await file.linesAt(first, last), last === lines[at + 1], lastLine);
    }
  }
  if (remarks.length > 0)
    note(`skipped text at line ${remarks.slice(0, 3).join(', ')}${remarks.length > 3 ? '…' : ''}`);
  return rows;
}

function ascentOf(rows: TextRow[], launch: IndexedLaunch, title: Title, table: Table, context: LaunchContext): Ascent {
  const { header, file } = table;
  const columns = withConventions(table.columns, header.headings, rows, title, file.name);
  const cells = new Cells(rows, file.name, header.sample, title.missingCodes());
  const placeInColumns = context.place ? undefined : placeIn(cells, columns, header.headings, context.warn);
  const hasHeights = columns.some(
    (column) =>
      column.role === 'heightM' && cells.valuesOf(column, { isLenient: true }).some((value) => value !== undefined),
  );
  const elevationM = context.elevationM ?? elevationIn(cells, columns) ?? titleElevationM(title, hasHeights, context);

  const { levels, columns: quantities } = levelsOf(cells, columns, elevationM !== undefined);
  const flag = columns.find(({ role }) => role === 'surface');
  if (flag) cells.valuesOf(flag, { isLenient: true }).forEach((value, row) => (levels[row]!.isSurface = value === 1));
  if (!quantities.some(({ gives }) => gives === 'pressureHpa')) {
    const heightOf = (level: (typeof levels)[number]) =>
      HEIGHTS.map((name) => level[name]).find((heightM) => heightM !== undefined) ?? Infinity;
    const lowest = levels
      .filter((level) => level.temperatureC !== undefined)
      .sort((first, second) => heightOf(first) - heightOf(second))[0];
    if (lowest) lowest.pressureHpa = title.surfacePressureHpa();
  }

  const isUsed = {
    station: launch.station !== '',
    time: launch.timeMs !== undefined,
    place: placeInColumns !== undefined,
  };
  return {
    levels,
    elevationM,
    place: context.place ?? placeInColumns ?? title.place(),
    columns: [...quantities, ...launchColumns(columns, isUsed)],
  };
}

/** A table that has its own heights does not depend on the elevation, so an unclear one is then only passed over. */
function titleElevationM(title: Title, hasHeights: boolean, { note }: LaunchContext): number | undefined {
  try {
    return title.elevationM(!hasHeights);
  } catch (error) {
    if (!hasHeights || !isInputError(error)) throw error;
    note(`did not use the elevation, since ${error.problem.replace(/\.$/, '')}`);
    return undefined;
  }
}

/** The columns that gave the station, the time and the place. */
function launchColumns(
  columns: readonly Column[],
  isUsed: Record<'station' | 'time' | 'place', boolean>,
): ColumnTaken[] {
  return columns
    .filter((column) => !isQuantity(column.role) && columns.find(({ role }) => role === column.role) === column)
    .sort((first, second) => first.index - second.index)
    .flatMap((column) => {
      const { role, unit, namedAs } = column;
      const kind = isAmong(['latitude', 'longitude'], role) ? 'place' : role === 'station' ? 'station' : 'time';
      if (role === 'surface' || (namedAs === undefined && role !== 'elevation' && !isUsed[kind])) return [];
      const units = unitsOf(role);
      const taken = columnTaken(column, units && (units.get(unit) ?? [...units.values()][0]!).name);
      return [role === 'elevation' || kind !== 'time' ? taken : { ...taken, gives: 'time' as const }];
    });
}
