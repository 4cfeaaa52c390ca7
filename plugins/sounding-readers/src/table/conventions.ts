// What some programs mean by their headings and do not say, and units that stand in a column of their own.
import { InputError, type TextRow } from '@anaprop/plugin';
import { isMissingWord } from '../columns/cells.ts';
import type { Column } from '../columns/headings.ts';
import { isAmong, unitsOf } from '../columns/names.ts';
import { squash } from '../columns/units.ts';
import type { Title } from '../title/title.ts';

/** The start of the header in Meteomodem's .cor files, and one of its positions, which are in radians. */
const METEOMODEM = { header: /^Time,Altitude,Latitude,Longitude,.*\bPress\b/, radians: /^[+-]0[0-6]\.\d{6}$/ };

export function withConventions(
  columns: readonly Column[],
  headings: readonly string[],
  rows: readonly TextRow[],
  title: Title,
  file: string,
): Column[] {
  const cellsAt = (index: number) =>
    rows.map(({ cells }) => cells[index] ?? '').filter((cell) => cell.toLowerCase() === 'm' || !isMissingWord(cell));
  const isInRadians =
    METEOMODEM.header.test(headings.join()) &&
    [2, 3].every((index) => METEOMODEM.radians.test(cellsAt(index)[0] ?? ''));

  return columns.map((column): Column => {
    const { role, index, unit, namedAs } = column;
    if (unit !== '') return column;
    if (isInRadians && isAmong(['latitude', 'longitude'], role) && namedAs === undefined)
      return { ...column, unit: 'rad' };
    if (role === 'dewPointC' && namedAs === undefined && title.hasHumidityForDewPoint())
      return { ...column, role: 'humidityPercent', unit: '%' };
    if (
      !unitsOf(role) ||
      isAmong(['latitude', 'longitude'], role) ||
      !/^$|units?$|^uom$/.test(squash(headings[index + 1] ?? '-none-'))
    )
      return column;

    const spellings = [...new Set(cellsAt(index + 1).map(squash))].filter((spelling) => /^[\p{L}%]/u.test(spelling));
    if (spellings.length <= 1) return { ...column, unit: spellings[0] ?? '' };
    throw new InputError(
      `The column "${column.heading}" has more than one unit beside it: ${spellings.slice(0, 5).join(', ')}.`,
      'Give the whole column in one unit.',
      { file },
    );
  });
}
