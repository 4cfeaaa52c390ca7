// Where a launch was, from a table's own columns.
import { InputError, type Place, type Warn } from '@anaprop/plugin';
import { isMissingCode, isMissingWord, type Cells } from '../columns/cells.ts';
import { HOW_TO_NAME_COLUMNS, type Column } from '../columns/headings.ts';
import { unitsOf } from '../columns/names.ts';
import { present, unitOf } from '../columns/unit-of.ts';
import { squash } from '../columns/units.ts';
import { elevationOf, isHemisphere, parseDegrees, placeOf, type Axis } from '../place.ts';
import { nearnessToGround } from './launch-index.ts';

const MINUTES = /^(?:lat(?:itude)?|lon(?:g|gitude)?)?(?:min(?:utes?)?|sec(?:onds?)?)$/;

/** A balloon drifts, so the station is where the lowest row with a position is. */
export function placeIn(
  cells: Cells,
  columns: readonly Column[],
  headings: readonly string[],
  warn: Warn,
): Place | undefined {
  const [latitude, longitude] = ['latitude', 'longitude'].map((axis) => columns.find(({ role }) => role === axis));
  if (!latitude || !longitude) return undefined;
  const nearness = nearnessToGround(columns);
  const rows = cells.rows.map((row) => ({ row, nearness: nearness(row.cells) ?? -Number.MAX_VALUE }));
  let zeros: Place | undefined;
  for (const { row } of rows.sort((first, second) => second.nearness - first.nearness)) {
    const [north, east] = [latitude, longitude].map((column) =>
      degreesIn(row.cells, column, headings, { file: cells.file, line: row.line }),
    );
    const place = placeOf(north, east);
    if (!place) continue;
    // A receiver writes zeros until it has found its satellites, so they count only if no row has anything else.
    if (north === 0 && east === 0) {
      zeros = place;
      continue;
    }
    if (latitude.unit === '' && Math.abs(place.latitude) < Math.PI / 2 && Math.abs(place.longitude) < Math.PI) {
      warn(
        `its position, ${place.latitude}, ${place.longitude}, is in the Gulf of Guinea: if it is in radians, name the columns latitude_rad and longitude_rad`,
      );
    }
    return place;
  }
  return zeros;
}

/** The minutes and the hemisphere may stand in the cells that follow. */
function degreesIn(
  cells: readonly string[],
  column: Column,
  headings: readonly string[],
  location: { file: string; line: number },
): number | undefined {
  const axis = column.role as Axis;
  const cell = cells[column.index];
  if (isMissingWord(cell)) return undefined;
  let [text, next] = [cell!, column.index + 1];
  while (MINUTES.test(squash(headings[next] ?? '')) && /^l/i.test(headings[next]!)) text += ` ${cells[next++] ?? ''}`;
  if (isHemisphere(cells[next] ?? '', axis) && !/wind|^wd|^dd/i.test(headings[next] ?? '')) text += ` ${cells[next]!}`;

  const value = parseDegrees(text, axis);
  if (value !== undefined && isMissingCode(value, column) && !/[a-z]/i.test(text)) return undefined;
  // A hemisphere in the cell outranks the one in the heading.
  const convert = /[nsew]/i.test(text.replace(/\de[-+]?\d/i, ''))
    ? undefined
    : unitsOf(axis)!.get(column.unit)?.convert;
  const degrees = value === undefined ? undefined : (convert?.(value) ?? value);
  if (degrees !== undefined && Math.abs(degrees) <= (axis === 'latitude' ? 90 : 360)) return degrees;
  throw new InputError(
    `${JSON.stringify(text.slice(0, 40))} is not a ${axis}.`,
    `Write degrees, as in -33.95 or 33°57' S, and check that latitude and longitude are not swapped. ${HOW_TO_NAME_COLUMNS}`,
    { ...location, key: column.heading },
  );
}

export function elevationIn(cells: Cells, columns: readonly Column[]): number | undefined {
  const column = columns.find(({ role }) => role === 'elevation');
  if (!column) return undefined;
  const values = cells.valuesOf(column);
  const { convert } = unitOf(column, values, {}, cells.file);
  const heightsM = present(present(values).map((value) => elevationOf(convert(value))));
  return heightsM.length > 0 ? heightsM.reduce((lowest, heightM) => Math.min(lowest, heightM)) : undefined;
}
