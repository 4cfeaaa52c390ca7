/* The angles that uneven ground adds to the field: reflection off its slopes, and diffraction behind its crests. */
import type { Cell } from './cells.ts';
import type { Survey } from './survey.ts';

/** How steep a wave is followed up from the ground: what the steepest tread reflects, or for the beam alone 6°. */
const STEEPEST_UP = 0.25;
const STEEPEST_UP_FOR_BEAM = 0.1;
/** How far the field is followed down behind a crest: 20° where shadows are wanted, and 3° where they are not. */
const STEEPEST_DOWN = 0.35;
const STEEPEST_DOWN_FOR_BEAM = 0.05;

export interface Scatter {
  /** For each cell, the steepest slope of a scattered wave that is on its way to a stop. */
  readonly slopes: Float64Array;
  /** The farthest stop that such a wave reaches. */
  readonly farthestM: number;
}

/** Whether the shape of a cell's ground shows in what is asked for. */
export function groundMatters({ problem }: Survey, cell: Cell): boolean {
  if (problem.shadows) return cell.exposure > 1e-4;
  return !cell.hidden && cell.exposure > 0.01 / problem.refinement;
}

export function surveyScatter(survey: Survey, cells: readonly Cell[]): Scatter {
  const [mostUp, mostDown] = survey.problem.shadows
    ? [STEEPEST_UP, STEEPEST_DOWN]
    : [STEEPEST_UP_FOR_BEAM, STEEPEST_DOWN_FOR_BEAM];
  const scatters = cells.map((cell) => cell.steepestSlope > 0 && groundMatters(survey, cell));
  const slopes = new Float64Array(cells.length);
  const first = scatters.indexOf(true);
  let farthestM = 0;

  cells.forEach(({ stop }, last) => {
    if (!stop || first < 0) return;
    let steepest = 0;
    for (let index = first; index <= last; index++) {
      const cell = cells[index]!;
      if (scatters[index]) {
        const distanceM = Math.max(stop.rangeM - cell.crestM, survey.wavelengthM);
        const spread = Math.min(2 * Math.sqrt(survey.wavelengthM / distanceM), 2 * cell.steepestSlope);
        const incidence = Math.abs(survey.problem.source.heightM - cell.lowestGroundM) / cell.endM;
        const steepestUp = Math.min(2 * cell.steepestSlope + incidence + spread, mostUp);
        const fall = (cell.highestGroundM - stop.bottomM) / distanceM;
        if (-fall < steepestUp + spread) {
          const up = Math.min((stop.topM - cell.lowestGroundM) / distanceM + spread, steepestUp);
          // Twice the fall, for the wave that bounces once more on its way.
          const down = Math.min(Math.max(2 * fall, index === last ? cell.steepestSlope : 0) + spread, mostDown);
          steepest = Math.max(steepest, up, down);
          farthestM = stop.rangeM;
        }
      }
      slopes[index] = Math.max(slopes[index]!, steepest);
    }
  });
  return { slopes, farthestM };
}
