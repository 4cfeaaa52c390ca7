import { parseNumber, type TextRow } from '@anaprop/files';
import { isMissingWord } from './cells.ts';
import type { Context, Layout } from './headings.ts';
import { readingsOfTime } from './times.ts';

/** Within one ascent, a running clock never jumps further than this. */
const LONGEST_GAP_MS = 30 * 60_000;

export interface LevelRow extends TextRow {
  /** How many times the header was repeated above this row. */
  readonly block: number;
}

export interface LaunchRows {
  readonly station: string;
  readonly timeMs?: number;
  /** The time as written, if it has no one meaning. */
  readonly unclearTime?: string;
  readonly rows: LevelRow[];
}

/** Parts a table's rows by station and by launch. Its time column may give the launch's time, or each level's. */
export function groupLaunches(rows: readonly LevelRow[], layout: Layout): LaunchRows[] {
  const stations = new Map<string, Map<string, LevelRow[]>>();
  const first = (read: (row: LevelRow) => string): string => {
    const row = rows.find(read);
    return row ? read(row) : '';
  };
  let station = first((row) => cellOf(row, layout, 'station'));
  let time = first((row) => timeOf(row, layout));
  for (const row of rows) {
    // People write a station and a time on the first of their rows only.
    station = cellOf(row, layout, 'station') || station;
    time = timeOf(row, layout) || time;
    const key = layout.station && station ? station : `\n${row.block}`;
    const times = stations.get(key) ?? new Map<string, LevelRow[]>();
    stations.set(key, times);
    if (times.has(time)) times.get(time)!.push(row);
    else times.set(time, [row]);
  }
  const reading = readingFor([...stations.values()].flatMap((times) => [...times.keys()]));
  return [...stations].flatMap(([key, times]) => launchesAt(key.startsWith('\n') ? '' : key, times, layout, reading));
}

/** Grows toward the ground. */
export function lownessOf(cells: readonly string[], layout: Layout): number | undefined {
  const column = layout.pressureHpa ?? layout.heightM ?? layout.geometricHeightM ?? layout.aboveGroundM;
  const value = parseNumber(cells[column!.index]?.replace(',', '.') ?? '');
  if (value === undefined || value <= -999) return undefined;
  return layout.pressureHpa ? value : -value;
}

function cellOf({ cells }: TextRow, layout: Layout, role: Context): string {
  const cell = cells[layout[role]?.index ?? -1] ?? '';
  return isMissingWord(cell) ? '' : cell;
}

/** Empty where the row has no date, as when its time is seconds since release. */
function timeOf(row: TextRow, layout: Layout): string {
  const [time, date, hour] = [cellOf(row, layout, 'time'), cellOf(row, layout, 'date'), cellOf(row, layout, 'hour')];
  if (/^\d{8}|\d[-/.] ?\w+[-/.] ?\d|[a-z]{3} \d/i.test(time)) return time;
  const parts = (['year', 'month', 'day'] as const).map((role) => cellOf(row, layout, role));
  const day = date || (parts.includes('') ? '' : parts.join('-'));
  return day && `${day} ${hour || (/:|^\d\d(?:\d\d)?z$|^\d\d00$|^(?:00?|0?6|12|18)$/i.test(time) ? time : '')}`.trim();
}

type Reading = (text: string) => { timeMs?: number; isCertain: boolean };

/** One date that can be read only day first, or only month first, settles the whole file's. */
function readingFor(texts: readonly string[]): Reading {
  const leading = texts.map((text) => /^(\d\d?)[-/](\d\d?)[-/]/.exec(text)?.slice(1).map(Number) ?? [0, 0]);
  const isDayFirst = leading.some(([first]) => first! > 12);
  const isMonthFirst = leading.some(([, second]) => second! > 12);
  return (text) => {
    const readings = readingsOfTime(text);
    const isCertain = readings.length === 1 || (readings.length === 2 && isDayFirst !== isMonthFirst);
    return { timeMs: readings.at(isDayFirst ? -1 : 0), isCertain };
  };
}

function launchesAt(station: string, times: Map<string, LevelRow[]>, layout: Layout, reading: Reading): LaunchRows[] {
  const runs = [...times].map(([text, rows]) => ({ text, rows, ...reading(text) }));
  runs.sort((first, second) => (first.timeMs ?? 0) - (second.timeMs ?? 0));

  const launches: LaunchRows[] = [];
  let lastMs = NaN;
  let span = { lowest: 0, highest: 0 };
  for (const { text, rows, timeMs = NaN, isCertain } of runs) {
    const lownesses = rows.flatMap(({ cells }) => lownessOf(cells, layout) ?? []);
    const lowest = lownesses.reduce((a, b) => Math.max(a, b), -Infinity);
    const highest = lownesses.reduce((a, b) => Math.min(a, b), Infinity);
    // Rows that start again from the ground are another profile, however soon they follow.
    const startsAgain = rows.length > 1 && Math.abs(lowest - span.lowest) < (span.lowest - span.highest) / 10;
    if (timeMs - lastMs <= LONGEST_GAP_MS && !startsAgain) {
      for (const row of rows) launches.at(-1)!.rows.push(row);
      span = { lowest: Math.max(lowest, span.lowest), highest: Math.min(highest, span.highest) };
    } else {
      launches.push({ station, rows, ...(isCertain ? { timeMs } : { unclearTime: text.slice(0, 40) }) });
      span = { lowest, highest };
    }
    lastMs = timeMs;
  }
  return launches;
}
