/*
 * The length of each segment's steps. A step is how far the whole height grid moves at once, and sharp layers in the air
 * shorten it. A stair is how far the field near the ground moves along one straight facet, and steep slopes shorten it.
 */
import { clamp } from 'anaprop/plugin';
import { PASSBAND, STEEPEST_TILT, STEEPEST_FACET, tangentOf } from '../band.ts';
import type { Segment } from './segments.ts';
import type { Corridor } from './corridor.ts';
import { ProfileKinks } from './kinks.ts';
import { groundMatters, type Scatter } from './scatter.ts';
import type { Smoothing } from './smoothing.ts';
import type { Scene } from './scene.ts';
import type { SteppedSegment } from './stages.ts';
import { reliefM } from './strip.ts';

/** The phase that a step may get wrong at a kink of the profile. */
const KINK_PHASE_RAD = 0.05;
/** The angle by which it may turn a wave there: 0.0006°. */
const KINK_TURN_RAD = 1e-5;
/** The phase error that a stair may cause in the wave that it reflects. */
const STAIR_PHASE_RAD = 0.5;
/**
 * A steep slope would need stairs of a wavelength or so. A short one gets stairs down to 2 m. On a long, rugged path it
 * is the crests that count, and the stairs there grow to 10 m to keep within about this many steps.
 */
const STAIRS_ON_A_PATH = 1500;
const SHORTEST_STAIR_M = { least: 2, most: 10 };
const SHORTEST_STAIR_FOR_BEAM_M = 8;
/** The stair on faintly lit ground. It is still short enough to keep the crests near their true ranges. */
const COARSE_STAIR_M = 250;
/** A step is halved no more often than this, whatever the air does. */
const MOST_HALVINGS = 9;
/**
 * The fixed cost of a step or a stair, such as its ghost points, as a number of grid points that would cost as much.
 */
const OVERHEAD_POINTS = 600;
/** A point of a step on the whole grid costs this many points of a strip, which has no screen and no absorber. */
const WHOLE_STEP_COST = 2;

/** Each segment that has a corridor, with the steps and stairs that it is marched in. */
export function countSteps(
  scene: Scene,
  segments: readonly Segment[],
  corridors: readonly Corridor[],
  scatter: Scatter,
  smoothing: Smoothing,
): SteppedSegment[] {
  const highestM = corridors.reduce((highest, { topM }) => Math.max(highest, topM), -Infinity);
  const kinks = new ProfileKinks(scene.problem.medium, scene.fan.floorM, Math.min(highestM, smoothing.fullyFromM));
  const steepM = segments.reduce(
    (sum, segment) => sum + (segment.steepestSlope > STEEPEST_FACET ? segment.endM - segment.startM : 0),
    0,
  );
  const shortestStairM = clamp(steepM / STAIRS_ON_A_PATH, SHORTEST_STAIR_M.least, SHORTEST_STAIR_M.most);
  return corridors.map((corridor, index) => {
    const segment = segments[index]!;
    // The rules below are for a refinement of 1. The halvings that they give are then applied to the refined step.
    const longestM = segment.longestStepM * scene.problem.refinement;
    const forAir = halvingsUntil(
      longestM,
      (stepM) =>
        stepM <= 1.05 * gridLimitM(corridor) &&
        stepResolvesRefractivity(scene, kinks, smoothing, segment, corridor, stepM),
    );
    const shortestM = scene.problem.shadows
      ? shortestStairM
      : stairForBeamM(scene, segment, scatter.leavingSlopes[index]!);
    // Well inside a shadow, the ground only blocks the wave. The first two segments of the shadow are not counted.
    const unlit = segments.slice(Math.max(index - 2, 0), index + 1).every(({ hidden }) => hidden);
    const coarseM = unlit && !scene.problem.shadows ? Infinity : COARSE_STAIR_M;
    const stairM = stairLimitM(scene, segment, corridor, groundMatters(scene, segment) ? shortestM : coarseM);
    const forGround = halvingsUntil(longestM, (stepM) => stepM <= 1.05 * stairM, forAir);
    const halvings = cheapestHalvings(scene, segment, corridor, forAir, forGround);
    const longestSteps = Math.round((segment.endM - segment.startM) / segment.longestStepM);
    return { steps: longestSteps * 2 ** halvings, stairs: 2 ** (forGround - halvings), ...segment };
  });
}

/** How often a step must be halved before it fits, if it has been halved so often already. */
function halvingsUntil(longestM: number, fits: (stepM: number) => boolean, halvings = 0): number {
  while (halvings < MOST_HALVINGS && !fits(longestM / 2 ** halvings)) halvings++;
  return halvings;
}

/**
 * Chooses how often to halve the step, between what the air needs (`least`) and what the ground needs (`most`). Any
 * halvings that are left are taken as stairs on a strip. A longer step is cheaper in itself, but needs a taller strip.
 */
