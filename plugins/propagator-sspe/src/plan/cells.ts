/* The path is planned in cells of about a kilometre, with an edge at every stop. */
import { intervalOf, RAD_PER_DEG } from '@anaprop/core';
import type { Stop } from '@anaprop/propagation';
import { NORMAL_GRADIENT_PER_M, type Survey } from './survey.ts';

const CELL_M = 1000;
/** A hill's direction is worked out for normal air, and may be this far out in other air. */
const DIRECTION_DOUBT_RAD = 0.1 * RAD_PER_DEG;

export interface Cell {
  readonly startM: number;
  readonly endM: number;
  /** It is a whole number of the longest steps allowed. */
  readonly longestStepM: number;
  /** The stop at its end, if there is one. */
  readonly stop: Stop | undefined;
  readonly lowestGroundM: number;
  readonly highestGroundM: number;
  /** Where the highest ground is. */
  readonly crestM: number;
  readonly steepestSlope: number;
  /** The greatest change of slope within it. */
  readonly sharpestBend: number;
  /** How strongly the antenna lights this ground, or the skyline that hides it, relative to the pattern's peak. */
  readonly exposure: number;
  /** Whether it stands well below the skyline. */
  readonly hidden: boolean;
}

export function cutIntoCells(survey: Survey, longestStepM: number): Cell[] {
  const cells: Cell[] = [];
  let skylineRad = -Math.PI / 2;
  let fromM = 0;
  for (const stop of survey.problem.stops) {
    const steps = Math.max(Math.ceil((stop.rangeM - fromM) / longestStepM - 1e-9), 1);
    const stepM = (stop.rangeM - fromM) / steps;
    const stride = Math.max(Math.round(CELL_M / stepM), 1);
    for (let step = 0; step < steps; step += stride) {
      const last = step + stride >= steps;
      const [startM, endM] = [fromM + step * stepM, last ? stop.rangeM : fromM + (step + stride) * stepM];
      const { directionRad, ...ground } = surveyGround(survey, startM, endM);
      // A duct carries the beam down behind the skyline.
      const ducted = survey.fan.escapeRad > 0;
      const hidden = !ducted && directionRad < skylineRad - DIRECTION_DOUBT_RAD;
      skylineRad = Math.max(skylineRad, directionRad);
      const exposure = survey.pattern.greatestBelow(
        Math.max(skylineRad, ducted ? survey.fan.escapeRad : -Infinity) + DIRECTION_DOUBT_RAD,
      );
      cells.push({ startM, endM, longestStepM: stepM, stop: last ? stop : undefined, ...ground, exposure, hidden });
    }
    fromM = stop.rangeM;
  }
  return cells;
}

function surveyGround(survey: Survey, startM: number, endM: number) {
  const { terrain, source } = survey.problem;
  const ground = {
    lowestGroundM: Infinity,
    highestGroundM: -Infinity,
    crestM: startM,
    steepestSlope: 0,
    sharpestBend: 0,
    directionRad: -Math.PI / 2,
  };
  let [rangeM, heightM, lastSlope] = [startM, survey.groundAtM(startM), NaN];
  for (let next = intervalOf(terrain.rangesM, startM); ;) {
    ground.lowestGroundM = Math.min(ground.lowestGroundM, heightM);
    if (heightM > ground.highestGroundM) [ground.highestGroundM, ground.crestM] = [heightM, rangeM];
    const directionRad = Math.atan2(heightM - source.heightM, rangeM) - (NORMAL_GRADIENT_PER_M * rangeM) / 2;
    ground.directionRad = Math.max(ground.directionRad, directionRad);
    if (rangeM === endM) return ground;

    while (terrain.rangesM[next]! <= rangeM) next++;
    const nextM = Math.min(terrain.rangesM[next] ?? Infinity, endM);
    const nextHeightM = survey.groundAtM(nextM);
    const slope = (nextHeightM - heightM) / (nextM - rangeM);
    ground.steepestSlope = Math.max(ground.steepestSlope, Math.abs(slope));
    if (rangeM > startM) ground.sharpestBend = Math.max(ground.sharpestBend, Math.abs(slope - lastSlope));
    [rangeM, heightM, lastSlope] = [nextM, nextHeightM, slope];
  }
}
