/* A radial as the ray tracer and the propagators see it: on a flattened earth. */
import type { RefractivitySection } from '@anaprop/atmosphere';
import { resample } from '@anaprop/core';
import type { TerrainProfile } from '@anaprop/ground';
import { surfaceAt, traceRay, type Medium, type Mirror } from '@anaprop/propagation';
import { flatHeightM } from './geometry.ts';
import type { Radial } from './radial.ts';

/** Flattening bends a straight profile. Over a layer this thick, the chord misses it by under 0.001 M-units. */
const THICKEST_LAYER_M = 500;
const STEEPEST_RAD = Math.PI / 4;

export interface FlatRadial {
  readonly antennaM: number;
  readonly medium: Medium;
  readonly terrain: TerrainProfile;
  readonly sea: Mirror;
}

/**
 * Flattens a radial, with enough air for a ray launched at an elevation to stay a clearance under its top.
 * The whole column would cost more than the ray itself.
 */
export function flatten(radial: Radial, elevationRad: number, reachM: number, clearanceM: number): FlatRadial {
  const launchRad = Math.min(Math.abs(elevationRad), STEEPEST_RAD);
  for (let climbM = reachM * Math.tan(launchRad + reachM * 1e-7) + 100; ; climbM *= 2) {
    const flat = flattenUpTo(radial, radial.antennaHeightM + climbM + clearanceM);
    const { heightsM } = traceRay(flat.medium, flat.antennaM, launchRad, reachM, flat.sea);
    const ceilingM = flat.medium.heightsM.at(-1)! - clearanceM / 2;
    if (climbM > 4 * reachM || heightsM.every((heightM) => heightM < ceilingM)) return flat;
  }
}

function flattenUpTo(radial: Radial, ceilingM: number): FlatRadial {
  const { earthRadiusM, terrain } = radial;
  const lowestM = terrain.heightsM.reduce((lowest, heightM) => Math.min(lowest, heightM), 0);
  return {
    antennaM: flatHeightM(radial.antennaHeightM, earthRadiusM),
    medium: flattenAir(radial.refractivity, earthRadiusM, lowestM, ceilingM),
    terrain: { ...terrain, heightsM: terrain.heightsM.map((heightM) => flatHeightM(heightM, earthRadiusM)) },
    sea: { heightM: 0, covers: (rangeM) => surfaceAt(terrain, rangeM) === 'sea' },
  };
}

function levelsBetween(sectionHeightsM: Float64Array, bottomM: number, topM: number): Float64Array {
  const levelsM = [bottomM];
  const extendTo = (heightM: number) => {
    const fromM = levelsM.at(-1)!;
    const layers = Math.ceil((heightM - fromM) / THICKEST_LAYER_M);
    for (let layer = 1; layer < layers && levelsM.at(-1)! < topM; layer++) {
      levelsM.push(fromM + ((heightM - fromM) * layer) / layers);
    }
    if (levelsM.at(-1)! < topM) levelsM.push(heightM);
  };
  for (const heightM of sectionHeightsM) if (heightM > levelsM.at(-1)! + 1e-9) extendTo(heightM);
  extendTo(topM);
  return Float64Array.from(levelsM);
}

function flattenAir(section: RefractivitySection, earthRadiusM: number, bottomM: number, topM: number): Medium {
  const heightsM = levelsBetween(section.heightsM, bottomM, topM);
  const profiles = section.profilesNUnits.map((nUnits) => resample(section.heightsM, nUnits, heightsM));
  const mUnits = section.weights.map((weights) => {
    const sum = new Float64Array(heightsM.length);
    profiles.forEach((nUnits, index) => addScaled(sum, nUnits, weights[index]!));
    // m = n·(1 + h/a), of which the paper's eq. 2 is the first order.
    for (let level = 0; level < sum.length; level++)
      sum[level]! += ((1e6 + sum[level]!) * heightsM[level]!) / earthRadiusM;
    return sum;
  });
  return { rangesM: section.rangesM, heightsM: heightsM.map((heightM) => flatHeightM(heightM, earthRadiusM)), mUnits };
}

function addScaled(sum: Float64Array, values: Float64Array, weight: number): void {
  for (let level = 0; level < sum.length; level++) sum[level]! += weight * values[level]!;
}
