// Turns one launch's rows, and the title above them, into its levels and its place.
import {
  isInputError,
  type Ascent,
  type ColumnTaken,
  type LaunchContext,
  type ReportedLevel,
  type SoundingFile,
  type TextRow,
} from '@anaprop/plugin';
import { Cells } from '../columns/cells.ts';
import type { Column } from '../columns/headings.ts';
import { columnTaken, levelsOf } from '../columns/levels.ts';
import { HEIGHTS, isAmong, isQuantity, REFRACTIVITIES, unitsOf, type Role } from '../columns/names.ts';
import { unclearTime } from '../title/time.ts';
import type { Title } from '../title/title.ts';
import { withConventions } from './conventions.ts';
import { headingsNotUnderstood } from './find-header.ts';
import type { Header } from './header.ts';
import type { IndexedLaunch } from './launch-index.ts';
import { elevationIn, placeIn } from './site.ts';

export interface Table {
  readonly file: SoundingFile;
  readonly header: Header;
  readonly columns: readonly Column[];
  readonly lastLine: number;
}

export function ascentOf(
  rows: TextRow[],
  launch: IndexedLaunch,
  title: Title,
  table: Table,
  context: LaunchContext,
): Ascent {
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
  const has = (...roles: Role[]): boolean => quantities.some(({ gives }) => roles.includes(gives));
  if (!has('pressureHpa')) setSurfacePressure(levels, title);
  // What was not found is derived, but it may be there under a heading that was not understood.
  const unknown = headingsNotUnderstood(header);
  if (unknown && !has(...HEIGHTS)) context.note(`found no heights, and did not understand the headings ${unknown}`);
  if (unknown && !has(...REFRACTIVITIES) && !columns.some(({ role }) => role === 'pressureHpa')) {
    context.warn(
      `if its pressure is under one of the headings ${unknown}, name it with --column or atmosphere.columns`,
    );
  }
  if (launch.timeMs === undefined) warnOfSerialDate(rows, columns, context);

  const isUsed = {
    station: launch.station !== '',
    time: launch.timeMs !== undefined,
    place: placeInColumns !== undefined,
  };
  return {
    levels,
    elevationM,
    place: context.place ?? placeInColumns ?? title.place(context.warn),
    columns: [...quantities, ...launchColumns(columns, isUsed)],
  };
}

/** A spreadsheet may save a date as its count of days. A count of seconds would grow by more than 1 in a launch. */
function warnOfSerialDate(rows: readonly TextRow[], columns: readonly Column[], { warn }: LaunchContext): void {
  const { index = -1 } = columns.find(({ role }) => isAmong(['time', 'date'], role)) ?? {};
  const [first = '', last = ''] = [rows[0], rows.at(-1)].map((row) => row?.cells[index]);
  if (/^[1-6]\d{4}(?:\.|$)/.test(first) && Math.abs(Number(last) - Number(first)) < 1) warn(unclearTime(first));
}

/** Without a pressure sensor, the pressure that the title gives for the ground is the only one that was measured. */
function setSurfacePressure(levels: readonly ReportedLevel[], title: Title): void {
  const heightOf = (level: ReportedLevel) =>
    level.heightM ?? level.geometricHeightM ?? level.aboveGroundM ?? Number.MAX_VALUE;
  const [lowest] = levels
    .filter(({ temperatureC }) => temperatureC !== undefined)
    .sort((first, second) => heightOf(first) - heightOf(second));
  if (lowest) lowest.pressureHpa = title.surfacePressureHpa();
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
