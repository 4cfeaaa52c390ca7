/* A radial as the ray tracer and the propagators see it: on a flattened earth. */
import type { RefractivitySection } from '@anaprop/atmosphere';
import { fractionOf, interpolate, intervalOf } from '@anaprop/core';
import type { TerrainProfile } from '@anaprop/ground';
import type { Medium, Mirror } from '@anaprop/propagation';
import { flatHeightM } from './geometry.ts';
import type { Radial } from './radial.ts';

/** Flattening bends a straight profile. Over a layer this thick, the chord misses it by under 0.001 M-units. */
const THICKEST_LAYER_M = 500;

export interface FlatRadial {
  readonly antennaM: number;
  readonly medium: Medium;
  readonly terrain: TerrainProfile;
  readonly sea: Mirror;
}

/** Flattens the air up to `ceilingM`, which must be above anything that will be asked of it. */
export function flatten(radial: Radial, ceilingM: number): FlatRadial {
  const { earthRadiusM, terrain } = radial;
  const lowestM = terrain.heightsM.reduce((lowest, heightM) => Math.min(lowest, heightM), 0);
  const surfaceAt = (rangeM: number) =>
    rangeM >= terrain.rangesM.at(-1)! ? terrain.surfaces.at(-1) : terrain.surfaces[intervalOf(terrain.rangesM, rangeM)];
  return {
    antennaM: flatHeightM(radial.antennaHeightM, earthRadiusM),
    medium: flattenAir(radial.refractivity, earthRadiusM, lowestM, ceilingM),
    terrain: { ...terrain, heightsM: terrain.heightsM.map((heightM) => flatHeightM(heightM, earthRadiusM)) },
    sea: { heightM: 0, covers: (rangeM) => surfaceAt(rangeM) === 'sea' },
  };
}

/** A height that no ray launched at an elevation, and no absorber over it, reaches within a range. */
export function ceilingOverM(radial: Radial, elevationRad: number, reachM: number): number {
  const climb = Math.tan(Math.min(Math.max(elevationRad, 0) + reachM * 2e-7, 1.2));
  const highestM = radial.terrain.heightsM.reduce(
    (highest, heightM) => Math.max(highest, heightM),
    radial.antennaHeightM,
  );
  return highestM + 1.2 * climb * reachM + 3000;
}

export function groundAtM(terrain: TerrainProfile, rangeM: number): number {
  return interpolate(terrain.rangesM, terrain.heightsM, rangeM);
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
  const profiles = section.profilesNUnits.map(() => new Float64Array(heightsM.length));
  heightsM.forEach((heightM, level) => {
    const below = intervalOf(section.heightsM, heightM);
    const fraction = fractionOf(section.heightsM, below, heightM);
    section.profilesNUnits.forEach((nUnits, index) => {
      profiles[index]![level] = nUnits[below]! + fraction * ((nUnits[below + 1] ?? 0) - nUnits[below]!);
    });
  });

  const mUnits = section.weights.map((weights) => {
    const sum = new Float64Array(heightsM.length);
    profiles.forEach((nUnits, index) => {
      const weight = weights[index]!;
      for (let level = 0; level < sum.length; level++) sum[level]! += weight * nUnits[level]!;
    });
    // m = n·(1 + h/a), of which the paper's eq. 2 is the first order.
    for (let level = 0; level < sum.length; level++)
      sum[level]! += ((1e6 + sum[level]!) * heightsM[level]!) / earthRadiusM;
    return sum;
  });
  return { rangesM: section.rangesM, heightsM: heightsM.map((heightM) => flatHeightM(heightM, earthRadiusM)), mUnits };
}
