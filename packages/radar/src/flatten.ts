/* A radial as the ray tracer and the propagators see it: on a flattened earth. */
import type { RefractivitySection } from '@anaprop/atmosphere';
import { resample } from '@anaprop/core';
import type { TerrainProfile } from '@anaprop/ground';
import {
  surfaceAt,
  traceRay,
  type LazyMedium,
  type Medium,
  type Mirror,
  type Ray,
  type RayMedium,
} from '@anaprop/propagation';
import { flatHeightM } from './geometry.ts';
import type { Radial } from './radial.ts';

/**
 * Flattening curves a linear profile slightly. In a layer this thick, a straight line is still right to 0.001 M-units.
 */
const THICKEST_LAYER_M = 500;
const STEEPEST_RAD = Math.PI / 4;

export interface FlatRadial<Air extends RayMedium = Medium> {
  readonly antennaM: number;
  readonly medium: Air;
  readonly terrain: TerrainProfile;
  readonly sea: Mirror;
}

/**
 * Flattens a radial, with enough air that a ray launched at an elevation stays `clearanceM` or so under its top.
 * Flattening the air to its full height would cost more than tracing the ray.
 */
export function flatten(radial: Radial, elevationRad: number, reachM: number, clearanceM: number): FlatRadial {
  const launchRad = Math.min(Math.abs(elevationRad), STEEPEST_RAD);
  for (let climbM = likelyClimbM(launchRad, reachM); ; climbM *= 2) {
    const flat = flattenUpTo(radial, radial.antennaHeightM + climbM + clearanceM);
    const ray = traceRay(flat.medium, flat.antennaM, launchRad, reachM, flat.sea);
    if (climbM > 4 * reachM || staysUnderTop(ray, flat, clearanceM / 2)) return flat;
  }
}

/** A generous first guess at how far a ray climbs over the flattened earth. It is more than the climb in a vacuum. */
export function likelyClimbM(elevationRad: number, reachM: number): number {
  return reachM * Math.tan(Math.min(Math.abs(elevationRad), STEEPEST_RAD) + reachM * 1e-7) + 100;
}

export function staysUnderTop(ray: Ray, { medium }: FlatRadial<RayMedium>, clearanceM: number): boolean {
  const ceilingM = medium.heightsM.at(-1)! - clearanceM;
  for (const heightM of ray.heightsM) if (heightM >= ceilingM) return false;
  return true;
}

export type AirAndGround = Pick<Radial, 'antennaHeightM' | 'earthRadiusM' | 'refractivity' | 'terrain'>;

/** Flattens a radial's ground, and its air up to a height above sea level or a little more. */
export function flattenUpTo(radial: AirAndGround, ceilingM: number): FlatRadial {
  return flattenWith(flattenAir, radial, ceilingM);
}

/** The same for a few rays alone: the profiles are weighted only where they pass. The air may go far higher. */
export function flattenLazilyUpTo(radial: AirAndGround, ceilingM: number): FlatRadial<LazyMedium> {
  return flattenWith(flattenAirLazily, radial, ceilingM);
}

function flattenWith<Air extends RayMedium>(
  mediumOf: (section: RefractivitySection, earthRadiusM: number, bottomM: number, topM: number) => Air,
  radial: AirAndGround,
  ceilingM: number,
): FlatRadial<Air> {
  const { earthRadiusM, refractivity, terrain } = radial;
  const ground = flatGroundOf(terrain, earthRadiusM);
  return {
    antennaM: flatHeightM(radial.antennaHeightM, earthRadiusM),
    medium: mediumOf(refractivity, earthRadiusM, ground.lowestM, ceilingM),
    terrain: ground.flat,
    sea: { heightM: 0, covers: (rangeM) => surfaceAt(terrain, rangeM) === 'sea' },
  };
}

/** An azimuth's ground is flattened again for each of its airs and elevations, so the last is kept. */
let lastGround: { given: TerrainProfile; earthRadiusM: number; flat: TerrainProfile; lowestM: number } | undefined;

function flatGroundOf(given: TerrainProfile, earthRadiusM: number) {
  if (lastGround?.given === given && lastGround.earthRadiusM === earthRadiusM) return lastGround;
  const flat = { ...given, heightsM: given.heightsM.map((heightM) => flatHeightM(heightM, earthRadiusM)) };
  const lowestM = given.heightsM.reduce((lowest, heightM) => Math.min(lowest, heightM), 0);
  return (lastGround = { given, earthRadiusM, flat, lowestM });
}

/** The section's own heights, with thick layers divided. Raising the top adds levels and moves none. */
function levelsBetween(sectionHeightsM: Float64Array, bottomM: number, topM: number): Float64Array {
  const levelsM = [bottomM];
  let lastM = bottomM;
  for (const heightM of sectionHeightsM) {
    if (heightM <= lastM + 1e-9) continue;
    const fromM = lastM;
    const layers = Math.ceil((heightM - fromM) / THICKEST_LAYER_M);
    for (let layer = 1; layer <= layers && lastM < topM; layer++) {
      lastM = layer < layers ? fromM + ((heightM - fromM) * layer) / layers : heightM;
      levelsM.push(lastM);
    }
  }
  while (lastM < topM) levelsM.push((lastM += THICKEST_LAYER_M));
  return Float64Array.from(levelsM);
}

