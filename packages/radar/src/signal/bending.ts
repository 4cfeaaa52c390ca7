/* The air's bending of a path, smoothed so that exactly one path joins any two points. */
import { sectionNUnits } from '@anaprop/atmosphere';
import { groundAtM } from '@anaprop/propagation';
import type { Radial } from '../radial.ts';

/** ITU-R P.452 takes the earth's effective radius from the fall of N over the lowest kilometre. */
const LAYER_M = 1000;
/** An evaporation duct lies below this, and says nothing of the air above it. */
export const SURFACE_LAYER_M = 100;
/** The effective earth is at most four times as large as the true one, so that no path is trapped. */
const LEAST_SHARE_OF_CURVATURE = 0.25;
const STEP_M = 250;
const STEPS = 120;

/** How fast a level ray's slope grows over the flattened earth, per metre of range: 1/(effective radius). */
export interface Bending {
  /** In the lowest kilometre, which sets the horizon. */
  readonly nearGroundPerM: number;
  perMAt(heightM: number): number;
}

/** From the air over the radar. */
export function bendingOf({ refractivity, terrain, earthRadiusM }: Radial): Bending {
  const lowestM = groundAtM(terrain, 0) + SURFACE_LAYER_M;
  const bendsPerM = Float64Array.from({ length: STEPS }, (_, step) => {
    const bottomM = lowestM + step * STEP_M;
    const riseNUnits = sectionNUnits(refractivity, 0, bottomM + LAYER_M) - sectionNUnits(refractivity, 0, bottomM);
    return Math.max(1 / earthRadiusM + (1e-6 * riseNUnits) / LAYER_M, LEAST_SHARE_OF_CURVATURE / earthRadiusM);
  });
  return {
    nearGroundPerM: bendsPerM[0]!,
    perMAt(heightM) {
      const step = Math.round((heightM - lowestM - LAYER_M / 2) / STEP_M);
      return step < STEPS ? bendsPerM[Math.max(step, 0)]! : 1 / earthRadiusM;
    },
  };
}
