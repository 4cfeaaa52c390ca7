/*
 * The height grid of each stage. Its points are evenly spaced, and from the top down it holds:
 *
 *     guard       The transform is periodic, so the ghosts' own waves wrap round to here, and are wiped at each step.
 *     absorber    It takes away the waves that rise out of the corridor.
 *     corridor    The heights at which the field must be right.
 *     ghosts      The field continued under the ground, so that the ground reflects (march/ghosts.ts).
 *
 * A grid that has left the ground is "aloft". It has a second absorber in place of the ghosts, and no guard.
 */
import { InputError } from 'anaprop/plugin';
import { PASSBAND, SMEAR_POINTS, STEEPEST_SINE, STEEPEST_TILT, tangentOf } from '../band.ts';
import { sizeFor } from '../engine/sizes.ts';
import type { Options } from '../options.ts';
import type { Corridor } from './corridor.ts';
import { stairOfM, stepOfM, unionOf, type Stage } from './stages.ts';
import type { Scene } from './scene.ts';

/** In units of √(λ·reach). A wave too shallow to see 16 wavelengths in it cannot cross it within reach. */
const ABSORBER_FRESNEL_UNITS = 4;
/** The steepest wave takes at least this many steps to cross the absorber. */
const ABSORBER_STEPS = 4;

export interface Grid {
  readonly grounded: boolean;
  /** The height of point 0. */
  readonly bottomM: number;
  readonly spacingM: number;
  readonly points: number;
  /** The band of vertical wavenumbers that is carried, taper included. */
  readonly centrePerM: number;
  readonly halfBandPerM: number;
  /** The slope of the steepest wave in that band. */
  readonly steepestSlope: number;
  readonly absorberPoints: number;
  /**
   * The number of ghost points, and of guard points: as far as one step can move the field. It is 0 clear of the
   * ground.
   */
  readonly ghostPoints: number;
  /** If the spacing changes on entry, the sizes of the transforms out of the old grid and into this one. */
  readonly resampling?: { readonly from: number; readonly to: number };
}

/**
 * Every grid is made here, with its fields written out. V8 gives each object that starts with a spread a shape of its
 * own, and would then compile the march again and again.
 */
export function makeGrid(
  band: Omit<Grid, 'bottomM' | 'points'>,
  bottomM: number,
  points: number,
  changes: Partial<Pick<Grid, 'absorberPoints' | 'ghostPoints' | 'resampling'>> = {},
): Grid {
  return {
    grounded: band.grounded,
    bottomM,
    spacingM: band.spacingM,
    points,
    centrePerM: band.centrePerM,
    halfBandPerM: band.halfBandPerM,
    steepestSlope: band.steepestSlope,
    absorberPoints: changes.absorberPoints ?? band.absorberPoints,
    ghostPoints: changes.ghostPoints ?? band.ghostPoints,
    resampling: changes.resampling,
  };
}

/** The first point of the upper absorber. */
export const absorberStart = (grid: Grid): number => grid.points - grid.ghostPoints - grid.absorberPoints;

/**
 * The greatest wavenumber that the band holds both rising and falling, and so the greatest that the ground can reflect.
 */
export const mirroredBandPerM = (grid: Grid): number => grid.halfBandPerM - Math.abs(grid.centrePerM);

/** The longest step of some stages, and the longest stair. */
function longestOf(stages: readonly Stage[]): { stepM: number; stairM: number } {
  const segments = stages.flatMap((stage) => stage.segments);
  return {
    stepM: segments.reduce((longest, segment) => Math.max(longest, stepOfM(segment)), 0),
    stairM: segments.reduce((longest, segment) => Math.max(longest, stairOfM(segment)), 0),
  };
}

/** How many points a stair of some length reaches up and down. */
export function ghostPointsFor(
  band: Pick<Grid, 'steepestSlope' | 'halfBandPerM' | 'spacingM'>,
  stairM: number,
): number {
  const smearM = (SMEAR_POINTS * Math.PI) / band.halfBandPerM;
  return Math.ceil(((1 + STEEPEST_TILT) * band.steepestSlope * stairM + smearM) / band.spacingM) + 1;
}

/** The coarsest spacing whose passband holds all of a corridor's angles. */
function widestSpacingM({ wavelengthM, problem }: Scene, corridor: Corridor): number {
  return (PASSBAND * wavelengthM) / (corridor.greatestSine - corridor.leastSine) / Math.max(problem.refinement, 1);
}

/**
 * The band of a grid with some spacing, centred on a corridor's angles, and the absorber and ghost points that it
 * needs.
 */
function bandOf(scene: Scene, corridor: Corridor, spacingM: number, { stepM, stairM }: ReturnType<typeof longestOf>) {
  const { wavenumberPerM, wavelengthM, fresnelM, apertureM } = scene;
  const centre = (corridor.greatestSine + corridor.leastSine) / 2;
  const half = Math.min(wavelengthM / (2 * spacingM), STEEPEST_SINE - centre);
  const steepestSlope = tangentOf(centre + half);
  const smearM = (SMEAR_POINTS * wavelengthM) / (2 * half);
  // The handover empties the top of a grid before any wave of the passband gets there.
  const absorberM =
    corridor.grounded && corridor.handoverM < Infinity
      ? smearM
      : Math.max(ABSORBER_FRESNEL_UNITS * fresnelM, ABSORBER_STEPS * steepestSlope * stepM, 2 * (apertureM + smearM));
  const band = { spacingM, centrePerM: centre * wavenumberPerM, halfBandPerM: half * wavenumberPerM, steepestSlope };
  return {
    grounded: corridor.grounded,
    ...band,
    absorberPoints: Math.ceil(absorberM / spacingM),
    ghostPoints: corridor.grounded ? ghostPointsFor(band, stairM) : 0,
  };
}

