/*
 * The height at which rising waves are handed from the height grid to the angle grid. Above it a wave must never come
 * back: so it lies over the antenna, over any duct, and over all the ground that the wave has yet to pass.
 */
import { rayAt } from 'anaprop/plugin';
import type { Options } from '../options.ts';
import type { Scene } from './scene.ts';
import type { Segment } from './segments.ts';
import { splitPattern, type PatternSplit } from './split.ts';

/**
 * The field fades from one grid to the other across this many Fresnel lengths √(λ·range). A sharper fade would
 * diffract.
 */
const OVERLAP_FRESNEL = 2;
/** The overlap starts this far over what it must clear: if the air bends waves up from there, and if it does not. */
const CLEARANCE_FRESNEL = { bent: 0.5, straight: 1.5 };
/** Near the antenna, the Fresnel length is taken at this share of the last stop's range, so that it is never tiny. */
const NEAREST_SHARE = 0.1;
/** The angle grid pays for itself once the last stop reaches this many Fresnel lengths over the handover. */
const LEAST_SPAN_FRESNEL = 16;
/** Its coordinates hold for rays that stay under this slope. */
const STEEPEST_SLOPE = 0.9;
/** It needs a spherical wave, so the Fresnel length at the last stop must be at least so many apertures wide. */
const FAR_FIELD_APERTURES = 2;
/** Its margins are a few Fresnel angles √(λ/range) at the first stop, so that angle must be no more than this. */
const WIDEST_FRESNEL_RAD = 0.04;

export interface Handover {
  /** For each segment, the height at which the overlap starts. */
  readonly heightsM: Float64Array;
  /** The thickness of the overlap, across which the field fades from one grid to the other. */
  readonly overlapAtM: (rangeM: number) => number;
  /** The part of the pattern that starts on the angle grid needs no handover. */
  readonly split: PatternSplit | undefined;
}

/** Over a flat earth in a vacuum, a level wave that was handed over could still diffract down to the ground. */
function clearanceOf({ problem, overDuctsM }: Scene): number {
  return overDuctsM > problem.source.heightM ? CLEARANCE_FRESNEL.bent : CLEARANCE_FRESNEL.straight;
}

/** The greatest height that the height grid can need, or Infinity if the angle grid is of no use to this problem. */
export function heightGridCeilingM(scene: Scene, options: Options): number {
  const { problem, fan, reachM, fresnelM } = scene;
  // The angle grid is too coarse for deep shadows, and a grid that is given by hand is used throughout.
  if (problem.shadows || (options.range_step_m ?? options.height_points ?? options.top_m)) return Infinity;
  const ceilingM =
    Math.max(scene.overDuctsM, scene.highestGroundM) +
    scene.apertureM +
    (clearanceOf(scene) + OVERLAP_FRESNEL) * fresnelM;
  const { bottomM, topM } = problem.stops.at(-1)!;
  const highestRay = () => fan.lowestOver(reachM, topM).ray;
  const suits =
    topM - Math.max(bottomM, ceilingM) > LEAST_SPAN_FRESNEL * fresnelM &&
    FAR_FIELD_APERTURES * scene.apertureM < fresnelM &&
    Math.sqrt(scene.wavelengthM / problem.stops[0]!.rangeM) < WIDEST_FRESNEL_RAD &&
    highestRay().slopes.every((slope) => slope < STEEPEST_SLOPE);
  return suits ? ceilingM : Infinity;
}

export function planHandover(scene: Scene, segments: readonly Segment[]): Handover {
  const { fan, reachM, wavelengthM } = scene;
  const fresnelAtM = (rangeM: number) => Math.sqrt(wavelengthM * Math.max(rangeM, NEAREST_SHARE * reachM));
  const skyline = fan.lowestOver(reachM, scene.groundAtM(reachM)).ray;
  const clearance = clearanceOf(scene);
  const heightsM = new Float64Array(segments.length);
  for (let index = segments.length - 1, groundAheadM = -Infinity; index >= 0; index--) {
    const { highestGroundM, endM } = segments[index]!;
    groundAheadM = Math.max(groundAheadM, highestGroundM);
    // A wave that is over the ray to the skyline clears all the ground ahead, however high that is.
    const groundM = Math.max(Math.min(groundAheadM, rayAt(skyline, endM).heightM), highestGroundM);
    heightsM[index] = Math.max(groundM, scene.overDuctsM) + scene.apertureM + clearance * fresnelAtM(endM);
  }
  return { heightsM, overlapAtM: (rangeM) => OVERLAP_FRESNEL * fresnelAtM(rangeM), split: splitPattern(scene) };
}
