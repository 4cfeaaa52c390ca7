import { InputError, type InputLocation, type Warn } from '@anaprop/core';
import { NumberReader, type TextRow } from '@anaprop/files';
import { converterOf, QUANTITY_NAMES, type Column, type Layout } from './headings.ts';
import type { Level, Measurements, Quantity } from './reader.ts';
import { TEMPERATURE } from './units.ts';

export type ReadNumber = (cell: string | undefined, location?: InputLocation) => number | undefined;

const MISSING_WORD = /^(?:|[-–—−/*.?_]+|#?n\/?a|n\.a\.?|nan|null|none|nil|m|missing|<na>)$/i;
const MISSING_CODES = new Set([-99, -99.9, -99.99, -888, -8888, -32767, -32768]);
const NINES = /^-?9{3,}(?:\.9+)?$/;
const LARGEST_REAL: Measurements = {
  pressureHpa: 1000,
  heightM: 9999,
  geometricHeightM: 9999,
  aboveGroundM: 9999,
  mUnits: 1000,
};
/** NetCDF's and GRIB's fill values. */
const HUGE = 1e19;

export function isMissingWord(cell: string | undefined): boolean {
  return MISSING_WORD.test(cell ?? '');
}

/** A run of nines stands for a missing value, unless the quantity can really have it: 999 hPa, or 9999 m. */
function isMissingCode(value: number, quantity: Quantity, { unit, units }: Column): boolean {
  if (MISSING_CODES.has(value) || Math.abs(value) >= HUGE) return true;
  if (units === TEMPERATURE && (value === 99 || value === 99.9)) return !unit.includes('f');
  const largestReal = (LARGEST_REAL[quantity] ?? 0) * (unit === 'pa' ? 100 : 1);
  return NINES.test(String(value)) && (value < 0 || value > largestReal);
}

/** Reads numbers as `readTable` does, for rows that were split some other way. */
export function numberReaderFor(rows: readonly TextRow[], file: string): ReadNumber {
  const reader = new NumberReader();
  for (const { cells } of rows) for (const cell of cells) reader.learn(cell);
  return (cell = '', location) => {
    const value = reader.read(cell);
    if (typeof value === 'number') return value;
    throw new InputError(value, 'Mend that line, or download the file again.', { file, ...location });
  };
}

/** One level for each row, in the units of `Measurements`. */
export function levelsOf(
  rows: readonly TextRow[],
  layout: Layout,
  number: ReadNumber,
  file: string,
  note: Warn,
): Level[] {
  const levels = rows.map(({ line }): Level => ({ line }));
  const assumed: string[] = [];
  for (const quantity of QUANTITY_NAMES) {
    const column = layout[quantity];
    if (!column) continue;
    const values = rows.map(({ line, cells }) => {
      const cell = cells[column.index];
      if (isMissingWord(cell)) return undefined;
      const value = number(column.units?.has('%') ? cell!.replace(/ ?%$/, '') : cell, { line, key: column.heading })!;
      return isMissingCode(value, quantity, column) ? undefined : value;
    });
    // Beside a temperature in Fahrenheit, so are the dew point and its depression.
    const unit =
      column.unit ||
      (column.units?.has('f') && layout.temperatureC?.unit.includes('f') ? 'F' : '') ||
      unitByValues(
        quantity,
        column,
        values.filter((value) => value !== undefined),
        file,
      );
    if (!column.unit && unit) assumed.push(`${column.heading} in ${unit}`);
    const convert = converterOf({ ...column, unit: unit.toLowerCase().replace('/', '') }, { file });
    values.forEach((value, row) => {
      if (value !== undefined) levels[row]![quantity] = convert(value);
    });
  }
  if (assumed.length > 0) note(`took ${assumed.join(', ')}`);
  return levels;
}

/** The unit of a column whose heading names none. Kelvin and pascals cannot be mistaken, but a fraction can. */
function unitByValues(quantity: Quantity, column: Column, values: readonly number[], file: string): string {
  if (values.length === 0) return '';
  const mostAre = (test: (value: number) => boolean): boolean => values.filter(test).length > values.length / 2;
  const orRefuse = (unit: string, other: string, largestOther: number): string => {
    if (values.some((value) => value > largestOther)) return unit;
    throw new InputError(
      `No value in the column "${column.heading}" is above ${largestOther}, and it names no unit.`,
      `Write (${unit}) or (${other}) after its name.`,
      { file },
    );
  };
  if (column.units === TEMPERATURE) return mostAre((value) => value > 140) ? 'K' : 'C';
  if (quantity === 'depressionC') return 'C';
  if (quantity === 'pressureHpa') return mostAre((value) => value > 1200) ? 'Pa' : 'hPa';
  if (quantity === 'vapourHpa') return 'hPa';
  if (quantity === 'humidityPercent') return orRefuse('%', 'fraction', 1.05);
  if (column.units?.has('gkg')) return orRefuse('g/kg', 'kg/kg', 0.04);
  return column.units?.has('km') ? 'm' : '';
}