function gridOf(scene: Scene, stage: Stage, spacingM: number, resampling?: Grid['resampling']): Grid {
  const { corridor } = stage;
  const band = bandOf(scene, corridor, spacingM, longestOf([stage]));
  const below = corridor.grounded ? band.ghostPoints : band.absorberPoints + SMEAR_POINTS;
  const within = Math.ceil((corridor.topM - corridor.bottomM) / spacingM) + SMEAR_POINTS;
  const points = sizeFor(below + within + band.absorberPoints + band.ghostPoints);
  return makeGrid(band, corridor.bottomM - below * spacingM, points, { resampling });
}

/** Each stage gets the smallest grid that holds its corridor. */
export function chooseGrids(scene: Scene, stages: readonly Stage[]): Grid[] {
  const grids: Grid[] = [];
  for (const stage of stages) {
    const widestM = widestSpacingM(scene, stage.corridor);
    const last = grids.at(-1);
    if (!last) {
      grids.push(gridOf(scene, stage, widestM));
      continue;
    }
    const resampling = resamplingOf(last, widestM);
    const resampled = gridOf(scene, stage, (last.spacingM * resampling.from) / resampling.to, resampling);
    const kept = last.spacingM <= widestM ? gridOf(scene, stage, last.spacingM) : undefined;
    grids.push(kept && kept.points <= resampled.points ? kept : resampled);
  }
  return grids;
}

/** The ghost points that resampling needs under the ground, in the old grid. */
export function resamplingGhosts(last: Grid, spacingM: number): number {
  return Math.ceil(SMEAR_POINTS * Math.max(spacingM / last.spacingM, 1)) + SMEAR_POINTS;
}

/**
 * Resampling by FFT changes the spacing by the ratio of two transform sizes. This finds the pair that gives the
 * coarsest spacing within `widestM`.
 */
function resamplingOf(last: Grid, widestM: number): { from: number; to: number } {
  let from = sizeFor(last.points + 2 * resamplingGhosts(last, widestM));
  let best = { from, to: Infinity };
  for (let tries = 0; tries < 3; tries++, from = sizeFor(from + 1)) {
    const to = sizeFor((from * last.spacingM) / widestM);
    if (from / to > (1.001 * best.from) / best.to) best = { from, to };
  }
  return best;
}

/** One grid for the whole march, where the user has given its top or its points. */
export function fixedGrid(scene: Scene, stages: readonly Stage[], options: Options, warnings: string[]): Grid {
  const { stops, shadows, source, refinement } = scene.problem;
  const all = stages.map(({ corridor }) => corridor).reduce(unionOf);
  const corridor = { ...all, grounded: true, bottomM: scene.fan.floorM, leastSine: -all.greatestSine };
  const longest = longestOf(stages);
  const widestM = widestSpacingM(scene, corridor);
  const topM = options.top_m ?? corridor.topM + bandOf(scene, corridor, widestM, longest).absorberPoints * widestM;

  const spanM = topM - corridor.bottomM;
  const wantedM = stops.reduce(
    (highest, stop) => Math.max(highest, shadows ? stop.topM : stop.bottomM),
    source.heightM,
  );
  if (topM - wantedM < 0.1 * spanM) {
    throw new InputError(
      `A top of ${topM.toFixed(0)} m leaves no room for the absorber over the ${wantedM.toFixed(0)} m that the field is needed to.`,
      `Raise it to ${Math.ceil(corridor.bottomM + (wantedM - corridor.bottomM) / 0.75)} m or more, or leave it to be chosen.`,
      { key: 'propagator.top_m' },
    );
  }
  const given = Math.ceil(
    (options.height_points ?? spanM / widestM) * (options.height_points ? Math.max(refinement, 1) : 1),
  );
  const spacingM = spanM / given;
  if (spacingM > widestM / PASSBAND) {
    warnings.push(
      `The ${given} height points carry waves up to ${degreesOf((corridor.greatestSine * widestM) / spacingM)}°, and this path has ` +
        `them up to ${degreesOf(corridor.greatestSine)}°, so the result may be wrong. Leave propagator.height_points to be chosen.`,
    );
  }

  // Where the ghost and guard points are few, they are taken out of the absorber, so the grid keeps the size asked for.
  const band = bandOf(scene, corridor, spacingM, longest);
  const absorber = Math.floor(
    Math.min(spanM / 4, topM - wantedM, options.top_m ? Infinity : topM - corridor.topM) / spacingM,
  );
  const taken = 2 * band.ghostPoints < absorber / 3 ? 2 * band.ghostPoints : 0;
  const points = sizeFor(given - taken + 2 * band.ghostPoints);
  const absorberPoints = points - 2 * band.ghostPoints - (given - absorber);
  return makeGrid(band, corridor.bottomM - band.ghostPoints * spacingM, points, { absorberPoints });
}

const degreesOf = (sine: number) => ((Math.asin(Math.min(sine, 1)) * 180) / Math.PI).toFixed(1);
