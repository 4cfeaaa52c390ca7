// From columns to levels. Where headings leave a choice, the values decide it, or else the user is asked.
import { InputError, type Ascent, type ColumnTaken, type ReportedLevel } from '@anaprop/plugin';
import { hasKnownUnit, HOW_TO_NAME_COLUMNS, type Column } from './headings.ts';
import { HEIGHTS, HUMIDITIES, isAmong, REFRACTIVITIES, type Quantity } from './names.ts';
import { present, unitOf, type Known, type Values } from './unit-of.ts';
import type { Unit } from './units.ts';

/** Whatever holds one launch's numbers: rows of text, or the variables of a NetCDF file. */
export interface ColumnSource {
  readonly file: string;
  readonly rows: readonly { readonly line?: number }[];
  valuesOf(column: Column, options?: { isLenient?: boolean }): Values;
}

interface ReadColumn {
  readonly column: Column;
  readonly unit: Unit;
  /** In the unit of the quantity's name. */
  readonly values: Values;
}

/** The values that a column of each quantity must mostly lie within, and how closely two sensors of it agree. */
const USUAL: Record<Quantity, readonly [lowest: number, highest: number, agreement: number]> = {
  pressureHpa: [0.01, 1100, 3],
  heightM: [-1000, 60_000, 50],
  geometricHeightM: [-1000, 60_000, 50],
  aboveGroundM: [-100, 60_000, 50],
  temperatureC: [-120, 60, 1],
  dewPointC: [-150, 40, 2],
  depressionC: [-1, 100, 2],
  vapourHpa: [0, 75, 1],
  humidityPercent: [0, 110, 5],
  mixingGPerKg: [0, 50, 1],
  specificGPerKg: [0, 50, 1],
  nUnits: [0, 600, 3],
  mUnits: [100, 10_000, 3],
};
/** A column that never passes this may be a mixing ratio or a wind as well as a relative humidity. */
const CLEARLY_PERCENT = 40;

/**
 * One level for each row, and the columns that were taken.
 * @param hasElevation Whether the station's elevation is known, from which heights can be derived.
 */
export function levelsOf(
  source: ColumnSource,
  columns: readonly Column[],
  hasElevation = false,
): Required<Pick<Ascent, 'levels' | 'columns'>> {
  const pressure = readQuantity('pressureHpa', columns, source, {});
  const temperature = readQuantity('temperatureC', columns, source, { pressuresHpa: pressure?.values });
  const known = {
    pressuresHpa: pressure?.values,
    temperaturesC: temperature?.values,
    isFahrenheit: temperature?.unit.name === '°F',
  };
  const readAll = (quantities: readonly Quantity[], among: readonly Column[]): ReadColumn[] =>
    quantities.flatMap((quantity) => readQuantity(quantity, among, source, known) ?? []);

  // A column that is not needed must not get a table refused: `n` may count satellites, and `q` may be a flag.
  const clear = columns.filter((column) => !column.isDoubtful && hasKnownUnit(column));
  let moisture = temperature ? readAll(HUMIDITIES, clear) : [];
  if (temperature && moisture.length === 0) {
    const borneOut = columns.filter(
      (column) => isAmong(HUMIDITIES, column.role) && (!column.isDoubtful || fits(column, source, known)),
    );
    // A weather model's r is relative to ice in the cold, so its q is the better of the two.
    moisture = readAll(HUMIDITIES, borneOut).slice(-1);
  }
  const refractivity = readAll(REFRACTIVITIES, moisture.length > 0 ? clear : columns);

  // Heights that follow from pressure and a known elevation are better than a GPS receiver's near the ground.
  const hasColumn = columns.some((column) => column.role === 'heightM');
  let height: ReadColumn | undefined;
  for (const quantity of hasColumn && hasElevation && pressure ? HEIGHTS.slice(0, 1) : HEIGHTS) {
    height ??= readQuantity(quantity, columns, source, known);
  }

  const taken = [pressure, height, temperature, ...moisture, ...refractivity].filter((read) => read !== undefined);
  const levels = source.rows.map(({ line }): ReportedLevel => ({ line }));
  for (const { column, values } of taken) {
    values.forEach((value, row) => {
      if (value !== undefined) levels[row]![column.role as Quantity] = value;
    });
  }
  return { levels, columns: taken.map(({ column, unit }) => columnTaken(column, unit.name)) };
}

export function columnTaken({ role, heading, namedAs }: Column, unit?: string): ColumnTaken {
  return { gives: role as ColumnTaken['gives'], heading, unit, namedAs };
}

/** Undefined if no column has a value of the quantity, unless the user named one. */
function readQuantity(
  quantity: Quantity,
  columns: readonly Column[],
  source: ColumnSource,
  known: Known,
): ReadColumn | undefined {
  const candidates = columns.filter(({ role }) => role === quantity);
  const column = candidates.length > 1 ? choose(candidates, source, known) : candidates[0];
  const read = column && readColumn(column, source, known, false);
  return read && (column.namedAs !== undefined || present(read.values).length > 0) ? read : undefined;
}

function readColumn(column: Column, source: ColumnSource, known: Known, isLenient: boolean): ReadColumn {
  const written = source.valuesOf(column, { isLenient });
  const unit = unitOf(column, written, known, source.file);
  return { column, unit, values: written.map((value) => (value === undefined ? undefined : unit.convert(value))) };
}

function choose(candidates: readonly Column[], source: ColumnSource, known: Known): Column {
  const [best, ...others] = candidates.filter((column) => fits(column, source, known));
  if (!best) return candidates[0]!;
  const values = readColumn(best, source, known, true).values;
  const rival = others.find((other) => {
    if (other.rank !== best.rank) return false;
    const gaps = present(
      readColumn(other, source, known, true).values.map((value, row) =>
        value === undefined || values[row] === undefined ? undefined : Math.abs(value - values[row]),
      ),
    );
    return gaps.filter((gap) => gap > USUAL[best.role as Quantity][2]).length > gaps.length / 2;
  });
  if (!rival) return best;
  const [first, second] = [best, rival].map(({ heading, index }) => `"${heading}" (column ${index + 1})`);
  throw new InputError(
    `Two columns could be the same quantity, and their values differ: ${first!} and ${second!}.`,
    `Say which to use, by its heading or its number. ${HOW_TO_NAME_COLUMNS}`,
    { file: source.file },
  );
}

/** Whether a column's values could be those of its quantity. */
function fits(column: Column, source: ColumnSource, known: Known): boolean {
  let values: Values;
  try {
    values = readColumn(column, source, known, true).values;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
  const numbers = present(values);
  const [lowest, highest] = USUAL[column.role as Quantity];
  const isInRange = numbers.filter((value) => value >= lowest && value <= highest).length > 0.75 * numbers.length;
  if (!isInRange) return false;
  if (column.role === 'temperatureC') return !(column.heading === 't' && isClock(values, known));
  if (!column.isDoubtful) return true;
  if (column.role === 'humidityPercent') return numbers.some((value) => value > CLEARLY_PERCENT);
  // A flag takes a few whole values.
  return new Set(numbers).size > Math.min(2, numbers.length - 1) || !numbers.every(Number.isInteger);
}

/** Time runs on with every row as the balloon climbs, and the air does not keep warming. */
function isClock(values: Values, { pressuresHpa }: Known): boolean {
  const [times, pressures] = [present(values), present(pressuresHpa)];
  const climbs = pressures.length === 0 || pressures[0]! > pressures.at(-1)!;
  const upward = climbs ? times : times.toReversed();
  return upward.length > 1 && upward.every((time, row) => row === 0 || time > upward[row - 1]!);
}
