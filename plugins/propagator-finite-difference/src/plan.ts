import { InputError, type GridSummary, type March, type PropagationProblem } from 'anaprop/plugin';
import { DEGREE, descentRad, patternReach, sightRad } from './angles.ts';
import { chooseGrid, type Grid } from './grid.ts';
import { march } from './march.ts';
import { rangeSteps } from './steps.ts';

const STEEPEST_RAD = 45 * DEGREE;
const MOST_CELLS = 2_000_000;
/** Cells times tridiagonal solves. This many take a few minutes. */
const MOST_WORK = 2e10;
/** Nearer stops get a march of their own once they need angles this many times steeper. */
const STEEPER = 1.5;

/** Steep waves matter only to near stops, and a short wide march with a long narrow one costs far less than one of both. */
function chooseGrids(problem: PropagationProblem): Grid[] {
  const pattern = patternReach(problem);
  const anglesRad = problem.stops.map((stop) => Math.min(sightRad(problem, stop), pattern.faintRad));
  const grids: Grid[] = [];
  for (let end = anglesRad.length; end > 0;) {
    const limitRad = STEEPER * anglesRad[end - 1]!;
    const start = anglesRad.slice(0, end).findLastIndex((angleRad) => angleRad > limitRad) + 1;
    const steepestRad = anglesRad.slice(start, end).reduce((a, b) => Math.max(a, b));
    grids.unshift(chooseGrid(problem, problem.stops.slice(start, end), steepestRad, pattern));
    end = start;
  }
  return grids;
}

const figure = (value: number): number => Number(value.toPrecision(3));

function refuse({ source }: PropagationProblem, grid: Grid, why: string): never {
  throw new InputError(
    `The finite-difference propagator cannot carry waves at up to ${figure(grid.steepestRad / DEGREE)}° over ` +
      `${figure(grid.stops.at(-1)!.rangeM / 1000)} km at ${figure(source.frequencyHz / 1e9)} GHz: ${why}.`,
    'Ask for a lower elevation, lower heights or a shorter range, or use the sspe propagator.',
    { key: 'propagator' },
  );
}

/** Counts the grids' steps, and refuses those that are beyond the limits. */
function summarize(problem: PropagationProblem, grids: readonly Grid[]): GridSummary {
  let steps = 0;
  let work = 0;
  let shortestM = Infinity;
  let longestM = 0;
  for (const grid of grids) {
    if (grid.steepestRad > STEEPEST_RAD) refuse(problem, grid, `its limit is ${STEEPEST_RAD / DEGREE}°`);
    if (grid.cells > MOST_CELLS) refuse(problem, grid, `that needs ${grid.cells} heights, of at most ${MOST_CELLS}`);
    for (const { lengthM, first, end, orders } of rangeSteps(problem, grid)) {
      steps++;
      work += (end - first) * orders.reduce((a, b) => a + b);
      shortestM = Math.min(shortestM, lengthM);
      longestM = Math.max(longestM, lengthM);
      if (work > MOST_WORK)
        refuse(
          problem,
          grid,
          `that is over the limit of ${MOST_WORK.toExponential()} heights × solves, and would take many minutes`,
        );
    }
  }
  return {
    steps,
    shortest_step_m: shortestM,
    longest_step_m: longestM,
    height_points: Math.max(...grids.map((grid) => grid.cells)),
    finest_spacing_m: Math.min(...grids.map((grid) => grid.spacingM)),
    top_m: Math.max(...grids.map((grid) => grid.bottomM + grid.cells * grid.spacingM)),
  };
}

function shadowWarnings(problem: PropagationProblem, grids: readonly Grid[]): string[] {
  const hides = (grid: Grid) => grid.stops.some((stop) => descentRad(problem, stop) > grid.steepestRad);
  const grid = problem.shadows ? grids.find(hides) : undefined;
  if (!grid) return [];
  return [
    `The finite-difference propagator carries no wave steeper than ${figure(grid.steepestRad / DEGREE)}°. ` +
      'Some points lie further than that below a crest, and the loss there may be too great.',
  ];
}

export function plan(problem: PropagationProblem): March {
  const grids = chooseGrids(problem);
  return {
    grid: summarize(problem, grids),
    warnings: shadowWarnings(problem, grids),
    *columns(source) {
      for (const grid of grids) yield* march(problem, grid, source);
    },
  };
}
