/* Chooses the grid: where the field must be carried (corridor.ts), in what steps, and on what windows. */
import { InputError, intervalOf } from '@anaprop/core';
import { profileAt, type FanRay, type GridSummary, type PropagationProblem } from '@anaprop/propagation';
import { MOST_POINTS, MOST_WORK, type Options } from '../options.ts';
import { cutIntoCells } from './cells.ts';
import { findCorridors, guideOf } from './corridor.ts';
import { buriedAperture, steepConductor, steepReflection } from './doubts.ts';
import { countSteps } from './range-steps.ts';
import { longestSmoothedStepM, NO_SMOOTHING, smoothingAlong, type Smoothing } from './smoothing.ts';
import { mergeCells, stepOfM, type Leg } from './stages.ts';
import { Survey } from './survey.ts';
import { chooseWindows, fixedWindow, type Window } from './windows.ts';

const LONGEST_STEP_M = 1000;
/** How far the air at a range node may lie from the straight line through a stage. */
const RANGE_BEND_M_UNITS = 0.05;

export interface Stage {
  readonly window: Window;
  readonly legs: readonly Leg[];
}

export interface Plan {
  readonly survey: Survey;
  readonly stages: readonly Stage[];
  readonly guide: FanRay;
  readonly smoothing: Smoothing;
  /** The largest transform. */
  readonly capacity: number;
  readonly grid: GridSummary;
  readonly warnings: readonly string[];
}

export function planMarch(problem: PropagationProblem, options: Options): Plan {
  const survey = new Survey(problem);
  const guide = guideOf(survey);
  const chosenStepM = () => (problem.shadows ? LONGEST_STEP_M : longestSmoothedStepM(survey, guide, LONGEST_STEP_M));
  const longestStepM = (options.range_step_m ?? chosenStepM()) / problem.refinement;
  const cells = cutIntoCells(survey, longestStepM);
  const corridors = findCorridors(survey, cells);
  const smoothing = problem.shadows ? NO_SMOOTHING : smoothingAlong(survey, guide, longestStepM);
  const steps = options.range_step_m
    ? cells.map((cell) => Math.round((cell.endM - cell.startM) / cell.longestStepM))
    : countSteps(survey, cells, corridors, smoothing);
  const stretches = mergeCells(cells, corridors, steps, (startM, endM) => airBends(problem, startM, endM));

  const warnings = [...buriedAperture(survey), ...steepConductor(survey, cells), ...steepReflection(survey)];
  const fixed =
    (options.top_m ?? options.height_points) ? fixedWindow(survey, stretches, options, warnings) : undefined;
  const windows = fixed ? stretches.map(() => fixed) : chooseWindows(survey, stretches);
  const stages = stretches.map(({ legs }, index) => ({ legs, window: windows[index]! }));
  const capacity = windows.reduce(
    (most, { points, resampling }) => Math.max(most, points, resampling?.from ?? 0, resampling?.to ?? 0),
    0,
  );
  refuseExcess(stages);
  return { survey, stages, guide, smoothing, capacity, grid: summarize(stages), warnings };
}

function airBends({ medium, refinement }: PropagationProblem, startM: number, endM: number): boolean {
  const first = intervalOf(medium.rangesM, startM) + 1;
  if (!(medium.rangesM[first]! < endM)) return false;
  const [start, end] = [profileAt(medium, startM), profileAt(medium, endM)];
  for (let node = first; medium.rangesM[node]! < endM; node++) {
    const share = (medium.rangesM[node]! - startM) / (endM - startM);
    if (share <= 0) continue;
    const profile = medium.mUnits[node]!;
    for (let level = 0; level < profile.length; level++) {
      const bend = start[level]! + share * (end[level]! - start[level]!) - profile[level]!;
      if (Math.abs(bend) * refinement ** 2 > RANGE_BEND_M_UNITS) return true;
    }
  }
  return false;
}

function refuseExcess(stages: readonly Stage[]): void {
  const points = stages.reduce((most, { window }) => Math.max(most, window.points), 0);
  const work = stages.reduce(
    (sum, { window, legs }) => sum + window.points * legs.reduce((steps, leg) => steps + leg.steps, 0),
    0,
  );
  const excess =
    points > 1.25 * MOST_POINTS
      ? `${points} height points, and the limit is ${MOST_POINTS}`
      : work > MOST_WORK && `${work.toExponential(1)} steps × points, and the limit is ${MOST_WORK.toExponential(0)}`;
  if (!excess) return;
  throw new InputError(
    `The grid would need ${excess}.`,
    'Ask for a shorter range, fewer heights, a narrower beam or a lower frequency, and leave the grid to be chosen.',
    { key: 'propagator' },
  );
}

function summarize(stages: readonly Stage[]): GridSummary {
  const grid = {
    steps: 0,
    shortest_step_m: Infinity,
    longest_step_m: 0,
    height_points: 0,
    finest_spacing_m: Infinity,
    top_m: -Infinity,
  };
  for (const { window, legs } of stages) {
    grid.height_points = Math.max(grid.height_points, window.points);
    grid.finest_spacing_m = Math.min(grid.finest_spacing_m, window.spacingM);
    grid.top_m = Math.max(grid.top_m, window.bottomM + (window.points + window.ghostPoints) * window.spacingM);
    for (const leg of legs) {
      grid.steps += leg.steps;
      grid.shortest_step_m = Math.min(grid.shortest_step_m, stepOfM(leg));
      grid.longest_step_m = Math.max(grid.longest_step_m, stepOfM(leg));
    }
  }
  return grid;
}
