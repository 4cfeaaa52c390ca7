/*
 * The corridor: the heights and angles, cell by cell, of every wave that can still reach a stop. Rays bound it, and it
 * is all that the grid has to carry. It hugs the ground near the antenna, widens with the beam, and for a beam that has
 * left the ground it follows the beam alone, so that a steep beam costs no more than a level one.
 */
import { rayAt, type FanRay, type Stop } from '@anaprop/propagation';
import { PASSBAND, STEEPEST_SINE, STEEPEST_TILT, STEEPEST_TREAD, tangentOf } from '../band.ts';
import type { Cell } from './cells.ts';
import { groundMatters, surveyScatter } from './scatter.ts';
import type { Survey } from './survey.ts';

/** How far a wave strays from its ray, in Fresnel units: √(λ·range) in height, and √(λ/range) in angle. */
const HEIGHT_MARGIN = 1.5;
const ANGLE_MARGIN = 2;
/** The band's taper is gentle enough only if the band is this many Fresnel units wide. */
const NARROWEST_BAND = 8;
/** A wave that creeps into a shadow bends sharply at the ground, and needs this many times its own angle. */
const CREEPING_BAND = 16;
/** Under the antenna one step reflects waves of every angle, and the boundary is right only in the band's inner part. */
const ROOM_UNDER_ANTENNA = 1.5;
/** The ghosts mirror the field up to about this many steps' climb of the steepest wave. */
const MIRRORED_STEPS = 2.5;

export interface Corridor {
  /** Whether the ground is in it. */
  readonly grounded: boolean;
  readonly bottomM: number;
  readonly topM: number;
  /** The vertical wavenumbers over k, which are m·sin θ. */
  readonly leastSine: number;
  readonly greatestSine: number;
}

/** What the stops from some range onward ask of the waves before it. */
interface Bounds {
  /** Every path to them lies under this ray. */
  readonly upper: FanRay;
  /** Every direct path lies over this ray. It is undefined if one may touch the ground or turn. */
  readonly lower: FanRay | undefined;
  /** The steepest launch, up or down, that carries any power to them. */
  readonly launchRad: number;
  /** How far the antenna's image lies under it, or 0 if no reflection reaches them. */
  readonly imageDepthM: number;
  readonly nearestM: number;
}

function boundsOf(survey: Survey, stop: Stop): Bounds {
  const { fan, pattern, problem } = survey;
  const upper = fan.lowestOver(stop.rangeM, stop.topM);
  const beneath = fan.beneath(fan.lowestOver(stop.rangeM, stop.bottomM), stop.rangeM);
  const lower = beneath.elevationRad > fan.escapeRad && beneath.contactM >= stop.rangeM ? beneath : undefined;

  const depthM = 2 * (problem.source.heightM - fan.floorM);
  const imageRad = Math.hypot(
    Math.atan(Math.max(Math.tan(upper.elevationRad) + depthM / stop.rangeM, 0)),
    survey.horizonRad,
  );
  return {
    upper,
    lower,
    launchRad: Math.max(Math.min(upper.elevationRad, pattern.highestRad), Math.min(imageRad, -pattern.lowestRad), 0),
    imageDepthM: lower && pattern.lowestRad > -lower.elevationRad ? 0 : depthM,
    nearestM: stop.rangeM,
  };
}

function widen(later: Bounds, nearer: Bounds): Bounds {
  return {
    upper: nearer.upper.elevationRad > later.upper.elevationRad ? nearer.upper : later.upper,
    lower:
      later.lower &&
      nearer.lower &&
      (nearer.lower.elevationRad < later.lower.elevationRad ? nearer.lower : later.lower),
    launchRad: Math.max(later.launchRad, nearer.launchRad),
    imageDepthM: Math.max(later.imageDepthM, nearer.imageDepthM),
    nearestM: nearer.nearestM,
  };
}

/** A corridor for each cell. */
export function findCorridors(survey: Survey, cells: readonly Cell[]): Corridor[] {
  const boundsByCell: Bounds[] = [];
  for (let index = cells.length - 1; index >= 0; index--) {
    const { stop } = cells[index]!;
    const later = boundsByCell[index + 1];
    const own = stop && boundsOf(survey, stop);
    boundsByCell[index] = own && later ? widen(later, own) : (own ?? later!);
  }

  // The ground cannot be taken up again once it is dropped, so it stays until no later cell needs it.
  const scatter = surveyScatter(survey, cells);
  const corridors: Corridor[] = [];
  for (let index = cells.length - 1, grounded = false; index >= 0; index--) {
    const [cell, bounds] = [cells[index]!, boundsByCell[index]!];
    const aloft: Corridor | undefined =
      grounded || cell.startM < scatter.farthestM ? undefined : aloftCorridor(survey, cell, bounds);
    grounded = !aloft;
    corridors[index] = aloft ?? groundedCorridor(survey, cell, bounds, scatter.slopes[index]!);
  }
  return corridors;
}

