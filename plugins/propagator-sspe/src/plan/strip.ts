/*
 * Steep ground needs stairs of a few metres, but within one step only the field near the ground can touch it. So that
 * part is cut out, climbs the step's stairs on a strip of the grid, and is added back. The rest takes the step whole.
 *
 *     ┌───────────────────────────┐
 *     │ the rest: one step        │
 *     ├─┬─┬─┬─┬─┬─┬─┬─┬─┬─┬─┬─┬─┬─┤ ← no wave gets from here to the ground within the step
 *     │ the strip: many stairs _/‾│
 *     └───────────────___/‾‾‾‾────┘
 */
import { SMEAR_POINTS } from '../band.ts';
import { sizeFor } from '../engine/sizes.ts';
import { ghostPointsFor, type Grid } from './grids.ts';
import type { Segment } from './segments.ts';
import { stairOfM, stepOfM, type SteppedSegment } from './stages.ts';

/** The strip and the rest share the field across so many points. */
export const STRIP_OVERLAP_POINTS = 64;
/** The taper removes nearly all of a wave whose slope is more than this share of the slope at the band's edge. */
const STEEPEST_SHARE = 0.8;

export interface Strip {
  readonly points: number;
  readonly ghostPoints: number;
  /** How far a wave can climb or fall in one step. */
  readonly climbM: number;
  /** How far a stair can stand over the ground or under it. */
  readonly riserM: number;
}

/** The most that a segment's ground can rise or fall within a step. */
export function reliefM({ steepestSlope, highestGroundM, lowestGroundM }: Segment, stepM: number): number {
  return Math.min(steepestSlope * stepM, highestGroundM - lowestGroundM);
}

export function stripOf(grid: Grid, segment: SteppedSegment): Strip {
  const { spacingM, steepestSlope } = grid;
  const ghostPoints = ghostPointsFor(grid, stairOfM(segment));
  const climbM = STEEPEST_SHARE * steepestSlope * stepOfM(segment);
  const riserM = reliefM(segment, stairOfM(segment)) + 2 * spacingM;
  const heightM = reliefM(segment, stepOfM(segment)) + 2 * (riserM + climbM);
  const points = sizeFor(heightM / spacingM + STRIP_OVERLAP_POINTS + SMEAR_POINTS / 2 + 2 * ghostPoints);
  return { points, ghostPoints, climbM, riserM };
}
