/* Segments are merged into stages, each of which is marched on one height grid. */
import { tangentOf } from '../band.ts';
import type { Corridor } from './corridor.ts';
import { LONGEST_STAGE_M, type Segment } from './segments.ts';

/** A new grid costs about as much as this many steps. */
const REGRID_STEPS = 8;

export interface SteppedSegment extends Segment {
  /** The number of equal steps that it is marched in. */
  readonly steps: number;
  /** The number of stairs in each step. If there are several, a strip along the ground takes them. */
  readonly stairs: number;
}

export interface Stage {
  readonly segments: readonly SteppedSegment[];
  /** It holds the corridors of all the segments. */
  readonly corridor: Corridor;
}

export const stepOfM = ({ startM, endM, steps }: SteppedSegment): number => (endM - startM) / steps;
export const stairOfM = (segment: SteppedSegment): number => stepOfM(segment) / segment.stairs;
export const startOfM = ({ segments }: Stage): number => segments[0]!.startM;
export const endOfM = ({ segments }: Stage): number => segments.at(-1)!.endM;

/** The smallest corridor that holds two others, which must both include the ground or both be clear of it. */
export function unionOf(a: Corridor, b: Corridor): Corridor {
  return {
    grounded: a.grounded,
    bottomM: Math.min(a.bottomM, b.bottomM),
    topM: Math.max(a.topM, b.topM),
    handoverM: Math.max(a.handoverM, b.handoverM),
    leastSine: Math.min(a.leastSine, b.leastSine),
    greatestSine: Math.max(a.greatestSine, b.greatestSine),
    imageDepthM: Math.max(a.imageDepthM, b.imageDepthM),
  };
}

/** Waves are handed to the angle grid only at the end of a stage, so until then they need room to climb. */
function withRoomToClimb(corridor: Corridor, lengthM: number): Corridor {
  if (corridor.handoverM === Infinity) return corridor;
  const { grounded, bottomM, handoverM, leastSine, greatestSine, imageDepthM } = corridor;
  const topM = corridor.topM + tangentOf(greatestSine) * lengthM;
  return { grounded, bottomM, topM, handoverM, leastSine, greatestSine, imageDepthM };
}

/** In proportion to the points that a corridor needs. */
const sizeOf = (corridor: Corridor) =>
  (corridor.topM - corridor.bottomM) * (corridor.greatestSine - corridor.leastSine);

/**
 * A stage grows for as long as marching it all on one grid wastes less than a new grid would cost.
 * @param breaksBetween Whether the air's change between two ranges is too far from linear for one stage to span them.
 */
export function mergeSegments(
  segments: readonly SteppedSegment[],
  corridors: readonly Corridor[],
  breaksBetween: (startM: number, endM: number) => boolean,
): Stage[] {
  const stages: { segments: SteppedSegment[]; corridor: Corridor }[] = [];
  // Both are totals for the last stage. `separateWork` is what it would cost if each segment had its own grid.
  let [stepsSoFar, separateWork] = [0, 0];
  segments.forEach((segment, index) => {
    const corridor = corridors[index]!;
    const size = sizeOf(withRoomToClimb(corridor, segment.endM - segment.startM));
    const open = stages.at(-1);
    [stepsSoFar, separateWork] = [stepsSoFar + segment.steps, separateWork + segment.steps * size];

    if (open?.corridor.grounded === corridor.grounded) {
      const lengthM = segment.endM - startOfM(open);
      const united = unionOf(open.corridor, corridor);
      // Where the step changes, half of the tables must be rebuilt anyway, so a new stage costs only half as much.
      const sameStep = Math.abs(stepOfM(open.segments.at(-1)!) / stepOfM(segment) - 1) < 1e-9;
      const regridSteps = sameStep ? REGRID_STEPS : REGRID_STEPS / 2;
      const worthIt = stepsSoFar * sizeOf(withRoomToClimb(united, lengthM)) - separateWork <= regridSteps * size;
      if (worthIt && lengthM <= LONGEST_STAGE_M && !breaksBetween(startOfM(open), segment.endM)) {
        open.corridor = united;
        open.segments.push(segment);
        return;
      }
    }
    stages.push({ segments: [segment], corridor });
    [stepsSoFar, separateWork] = [segment.steps, segment.steps * size];
  });
  return stages.map((stage) => ({
    segments: stage.segments,
    corridor: withRoomToClimb(stage.corridor, endOfM(stage) - startOfM(stage)),
  }));
}