/** The ray down the middle of the last stop, along which the split step is made exact. */
export function guideOf({ fan, pattern, problem, reachM }: Survey): FanRay {
  const { bottomM, topM } = problem.stops.at(-1)!;
  const middle = fan.lowestOver(reachM, (bottomM + topM) / 2);
  return fan.near(Math.min(middle.elevationRad, Math.max(pattern.highestRad, 0)), reachM);
}

const marginOf = (survey: Survey) => HEIGHT_MARGIN * survey.fresnelM + survey.apertureM;
const fresnelRad = (survey: Survey, bounds: Bounds) => Math.sqrt(survey.wavelengthM / bounds.nearestM);

function topOf(survey: Survey, cell: Cell, { upper }: Bounds): number {
  const rayM = Math.max(rayAt(upper.ray, cell.startM).heightM, rayAt(upper.ray, cell.endM).heightM);
  return Math.max(rayM, cell.highestGroundM, cell.stop?.topM ?? -Infinity) + marginOf(survey);
}

function groundedCorridor(survey: Survey, cell: Cell, bounds: Bounds, scatterSlope: number): Corridor {
  const topM = topOf(survey, cell, bounds);
  const steepestRayM = rayAt(survey.fan.near(bounds.launchRad, bounds.nearestM).ray, cell.endM).heightM;
  const reachedM = Math.min(Math.max(steepestRayM, survey.problem.source.heightM), topM);
  const direct = survey.steepestSine(bounds.launchRad, reachedM);
  const scattered = scatterSlope > 0 ? Math.hypot(scatterSlope, survey.steepestSine(0, topM)) : 0;
  const unit = fresnelRad(survey, bounds);
  const creeping = survey.problem.shadows ? CREEPING_BAND * survey.creepingRad : 0;
  // A slope mirrors each wave to twice its own angle more. That counts wherever the field on it must be right: in the
  // shadows, and under the antenna.
  const followed = (survey.problem.shadows && groundMatters(survey, cell)) || cell.startM === 0;
  const tilt = followed ? Math.min(cell.steepestSlope, STEEPEST_TREAD) : 0;
  const waves = Math.max(direct + 2 * tilt, scattered, (tilt * PASSBAND) / STEEPEST_TILT);
  const room = survey.problem.shadows && cell.startM === 0 ? ROOM_UNDER_ANTENNA : 1;
  const needed = Math.max(room * waves + ANGLE_MARGIN * unit, NARROWEST_BAND * unit, creeping);
  const sine = Math.min(needed, PASSBAND * STEEPEST_SINE);

  // Far out over level ground the steep waves are all high up and climbing, and none is mirrored into a falling one.
  const oneSided =
    !survey.problem.shadows && cell.steepestSlope === 0 && scatterSlope === 0 && survey.fan.escapeRad === 0;
  const mirroredM = cell.lowestGroundM + MIRRORED_STEPS * tangentOf(sine) * cell.longestStepM;
  const falling = oneSided ? survey.steepestSineUnder(cell.startM, mirroredM) + ANGLE_MARGIN * unit : sine;
  return { grounded: true, bottomM: cell.lowestGroundM, topM, leastSine: -Math.min(falling, sine), greatestSine: sine };
}

/** The corridor of a beam that is clear of the ground, or undefined if it is not. */
function aloftCorridor(survey: Survey, cell: Cell, bounds: Bounds): Corridor | undefined {
  const { lower, upper, imageDepthM } = bounds;
  if (!lower) return undefined;
  // A reflection comes as if from the image, so it lies under the direct ray by a wedge that closes at the last stop.
  const lowestM = rayAt(lower.ray, cell.startM).heightM;
  const bottomM = lowestM - imageDepthM * (1 - cell.startM / survey.reachM) - marginOf(survey);
  if (bottomM < cell.highestGroundM) return undefined;

  const topM = topOf(survey, cell, bounds);
  const steepestRad = Math.atan(Math.tan(upper.elevationRad) + imageDepthM / bounds.nearestM);
  const greatest = survey.steepestSine(steepestRad, topM);
  const least = survey.shallowestSine(lower.elevationRad, lowestM);
  const unit = fresnelRad(survey, bounds);
  const [centre, half] = [
    (greatest + least) / 2,
    Math.max((greatest - least) / 2 + ANGLE_MARGIN * unit, NARROWEST_BAND * unit),
  ];
  if (centre + half / PASSBAND > STEEPEST_SINE) return undefined;
  return { grounded: false, bottomM, topM, leastSine: centre - half, greatestSine: centre + half };
}
