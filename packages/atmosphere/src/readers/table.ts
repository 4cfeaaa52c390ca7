// Any table whose header names its columns, the University of Wyoming's TEXT:CSV among them.
import { InputError, type Warn } from '@anaprop/core';
import { parseNumber, readTable, type TextRow, type TextTable } from '@anaprop/files';
import { cellsUnder, CUT_SHORT_NOTE, isCutShort, spansOf } from './aligned.ts';
import { isMissingWord, levelsOf } from './cells.ts';
import { converterOf, QUANTITY_NAMES, type Layout } from './headings.ts';
import { parseDegrees, readLabels } from './labels.ts';
import { elevationOf, placeOf, type Launch, type SoundingReader } from './reader.ts';
import { groupLaunches, lownessOf, type LaunchRows, type LevelRow } from './table-groups.ts';
import { findHeader, type Header } from './table-header.ts';
import { LENGTH } from './units.ts';

/** A quoted cell, a date with its time, or a word. */
const SPACED_CELL = /"[^"]*"|\d+[-/.]\d+[-/.]\d+ \d\d?:\S+|\S+/g;

export const tableReader: SoundingReader = {
  recognises: () => true,

  async *launches(source, warn) {
    yield* await launchesInTable(await source.text(warn), source.file);
  },
};

/** `translate` puts a heading into English. */
export async function launchesInTable(
  text: string,
  file: string,
  translate = (heading: string) => heading,
): Promise<Launch[]> {
  const table = await readTable(text, file);
  const lines = text.split('\n');
  const header = findHeader(table, lines, file, translate);
  const labels = readLabels(lines.slice(0, table.rows[header.row]!.line - 1).join('\n'));
  const notes: string[] = [];
  const rows = levelRows(table, lines, header, file, (note) => notes.push(note));
  const zone = (header.layout.time ?? header.layout.date)?.unit ?? '';
  if (!['', 'utc', 'z', 'gmt'].includes(zone)) notes.push('its times are local, and are used as written');

  return groupLaunches(rows, header.layout).map((group) => {
    const { place, elevationM } = siteOf(group, header.layout, table, file);
    return {
      file,
      ids: group.station ? [group.station] : labels.ids,
      timeMs: group.timeMs ?? labels.timeMs,
      place: place ?? labels.place,
      elevationM: elevationM ?? labels.elevationM,
      levels(note) {
        for (const phrase of notes) note(phrase);
        if (group.unclearTime) note(`its time, "${group.unclearTime}", is unclear: write it as 2023-01-12T00:00Z`);
        const flag = header.layout.surface?.index ?? -1;
        return levelsOf(group.rows, header.layout, table.number, file, note).map((level, row) =>
          parseNumber(group.rows[row]!.cells[flag] ?? '') === 1 ? { ...level, isSurface: true } : level,
        );
      },
    };
  });
}

/** The rows below the header, without comments, rules, remarks and the header's repeats. */
function levelRows(table: TextTable, lines: readonly string[], header: Header, file: string, note: Warn): LevelRow[] {
  const columns = QUANTITY_NAMES.flatMap((name) => header.layout[name]?.index ?? []);
  const headerText = table.rows[header.row]!.cells.join();
  const width = header.headings.findLastIndex((heading) => heading !== '') + 1;
  const rows: LevelRow[] = [];
  const remarks: number[] = [];
  let block = 0;
  for (const row of table.rows.slice(header.firstLevelRow)) {
    const { line } = row;
    if (row.cells.join() === headerText) block++;
    else if (row.cells[0]!.startsWith('#') || row.cells.every(isMissingWord)) continue;
    else if (isRemark(row, header.spans ? undefined : columns)) remarks.push(line);
    else if (isCutShort(lines, line - 1, row.cells.length, Math.min(Math.max(...columns) + 2, width)))
      note(CUT_SHORT_NOTE);
    else if (header.spans) {
      const cells = cellsUnder(header.spans, spansOf(lines[line - 1]!, SPACED_CELL), { file, line });
      rows.push({ line, block, cells: cells.map((cell) => cell.replaceAll('"', '')) });
    } else if (row.cells.slice(header.headings.length).some((cell) => cell !== '')) {
      throw new InputError(
        `The row has ${row.cells.length} cells, and the header has ${header.headings.length}.`,
        'Name every column, and put quotes round a cell that holds the delimiter.',
        { file, line },
      );
    } else rows.push({ ...row, block });
  }
  if (remarks.length > 0)
    note(`skipped text at line ${remarks.slice(0, 3).join(', ')}${remarks.length > 3 ? '…' : ''}`);
  return rows;
}

/** Words, with no number where a level has them. */
function isRemark({ cells }: TextRow, columns: readonly number[] | undefined): boolean {
  const startsNumber = (cell = ''): boolean => /^[-+−–]?[.,]?\p{Nd}/u.test(cell);
  if (!cells.some(startsNumber)) return true;
  if (!columns) return cells.filter(startsNumber).length < Math.min(cells.length / 2, 3);
  const isBlank = columns.every((index) => isMissingWord(cells[index]));
  return isBlank ? cells.filter(Boolean).length < 2 : !columns.some((index) => startsNumber(cells[index]));
}

/** A balloon drifts, so the station is where the lowest row with a position is. */
function siteOf(
  { rows }: LaunchRows,
  layout: Layout,
  table: TextTable,
  file: string,
): Pick<Launch, 'place' | 'elevationM'> {
  const { latitude, longitude, elevation } = layout;
  const site: { place?: Launch['place']; elevationM?: number } = {};
  let lowest = -Infinity;
  for (const { cells, line } of latitude && longitude ? rows : []) {
    const lowness = lownessOf(cells, layout) ?? -Infinity;
    if (site.place && lowness <= lowest) continue;
    const [north, east] = [latitude!, longitude!].map(({ index, heading }) =>
      isMissingWord(cells[index])
        ? undefined
        : (parseDegrees(cells[index]) ?? table.number(cells[index], { line, key: heading })),
    );
    const place = placeOf(north, east);
    if (place) [site.place, lowest] = [place, lowness];
  }
  for (const { cells, line } of elevation ? rows : []) {
    const { index, heading, unit } = elevation!;
    if (isMissingWord(cells[index])) continue;
    const convert = converterOf({ index, heading, unit, units: LENGTH }, { file });
    const heightM = elevationOf(convert(table.number(cells[index], { line, key: heading })!));
    if (heightM !== undefined) site.elevationM = Math.min(heightM, site.elevationM ?? Infinity);
  }
  return site;
}
