import { fractionOf, interpolate, intervalOf } from '@anaprop/core';
import type { Medium } from './propagator.ts';

/** The medium's profile at a range, in M-units at each of its heights. Do not change it: it may be the medium's own. */
export function profileAt(medium: Medium, rangeM: number): Float64Array {
  const node = intervalOf(medium.rangesM, rangeM);
  const fraction = fractionOf(medium.rangesM, node, rangeM);
  const near = medium.mUnits[node]!;
  if (fraction === 0) return near;
  const far = medium.mUnits[node + 1]!;
  const profile = new Float64Array(near.length);
  for (let level = 0; level < near.length; level++) {
    profile[level] = near[level]! + fraction * (far[level]! - near[level]!);
  }
  return profile;
}

export function mUnitsAt(medium: Medium, rangeM: number, heightM: number): number {
  const node = intervalOf(medium.rangesM, rangeM);
  const fraction = fractionOf(medium.rangesM, node, rangeM);
  const level = intervalOf(medium.heightsM, heightM);
  const share = fractionOf(medium.heightsM, level, heightM);
  const near = withinLayer(medium.mUnits[node]!, level, share);
  if (fraction === 0) return near;
  return near + fraction * (withinLayer(medium.mUnits[node + 1]!, level, share) - near);
}

function withinLayer(profile: Float64Array, level: number, share: number): number {
  return share === 0 ? profile[level]! : profile[level]! + share * (profile[level + 1]! - profile[level]!);
}

/** The modified refractive index m. */
export function indexAt(medium: Medium, rangeM: number, heightM: number): number {
  return 1 + 1e-6 * mUnitsAt(medium, rangeM, heightM);
}

/**
 * The least M between two heights, at any range. How far it lies under the antenna's M decides which rays are trapped.
 */
export function leastMUnits(medium: Medium, bottomM: number, topM: number): number {
  const { heightsM } = medium;
  const first = intervalOf(heightsM, bottomM) + 1;
  let least = Infinity;
  for (const profile of medium.mUnits) {
    least = Math.min(least, interpolate(heightsM, profile, bottomM), interpolate(heightsM, profile, topM));
    for (let level = first; heightsM[level]! < topM; level++) least = Math.min(least, profile[level]!);
  }
  return least;
}

/** The angle that a level ray gains from a rise in M, by Snell's law for small angles. It is 0 for a fall. */
export function snellAngleRad(riseMUnits: number): number {
  return Math.sqrt(2e-6 * Math.max(riseMUnits, 0));
}
