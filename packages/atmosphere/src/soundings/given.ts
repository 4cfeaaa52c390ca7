// A table of N or M has no pressures to check it against, so only its shape can show a wrong heading.
import { InputError, type Warn } from '@anaprop/core';
import { modifiedUnits } from '../refractivity.ts';

interface GivenLevel {
  readonly heightM: number;
  readonly nUnits: number;
}

/** From the first level to the last. A strong evaporation duct has about 2, and kilometres read as metres about 40. */
const STEEPEST_N_UNITS_PER_M = 6;
/** Real layers in which N rises, or M falls, are thinner than this. */
const DEEP_M = 1000;

/** `levels` ascend, and `given` is the quantity that the table's heading names. */
export function checkGiven(
  levels: readonly GivenLevel[],
  given: 'N' | 'M',
  earthRadiusM: number,
  file: string,
  note: Warn,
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
  if (lowest.heightM < 3000 && !(lowest.nUnits > 150 && lowest.nUnits < 520)) {
    note(`its lowest level has N = ${lowest.nUnits.toFixed(1)}, which no real air has`);
  }
  if (depthM < DEEP_M) return;
  if (given === 'N' && riseNUnits > 0)
    note('its N is greater at the top than at the bottom: if it is M, name it m_units');
  if (given === 'M' && modifiedUnits(riseNUnits, depthM, earthRadiusM) < 0) {
    note('its M is less at the top than at the bottom: if it is N, name it n_units');
  }
}
