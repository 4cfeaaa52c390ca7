// The unit of a column: as its heading names it, or else as its values show beyond doubt.
import { InputError } from '@anaprop/plugin';
import { HOW_TO_NAME_COLUMNS, type Column } from './headings.ts';
import { HEIGHTS, isAmong, unitsOf } from './names.ts';
import { REFRACTIVE_INDEX, squash, STANDARD_GRAVITY_M_PER_S2, type Unit } from './units.ts';

export type Values = readonly (number | undefined)[];

/** The columns that have been read already, which may show the unit of another. */
export interface Known {
  readonly pressuresHpa?: Values;
  readonly temperaturesC?: Values;
  readonly isFahrenheit?: boolean;
}

/** Below this, real air can hold less than 0.04 g/kg of water, so such values might be in either unit. */
const COLD_C = -30;

export const present = (values: Values = []): number[] => values.filter((value) => value !== undefined);

export function unitOf(column: Column, values: Values, known: Known, file: string): Unit {
  const numbers = present(values);
  if (column.role === 'nUnits' && numbers.length > 0 && numbers.every((value) => value >= 1 && value < 1.001))
    return REFRACTIVE_INDEX;
  const units = unitsOf(column.role)!;
  const spelling = column.unit || (numbers.length > 0 ? spellingByValues(column, values, known, file) : '');
  const unit = spelling === '' ? [...units.values()][0] : units.get(spelling);
  if (unit) return unit;
  const names = [...new Set([...units.values()].map(({ name }) => name))].join(', ');
  throw new InputError(
    `The unit of the column "${column.heading}" is not one that Anaprop knows for it: ${names}.`,
    `If it is one of those, or the wrong column, say so. ${HOW_TO_NAME_COLUMNS}`,
    { file },
  );
}

/** Empty for the usual unit. Kelvin and pascals cannot be mistaken, but a fraction can. */
function spellingByValues({ role, heading }: Column, values: Values, known: Known, file: string): string {
  const numbers = present(values);
  const mostAre = (test: (value: number) => boolean): boolean => numbers.filter(test).length > numbers.length / 2;
  const areAllUnder = (limit: number): boolean => numbers.every((value) => value <= limit);
  const unclear = (limit: number, first: string, second: string) =>
    new InputError(
      `No value in the column "${heading}" is above ${limit}, and it names no unit.`,
      `Write (${first}) or (${second}) after its name, or give the unit in its key. ${HOW_TO_NAME_COLUMNS}`,
      { file },
    );

  // Beside a temperature in Fahrenheit, so are the dew point and its depression.
  if (isAmong(['dewPointC', 'depressionC'], role) && known.isFahrenheit) return 'f';
  if (isAmong(['temperatureC', 'dewPointC'], role)) return mostAre((value) => value > 140) ? 'k' : '';
  if (role === 'pressureHpa') return mostAre((value) => value > 1200) ? 'pa' : '';
  if (role === 'humidityPercent' && areAllUnder(1.05)) throw unclear(1.05, '%', 'fraction');
  if (isAmong(['mixingGPerKg', 'specificGPerKg'], role) && areAllUnder(0.04)) {
    if (present(known.temperaturesC).some((temperatureC) => temperatureC > COLD_C)) return 'kgkg';
    throw unclear(0.04, 'g/kg', 'kg/kg');
  }
  if (isAmong(HEIGHTS, role) && /^z$|geopot(?:ential)?$/.test(squash(heading)))
    return isGeopotential(values, known) ? 'm2s2' : '';
  return '';
}

/** Models and BUFR give a geopotential, which is 9.8 times the height. Pressure falls by e in 6 to 9 km of height. */
function isGeopotential(values: Values, { pressuresHpa = [] }: Known): boolean {
  const pairs = values.flatMap((value, row) =>
    value === undefined || !pressuresHpa[row] ? [] : [[value, pressuresHpa[row]] as const],
  );
  pairs.sort(([first], [second]) => first - second);
  const [lowest, highest] = [pairs[0], pairs.at(-1)];
  if (!lowest || !highest) return false;
  const scaleHeightM = (highest[0] - lowest[0]) / Math.log(lowest[1] / highest[1]) / STANDARD_GRAVITY_M_PER_S2;
  return scaleHeightM > 5000 && scaleHeightM < 10_000;
}
