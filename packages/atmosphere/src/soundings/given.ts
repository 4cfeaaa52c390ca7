// Checks of a table that gives N or M itself. It often has nothing else, so only its values can show a wrong heading.
import { InputError, type Warn } from '@anaprop/core';
import {
  modifiedUnits,
  refractivityNUnits,
  STANDARD_SCALE_HEIGHT_M,
  STANDARD_SURFACE_N_UNITS,
} from '../refractivity.ts';
import type { SoundingLevel } from './level.ts';

/** From the first level to the last. A strong evaporation duct has about 2, and kilometres read as metres about 40. */
const STEEPEST_N_UNITS_PER_M = 6;
/** Real layers in which N rises, or M falls, are thinner than this. */
const DEEP_M = 1000;
/** N as a share of the standard atmosphere's. At sea level these are 150 and 570, well beyond the driest and wettest air. */
const [LEAST_SHARE, GREATEST_SHARE] = [0.475, 1.8];
const HIGHEST_CHECKED_M = 15_000;
/** Other formulas for N, and rounding, can put it this far below that of dry air. */
const DRY_TOLERANCE_N_UNITS = 10;

/** `levels` ascend, and `given` is the quantity that the table's heading names. */
export function checkGiven(
  levels: readonly SoundingLevel[],
  given: 'N' | 'M',
  earthRadiusM: number,
  file: string,
  warn: Warn,
): void {
  const [lowest, highest] = [levels[0], levels.at(-1)];
  if (!lowest || !highest) return;
  const [depthM, riseNUnits] = [highest.heightM - lowest.heightM, highest.nUnits - lowest.nUnits];
  if (depthM > 0 && Math.abs(riseNUnits) > STEEPEST_N_UNITS_PER_M * depthM) {
    throw new InputError(
      `N changes by ${Math.abs(riseNUnits).toFixed(0)} over the table's ${Number(depthM.toPrecision(3))} m, which no real air does.`,
      'If its heights are not in metres, name their unit, as in height_km.',
      { file },
    );
  }
  if (!isPossible(lowest)) {
    throw new InputError(
      `The lowest level has N = ${lowest.nUnits.toFixed(1)} at ${Math.round(lowest.heightM)} m, which no real air has.`,
      `Check that the column holds ${given}, which near the ground is about 250 to 450.`,
      { file },
    );
  }
  if (depthM < DEEP_M) return;
  if (given === 'N' && riseNUnits > 0)
    warn('its N is greater at the top than at the bottom: if it is M, name it m_units');
  if (given === 'M' && modifiedUnits(riseNUnits, depthM, earthRadiusM) < 0) {
    warn('its M is less at the top than at the bottom: if it is N, name it n_units');
  }
}

function isPossible({ heightM, nUnits, pressureHpa, temperatureC }: SoundingLevel): boolean {
  const dryNUnits =
    pressureHpa === null || temperatureC === null ? 0 : refractivityNUnits(pressureHpa, temperatureC, 0);
  if (nUnits < dryNUnits - DRY_TOLERANCE_N_UNITS) return false;
  const share = nUnits / (STANDARD_SURFACE_N_UNITS * Math.exp(-heightM / STANDARD_SCALE_HEIGHT_M));
  return heightM > HIGHEST_CHECKED_M || (share > LEAST_SHARE && share < GREATEST_SHARE);
}
