import { fractionOf, interpolate, intervalOf } from '@anaprop/core';

/**
 * Refractivity along one radial, as plain data: at each range, a weighted sum of a few profiles.
 * It is linear between heights and between ranges, and level beyond the first and last of each.
 */
export interface RefractivitySection {
  /** Ascending, above mean sea level. */
  readonly heightsM: Float64Array;
  /** Each profile has a value at every height. */
  readonly profilesNUnits: readonly Float64Array[];
  /** Ascending from 0. Air that does not change with range has only that one. */
  readonly rangesM: Float64Array;
  /** For each range, a weight for each profile. */
  readonly weights: readonly Float64Array[];
}

export function sectionNUnits(section: RefractivitySection, rangeM: number, heightM: number): number {
  const node = intervalOf(section.rangesM, rangeM);
  const fraction = fractionOf(section.rangesM, node, rangeM);
  const near = section.weights[node]!;
  const far = section.weights[node + 1] ?? near;
  return section.profilesNUnits.reduce((sum, profile, index) => {
    const weight = near[index]! + fraction * (far[index]! - near[index]!);
    return sum + weight * interpolate(section.heightsM, profile, heightM);
  }, 0);
}