/** m = n·(1 + h/a), of which the paper's eq. 2 is the first order. */
const mUnitsOf = (nUnits: number, heightInRadii: number) => nUnits + (1e6 + nUnits) * heightInRadii;

/** A section's profiles on the levels of a flattened medium. */
interface Levels {
  readonly earthRadiusM: number;
  readonly trueHeightsM: Float64Array;
  readonly heightsInRadii: Float64Array;
  readonly heightsM: Float64Array;
  /** Every profile's value at the first level, then at the second, and so on. */
  readonly nUnits: Float64Array;
}

/** Sections of soundings share their profiles, and so these. */
const knownLevels = new WeakMap<object, Levels>();

function levelsOf(section: RefractivitySection, earthRadiusM: number, bottomM: number, topM: number): Levels {
  const { profilesNUnits } = section;
  const known = knownLevels.get(profilesNUnits);
  const isKnown = known?.earthRadiusM === earthRadiusM && known.trueHeightsM[0] === bottomM;
  if (isKnown && known.trueHeightsM.at(-1)! >= topM) return known;
  const trueHeightsM = levelsBetween(section.heightsM, bottomM, topM);
  const nUnits = new Float64Array(trueHeightsM.length * profilesNUnits.length);
  profilesNUnits.forEach((profile, index) => {
    const values = resample(section.heightsM, profile, trueHeightsM);
    for (let level = 0; level < values.length; level++) nUnits[level * profilesNUnits.length + index] = values[level]!;
  });
  const heightsM = trueHeightsM.map((heightM) => flatHeightM(heightM, earthRadiusM));
  const heightsInRadii = trueHeightsM.map((heightM) => heightM / earthRadiusM);
  const levels = { earthRadiusM, trueHeightsM, heightsInRadii, heightsM, nUnits };
  knownLevels.set(profilesNUnits, levels);
  return levels;
}

class LazyAir implements LazyMedium {
  readonly rangesM: Float64Array;
  readonly heightsM: Float64Array;
  private readonly weights: RefractivitySection['weights'];
  private readonly count: number;

  constructor(
    section: RefractivitySection,
    private readonly levels: Levels,
  ) {
    this.rangesM = section.rangesM;
    this.heightsM = levels.heightsM;
    this.weights = section.weights;
    this.count = section.profilesNUnits.length;
  }

  mUnitsAt(node: number, level: number): number {
    const { count } = this;
    const { nUnits, heightsInRadii } = this.levels;
    const weights = this.weights?.[node];
    const first = level * count;
    let sum = weights ? 0 : nUnits[first + node]!;
    if (weights) for (let profile = 0; profile < count; profile++) sum += weights[profile]! * nUnits[first + profile]!;
    return mUnitsOf(sum, heightsInRadii[level]!);
  }
}

function flattenAirLazily(section: RefractivitySection, earthRadiusM: number, bottomM: number, topM: number) {
  return new LazyAir(section, levelsOf(section, earthRadiusM, bottomM, topM));
}

function flattenAir(section: RefractivitySection, earthRadiusM: number, bottomM: number, topM: number): Medium {
  const heightsM = levelsBetween(section.heightsM, bottomM, topM);
  const count = heightsM.length;
  const profiles = section.profilesNUnits.map((nUnits) => resample(section.heightsM, nUnits, heightsM));
  const heightsInRadii = heightsM.map((heightM) => heightM / earthRadiusM);
  // One buffer holds every range's profile, since making a buffer costs more than filling it.
  const buffer = new Float64Array(count * section.rangesM.length);
  const mUnits: Float64Array[] = [];
  for (let node = 0; node < section.rangesM.length; node++) {
    const sum = buffer.subarray(node * count, (node + 1) * count);
    if (section.weights) addWeighted(sum, profiles, section.weights[node]!);
    else sum.set(profiles[node]!);
    turnIntoMUnits(sum, heightsInRadii);
    mUnits.push(sum);
  }
  return { rangesM: section.rangesM, heightsM: heightsM.map((heightM) => flatHeightM(heightM, earthRadiusM)), mUnits };
}

function turnIntoMUnits(nUnits: Float64Array, heightsInRadii: Float64Array): void {
  for (let level = 0; level < nUnits.length; level++) nUnits[level] = mUnitsOf(nUnits[level]!, heightsInRadii[level]!);
}

/** Adds the profiles five at a time, which is far quicker than one at a time. */
function addWeighted(sum: Float64Array, profiles: readonly Float64Array[], weights: Float64Array): void {
  const profile = (index: number) => profiles[Math.min(index, profiles.length - 1)]!;
  const weight = (index: number) => (index < profiles.length ? weights[index]! : 0);
  for (let first = 0; first < profiles.length; first += 5) {
    const [a, b, c, d, e] = [
      profile(first),
      profile(first + 1),
      profile(first + 2),
      profile(first + 3),
      profile(first + 4),
    ];
    const [wa, wb, wc, wd, we] = [
      weight(first),
      weight(first + 1),
      weight(first + 2),
      weight(first + 3),
      weight(first + 4),
    ];
    if (wa === 0 && wb === 0 && wc === 0 && wd === 0 && we === 0) continue;
    for (let level = 0; level < sum.length; level++) {
      sum[level]! += wa * a[level]! + wb * b[level]! + wc * c[level]! + wd * d[level]! + we * e[level]!;
    }
  }
}
