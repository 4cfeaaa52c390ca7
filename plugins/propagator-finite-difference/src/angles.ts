/* Which angles matter. The cost of a march goes as the cube of the steepest, so none is carried without a reason. */
import { complex, LIGHT_SPEED_M_PER_S, type PropagationProblem, type Source, type Stop } from 'anaprop/plugin';
import { extremesBetween } from './profile.ts';

export const DEGREE = Math.PI / 180;
const SCAN_STEP_RAD = 0.01 * DEGREE;

export const wavelengthOf = (source: Source): number => LIGHT_SPEED_M_PER_S / source.frequencyHz;
export const wavenumberOf = (source: Source): number => (2 * Math.PI) / wavelengthOf(source);

/** How far from level the pattern reaches, up or down. */
export interface PatternReach {
  /** To 100 dB below its peak, or 40 dB where only the lit beam matters. Steeper waves are left out. */
  readonly faintRad: number;
  /** To 20 dB below its peak. Waves within this get the grid's full accuracy. */
  readonly strongRad: number;
  /** The same, but only downward. */
  readonly strongDownRad: number;
  /** The sum of the angles that are within 3 dB of its peak. */
  readonly beamwidthRad: number;
}

export function patternReach({ source, shadows, refinement }: PropagationProblem): PatternReach {
  const level = Math.round(Math.PI / 2 / SCAN_STEP_RAD) - 1;
  const amplitudes = Array.from({ length: 2 * level + 1 }, (_, index) =>
    complex.abs(source.amplitude((index - level) * SCAN_STEP_RAD)),
  );
  const peak = amplitudes.reduce((a, b) => Math.max(a, b));
  const above = (share: number) => (amplitude: number) => amplitude >= share * peak;
  const downRad = (share: number) => Math.max(level - amplitudes.findIndex(above(share)), 0) * SCAN_STEP_RAD;
  const reachRad = (share: number) =>
    Math.max(downRad(share), (amplitudes.findLastIndex(above(share)) - level) * SCAN_STEP_RAD);
  // A picture does without steep side lobes, which would cost far more than all the rest of it.
  const limitRad = refinement < 1 ? Math.max(reachRad(0.5) + DEGREE, 5 * DEGREE) : Infinity;
  return {
    faintRad: Math.min(reachRad((shadows ? 1e-5 : 0.01) / Math.max(refinement, 1) ** 2), limitRad),
    strongRad: reachRad(0.1),
    strongDownRad: downRad(0.1),
    beamwidthRad: amplitudes.filter(above(Math.SQRT1_2)).length * SCAN_STEP_RAD,
  };
}

/** The steepest straight path from the source to a stop, by way of the ground or over it, and some Fresnel zones more. */
export function sightRad({ source, terrain, refinement }: PropagationProblem, stop: Stop): number {
  const lowestM = extremesBetween(terrain.rangesM, terrain.heightsM, 0, stop.rangeM).least;
  let slope = (source.heightM + stop.topM - 2 * lowestM) / stop.rangeM;
  for (let point = 1; (terrain.rangesM[point] ?? Infinity) < stop.rangeM; point++) {
    slope = Math.max(slope, (terrain.heightsM[point]! - source.heightM) / terrain.rangesM[point]!);
  }
  return Math.atan(slope) + 4 * Math.sqrt((refinement * wavelengthOf(source)) / stop.rangeM);
}

/**
 * The steepest wave that the terrain makes, before this range, and that is worth following. A slope turns a wave
 * through twice its angle. The limit follows the angle at which waves creep round a crest, which goes as ∛λ.
 */
export function scatterRad({ source, terrain, shadows, refinement }: PropagationProblem, rangeM: number): number {
  const { rangesM, heightsM } = terrain;
  let slope = 0;
  for (let point = 1; point < rangesM.length && rangesM[point - 1]! < rangeM; point++) {
    slope = Math.max(
      slope,
      Math.abs(heightsM[point]! - heightsM[point - 1]!) / (rangesM[point]! - rangesM[point - 1]!),
    );
  }
  const limitRad = (shadows ? 5 : 2) * DEGREE * Math.cbrt(1e9 / source.frequencyHz) * Math.sqrt(refinement);
  return Math.min(2 * Math.atan(slope), limitRad);
}

/** How steeply a wave must come down from the crests before a stop, to reach its foot. */
export function descentRad({ terrain }: PropagationProblem, stop: Stop): number {
  let slope = 0;
  for (let point = 1; (terrain.rangesM[point] ?? Infinity) < stop.rangeM; point++) {
    slope = Math.max(slope, (terrain.heightsM[point]! - stop.bottomM) / (stop.rangeM - terrain.rangesM[point]!));
  }
  return Math.atan(slope);
}