function cheapestHalvings(scene: Scene, segment: Segment, corridor: Corridor, least: number, most: number): number {
  const spacingM = (PASSBAND * scene.wavelengthM) / (corridor.greatestSine - corridor.leastSine);
  const points = (corridor.topM - corridor.bottomM) / spacingM + OVERHEAD_POINTS;
  let [cheapest, leastWork] = [most, points * 2 ** most];
  for (let halvings = least; halvings < most; halvings++) {
    const stepM = segment.longestStepM / 2 ** halvings;
    const stripM = reliefM(segment, stepM) + 2.3 * tangentOf(corridor.greatestSine) * stepM;
    const work = WHOLE_STEP_COST * points * 2 ** halvings + (stripM / spacingM + OVERHEAD_POINTS) * 2 ** most;
    if (work < leastWork) [cheapest, leastWork] = [halvings, work];
  }
  return cheapest;
}

/**
 * Whether a step is short enough for the kinks of the profile. One phase screen stands for the air along the whole
 * step, during which a wave moves up or down by its slope and by diffraction.
 */
function stepResolvesRefractivity(
  scene: Scene,
  kinks: ProfileKinks,
  smoothing: Smoothing,
  segment: Segment,
  corridor: Corridor,
  stepM: number,
): boolean {
  const diffractionM = Math.sqrt(stepM / scene.wavenumberPerM);
  const lowSine = scene.problem.shadows ? Infinity : scene.steepestSineUnder(segment.endM, smoothing.fullyFromM);
  const slope = tangentOf(Math.min(corridor.greatestSine, lowSine));
  const spanM = diffractionM + slope * stepM;
  const kinkUnder = (topM: number) => kinks.between(corridor.bottomM, Math.min(corridor.topM, topM), spanM);

  // A screen that misplaces a kink deflects the wave. That matters only if the step's span of heights is at least half
  // a Fresnel length, since diffraction blurs anything finer.
  const spanIsResolved = spanM > Math.sqrt(scene.wavelengthM * segment.endM) / 2;
  if (spanIsResolved && (kinkUnder(smoothing.fullyFromM) * stepM) / (2 * spanM) > KINK_TURN_RAD) return false;

  let kink = kinkUnder(smoothing.fromM);
  if (corridor.grounded) {
    const grazingRad = Math.min(scene.grazingRad(segment.endM, segment.lowestGroundM, segment.steepestSlope), slope);
    const weight = scene.problem.shadows ? 1 : segment.illumination;
    kink = Math.max(kink, weight * kinks.atGround(diffractionM + grazingRad * stepM));
  }
  return (scene.wavenumberPerM * stepM * kink) / 2 <= KINK_PHASE_RAD;
}

/**
 * A staircase is a grating, which sends false waves at multiples of λ/riser from the true one. For the beam alone, it is
 * enough that the first of these is too steep to reach any stop.
 */
function stairForBeamM({ wavelengthM }: Scene, segment: Segment, leavingSlope: number): number {
  const stairM = wavelengthM / (segment.steepestSlope * leavingSlope);
  return Math.min(Math.max(stairM, SHORTEST_STAIR_FOR_BEAM_M), COARSE_STAIR_M);
}

/**
 * The longest stair that reflects a wave with little phase error. It is held to `shortestM` or more, to bound the cost.
 */
function stairLimitM(scene: Scene, segment: Segment, corridor: Corridor, shortestM: number): number {
  const slope = segment.steepestSlope;
  if (!corridor.grounded || slope === 0) return Infinity;
  const { source } = scene.problem;
  // Facets miss the ground by the slope that they cannot follow, and where they cut a corner.
  const slopeError = Math.max(
    slope - Math.min((STEEPEST_TILT / PASSBAND) * corridor.greatestSine, STEEPEST_FACET),
    segment.sharpestBend / 4,
  );
  const grazingRad = Math.max(scene.grazingRad(segment.endM, segment.lowestGroundM, slope), slope);
  const accurateM = STAIR_PHASE_RAD / (scene.wavenumberPerM * slopeError * grazingRad);
  // The first stairs must not bury the antenna.
  const underMastM =
    segment.startM === 0 ? Math.max((source.heightM - scene.groundAtM(0)) / slope, SHORTEST_STAIR_M.most) : Infinity;
  return Math.min(Math.max(accurateM, shortestM), underMastM);
}

/** A step must not carry a wave through much of the grid, or the absorber would have to outgrow it. */
function gridLimitM(corridor: Corridor): number {
  if (corridor.handoverM < Infinity) return Infinity;
  return (0.08 * (corridor.topM - corridor.bottomM)) / tangentOf(corridor.greatestSine);
}
