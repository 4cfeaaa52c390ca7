// Any table whose header names its columns. It is read twice: first as a stream, to find where each launch lies, and
// then only the lines of the launches that are chosen.
import {
  InputError,
  type Launch,
  type LaunchContext,
  type SoundingFile,
  type SoundingReader,
  type TextRow,
} from '@anaprop/plugin';
import { CUT_SHORT_NOTE } from '../aligned.ts';
import type { NamedColumns } from '../columns/headings.ts';
import { isAmong } from '../columns/names.ts';
import { refuseByBytes, refuseByText } from '../refusals.ts';
import { withStatedUnits } from '../title/stated-units.ts';
import { unclearTime } from '../title/time.ts';
import { Title } from '../title/title.ts';
import { ascentOf, type Table } from './ascent.ts';
import { findHeader } from './find-header.ts';
import type { Header } from './header.ts';
import { copyOf, LaunchIndex, type IndexedLaunch } from './launch-index.ts';
import { RowReader } from './rows.ts';

/** The header is looked for in this much of the file. */
const [START_LINES, START_CHARACTERS] = [1000, 1_000_000];
/** Beside a blank line or two for each level. */
const MAX_OTHER_LINES = 1_000_000;
const LONGEST_LATER_TITLE = 100;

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
  const index = new LaunchIndex(header.columns, firstRows, firstLevelLine, file);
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
