import { fractionOf, interpolate, intervalOf } from '@anaprop/core';

/**
 * Refractivity along one radial, as plain data that can be sent to a worker. It is linear between heights and between
 * ranges, and constant beyond the first and last of each.
 */
export interface RefractivitySection {
  /** Ascending, above mean sea level. */
  readonly heightsM: Float64Array;
  /** Each profile has a value at every height. */
  readonly profilesNUnits: readonly Float64Array[];
  /** Ascending from 0. Air that does not change with range has only that one. */
  readonly rangesM: Float64Array;
  /**
   * For each range, a weight for each profile: a few soundings serve every range of every radial this way.
   * Without weights there is one profile for each range, as a weather model gives them.
   */
  readonly weights?: readonly Float64Array[];
}

export function sectionNUnits(section: RefractivitySection, rangeM: number, heightM: number): number {
  const { heightsM, profilesNUnits, rangesM, weights } = section;
  const atNode = (node: number): number =>
    weights
      ? profilesNUnits.reduce(
          (sum, profile, index) => sum + weights[node]![index]! * interpolate(heightsM, profile, heightM),
          0,
        )
      : interpolate(heightsM, profilesNUnits[node]!, heightM);
  const node = intervalOf(rangesM, rangeM);
  const fraction = fractionOf(rangesM, node, rangeM);
  const near = atNode(node);
  return fraction === 0 ? near : near + fraction * (atNode(node + 1) - near);
}
