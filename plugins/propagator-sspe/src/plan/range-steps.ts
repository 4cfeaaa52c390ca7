/* Range steps: long over a smooth sea in smooth air, and short only at hills and at sharp layers. */
import { clamp } from '@anaprop/core';
import { PASSBAND, STEEPEST_TILT, STEEPEST_TREAD, tangentOf } from '../band.ts';
import type { Cell } from './cells.ts';
import type { Corridor } from './corridor.ts';
import { Roughness } from './roughness.ts';
import { groundMatters } from './scatter.ts';
import type { Smoothing } from './smoothing.ts';
import type { Survey } from './survey.ts';

/** The phase that a step may get wrong at a kink of the profile. */
const KINK_PHASE_RAD = 0.05;
/** The angle by which it may turn a wave there: 0.0006°. */
const KINK_TURN_RAD = 1e-5;
/** The phase that a stair may add to the wave that it reflects. */
const STAIR_PHASE_RAD = 0.5;
/**
 * A steep slope would need stairs of a wavelength or so. A short one gets stairs down to 2 m. On a long, rugged path it
 * is the crests that count, and the stairs there grow to 10 m to keep within about this many steps.
 */
const STAIRS_ON_A_PATH = 1500;
const SHORTEST_STAIR_M = { least: 2, most: 10 };
const SHORTEST_STAIR_FOR_BEAM_M = 50;
/** Ground that does not matter is still stepped over finely enough to keep its crests where they are. */
const HIDDEN_STAIR_M = 250;
/** A step is halved no more often than this, whatever the air does. */
const MOST_HALVINGS = 9;

/** For each cell, the number of steps that it is marched in. */
export function countSteps(
  survey: Survey,
  cells: readonly Cell[],
  corridors: readonly Corridor[],
  smoothing: Smoothing,
): number[] {
  const highestM = corridors.reduce((highest, { topM }) => Math.max(highest, topM), -Infinity);
  const roughness = new Roughness(survey.problem.medium, survey.fan.floorM, Math.min(highestM, smoothing.ampleFromM));
  const steepM = cells.reduce(
    (sum, cell) => sum + (cell.steepestSlope > STEEPEST_TREAD ? cell.endM - cell.startM : 0),
    0,
  );
  const shortestStairM = clamp(steepM / STAIRS_ON_A_PATH, SHORTEST_STAIR_M.least, SHORTEST_STAIR_M.most);
  return cells.map((cell, index) => {
    const corridor = corridors[index]!;
    const limitM = Math.min(stairLimitM(survey, cell, corridor, shortestStairM), windowLimitM(corridor));
    const fits = (stepM: number) =>
      stepM <= 1.05 * limitM && servesTheAir(survey, roughness, smoothing, cell, corridor, stepM);
    // A cell is already a whole number of refined steps, and the rules are for steps that are not refined.
    let halvings = 0;
    while (halvings < MOST_HALVINGS && !fits((cell.longestStepM * survey.problem.refinement) / 2 ** halvings))
      halvings++;
    return Math.round((cell.endM - cell.startM) / cell.longestStepM) * 2 ** halvings;
  });
}

/** A screen stands for the air along a whole step, in which a wave moves up or down by diffraction and by its slope. */
function servesTheAir(
  survey: Survey,
  roughness: Roughness,
  smoothing: Smoothing,
  cell: Cell,
  corridor: Corridor,
  stepM: number,
): boolean {
  const diffractionM = Math.sqrt(stepM / survey.wavenumberPerM);
  const lowSine = survey.problem.shadows ? Infinity : survey.steepestSineUnder(cell.endM, smoothing.ampleFromM);
  const slope = tangentOf(Math.min(corridor.greatestSine, lowSine));
  const spanM = diffractionM + slope * stepM;
  const kinkUnder = (topM: number) => roughness.between(corridor.bottomM, Math.min(corridor.topM, topM), spanM);

  // A kink that is met at the wrong point of a step turns the wave, until the wave is too wide to tell.
  const narrow = spanM > Math.sqrt(survey.wavelengthM * cell.endM) / 2;
  if (narrow && (kinkUnder(smoothing.ampleFromM) * stepM) / (2 * spanM) > KINK_TURN_RAD) return false;

  let kink = kinkUnder(smoothing.fromM);
  if (corridor.grounded) {
    const grazingRad = Math.min(survey.grazingRad(cell.endM, cell.lowestGroundM, cell.steepestSlope), slope);
    const weight = survey.problem.shadows ? 1 : cell.exposure;
    kink = Math.max(kink, weight * roughness.atGround(diffractionM + grazingRad * stepM));
  }
  return (survey.wavenumberPerM * stepM * kink) / 2 <= KINK_PHASE_RAD;
}

function stairLimitM(survey: Survey, cell: Cell, corridor: Corridor, shortestStairM: number): number {
  const slope = cell.steepestSlope;
  if (!corridor.grounded || slope === 0) return Infinity;
  const { shadows, source } = survey.problem;
  // Treads miss the ground by the slope that they cannot follow, and where they cut a corner.
  const miss = Math.max(
    slope - Math.min((STEEPEST_TILT / PASSBAND) * corridor.greatestSine, STEEPEST_TREAD),
    cell.sharpestBend / 4,
  );
  const grazingRad = Math.max(survey.grazingRad(cell.endM, cell.lowestGroundM, slope), slope);
  const faithfulM = STAIR_PHASE_RAD / (survey.wavenumberPerM * miss * grazingRad);
  const shortestM = !groundMatters(survey, cell)
    ? HIDDEN_STAIR_M
    : shadows
      ? shortestStairM
      : Math.min(SHORTEST_STAIR_FOR_BEAM_M / Math.sqrt(cell.exposure), HIDDEN_STAIR_M);
  // The first stairs must not bury the antenna.
  const underMastM =
    cell.startM === 0 ? Math.max((source.heightM - survey.groundAtM(0)) / slope, SHORTEST_STAIR_M.most) : Infinity;
  return Math.min(Math.max(faithfulM, shortestM), underMastM);
}

/** A step must not carry a wave through much of the window, or the absorber would have to outgrow it. */
function windowLimitM(corridor: Corridor): number {
  return (0.08 * (corridor.topM - corridor.bottomM)) / tangentOf(corridor.greatestSine);
}
