/* What the formulas share: each gives one profile, which holds over the whole map. */
import type { AtmosphereModel, RefractivityProfile } from '@anaprop/plugin';

/** A formula holds from below the lowest land to above any beam. */
export const BOTTOM_M = -500;
export const TOP_M = 200_000;

export const surfaceMUnitsSchema = {
  type: 'number',
  description: 'M at sea level.',
  minimum: 0,
  maximum: 1000,
  default: 330,
};

export function uniformAir(description: string, profile: RefractivityProfile): AtmosphereModel {
  return { source: { kind: 'formula', description }, spacingM: Infinity, refractivityAt: () => profile };
}

/** The profile of N for a formula of M that is linear between some levels: N = M − 10⁶·h/a (Heo et al., eq. 2). */
export function profileOfModified(
  levelsM: readonly number[],
  mUnitsAt: (heightM: number) => number,
  earthRadiusM: number,
): RefractivityProfile {
  const at = (heightM: number): number => mUnitsAt(heightM) - (1e6 * heightM) / earthRadiusM;
  const heightsM = Float64Array.from(new Set([BOTTOM_M, ...levelsM, TOP_M])).sort();
  return { heightsM, nUnits: heightsM.map(at), at };
}
