/* Cells are merged into stages, each of which is marched on one grid. */
import type { Stop } from '@anaprop/propagation';
import type { Cell } from './cells.ts';
import type { Corridor } from './corridor.ts';

/** Within a stage the air is taken to change linearly with range. */
const LONGEST_STAGE_M = 16_000;
/** A new grid costs about as much as this many steps. */
const REGRID_STEPS = 8;

/** A run of equal steps, which may end at a stop. */
export interface Leg {
  readonly startM: number;
  readonly endM: number;
  readonly steps: number;
  readonly stop: Stop | undefined;
}

export const stepOfM = (leg: Leg): number => (leg.endM - leg.startM) / leg.steps;

const sameStep = (a: Leg, b: Leg) => Math.abs(stepOfM(a) / stepOfM(b) - 1) < 1e-9;

/** A stage before it has a grid. */
export interface Stretch {
  readonly legs: readonly Leg[];
  readonly corridor: Corridor;
}

export function unite(a: Corridor, b: Corridor): Corridor {
  return {
    grounded: a.grounded,
    bottomM: Math.min(a.bottomM, b.bottomM),
    topM: Math.max(a.topM, b.topM),
    leastSine: Math.min(a.leastSine, b.leastSine),
    greatestSine: Math.max(a.greatestSine, b.greatestSine),
  };
}

/** In proportion to the points that a corridor needs. */
const sizeOf = (corridor: Corridor) =>
  (corridor.topM - corridor.bottomM) * (corridor.greatestSine - corridor.leastSine);

/** @param breaksBetween Whether the air bends in range between two ranges, so that a stage must not span them. */
export function mergeCells(
  cells: readonly Cell[],
  corridors: readonly Corridor[],
  steps: readonly number[],
  breaksBetween: (startM: number, endM: number) => boolean,
): Stretch[] {
  const stretches: { legs: Leg[]; corridor: Corridor }[] = [];
  let [stepsSoFar, leastWork] = [0, 0];
  cells.forEach(({ startM, endM, stop }, index) => {
    const leg = { startM, endM, steps: steps[index]!, stop };
    const corridor = corridors[index]!;
    const open = stretches.at(-1);
    [stepsSoFar, leastWork] = [stepsSoFar + leg.steps, leastWork + leg.steps * sizeOf(corridor)];

    if (open?.corridor.grounded === corridor.grounded) {
      const fromM = open.legs[0]!.startM;
      const united = unite(open.corridor, corridor);
      // A change of step makes half of a new stage's tables in any case.
      const spared = sameStep(open.legs.at(-1)!, leg) ? REGRID_STEPS : REGRID_STEPS / 2;
      const worthIt = stepsSoFar * sizeOf(united) - leastWork <= spared * sizeOf(corridor);
      if (worthIt && endM - fromM <= LONGEST_STAGE_M && !breaksBetween(fromM, endM)) {
        open.corridor = united;
        append(open.legs, leg);
        return;
      }
    }
    stretches.push({ legs: [leg], corridor });
    [stepsSoFar, leastWork] = [leg.steps, leg.steps * sizeOf(corridor)];
  });
  return stretches;
}

function append(legs: Leg[], leg: Leg): void {
  const last = legs.at(-1)!;
  if (last.stop || !sameStep(last, leg)) legs.push(leg);
  else legs[legs.length - 1] = { ...leg, startM: last.startM, steps: last.steps + leg.steps };
}
