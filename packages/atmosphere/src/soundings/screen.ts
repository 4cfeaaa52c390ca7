import { InputError, type Warn } from '@anaprop/core';
import { COLUMN_BOTTOM_M, COLUMN_TOP_M } from '../column.ts';
import { HUMIDITIES } from '../readers/headings.ts';
import type { Level, Quantity } from '../readers/reader.ts';
import { saturationVapourHpa } from '../refractivity.ts';
import { vapourOf } from './humidity.ts';
import { counted } from './notes.ts';

/** Each quantity's name, unit, and the values that air on earth can have. */
const POSSIBLE: Record<Quantity, readonly [name: string, unit: string, lowest: number, highest: number]> = {
  pressureHpa: ['pressure', 'hPa', 0.001, 1100],
  heightM: ['height', 'm', 2 * COLUMN_BOTTOM_M, COLUMN_TOP_M],
  geometricHeightM: ['height', 'm', 2 * COLUMN_BOTTOM_M, COLUMN_TOP_M],
  aboveGroundM: ['height', 'm', COLUMN_BOTTOM_M, COLUMN_TOP_M],
  temperatureC: ['temperature', '°C', -120, 60],
  dewPointC: ['dew point', '°C', -150, 40],
  depressionC: ['dew point depression', '°C', -1, 100],
  vapourHpa: ['vapour pressure', 'hPa', 0, 75],
  humidityPercent: ['relative humidity', '%', 0, 110],
  mixingGPerKg: ['mixing ratio', 'g/kg', 0, 50],
  specificGPerKg: ['specific humidity', 'g/kg', 0, 50],
  nUnits: ['N', 'N-units', -10_000, 1000],
  mUnits: ['M', 'M-units', -10_000, 50_000],
};

/** Beyond this share of a column, the fault is in the column and not in a few of its values. */
const MOST_IMPOSSIBLE_SHARE = 0.25;
/** These are codes for a missing height where they recur. */
const HEIGHT_CODES = [999, 9999];

/** The levels without their impossible values. */
export function screen(reported: readonly Level[], file: string, note: Warn): Level[] {
  const levels = reported.map((level) => ({ ...level }));
  for (const code of HEIGHT_CODES) {
    const coded = levels.filter((level) => level.heightM === code);
    if (new Set(coded.map((level) => Math.round(level.pressureHpa ?? 0))).size > 2)
      for (const level of coded) level.heightM = undefined;
  }

  const reject = (faulty: Level[], total: number, what: string, example: string): void => {
    const { line } = faulty[0]!;
    if (faulty.length > MOST_IMPOSSIBLE_SHARE * total) {
      throw new InputError(
        `${faulty.length} of ${total} values of ${what} are impossible, such as ${example}.`,
        "Check that the column's heading gives its true name and unit, and leave missing values blank.",
        { file, line },
      );
    }
    note(
      `ignored ${counted(faulty.length, 'impossible value')} of ${what} (${example}${line ? ` at line ${line}` : ''})`,
    );
  };

  for (const quantity of Object.keys(POSSIBLE) as Quantity[]) {
    const [name, unit, lowest, highest] = POSSIBLE[quantity];
    const given = levels.filter((level) => level[quantity] !== undefined);
    const faulty = given.filter((level) => !(level[quantity]! >= lowest && level[quantity]! <= highest));
    if (faulty.length > 0)
      reject(faulty, given.length, name, `${Number(faulty[0]![quantity]!.toPrecision(6))} ${unit}`);
    for (const level of faulty) level[quantity] = undefined;
  }

  const humid = levels.filter((level) => vapourOf(level) !== undefined);
  const wet = humid.filter(isBeyondSaturation);
  if (wet.length > 0)
    reject(wet, humid.length, 'humidity', `more than saturation at ${wet[0]!.temperatureC!.toFixed(1)} °C`);
  for (const level of wet) for (const quantity of HUMIDITIES) level[quantity] = undefined;
  return levels;
}

/** Sensors read a little over in cloud, and rounding matters in the cold. */
function isBeyondSaturation(level: Level): boolean {
  return vapourOf(level)! > 1.15 * saturationVapourHpa(level.temperatureC!, level.pressureHpa!) + 0.02;
}
