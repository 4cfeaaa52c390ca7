/*
 * Chooses the angle grid. Its points are launch angles, so they spread apart with range as the beam does.
 *
 * A wave that is slanted to the grid's rays seems to come from some height under the antenna, or over it: its offset.
 * The direct wave has next to none, the sea's reflection has the depth of the antenna's image, and what a hill scatters
 * has the hill's range times the angle that it is turned by. A span of offsets D needs a point every λ/D radians,
 * however far the beam goes.
 */
import { rayAt, type FanRay } from '@anaprop/propagation';
import { RayCoordinates } from '../angles/coordinates.ts';
import { PASSBAND } from '../band.ts';
import { sizeFor } from '../engine/sizes.ts';
import type { Handover } from './handover.ts';
import type { Scatter } from './scatter.ts';
import type { Scene } from './scene.ts';
import type { PatternSplit } from './split.ts';
import { endOfM, type Stage } from './stages.ts';

/** A step's length, as a share of the range. */
const STEP_SHARE = 0.06;
/** That range is counted from so far behind the antenna, or the first steps would be endlessly short. */
const HEAD_START_M = 5000;
/** In Fresnel angles √(λ/range) at the nearest stop: the margin beyond the stops, and the absorber beyond that. */
const MARGIN_FRESNEL = 1.5;
const ABSORBER_FRESNEL = 3;
/** The absorber is also thick enough that a wave slanted by so much cannot step across it. */
const STEEPEST_SLANT = 0.1;
/** A fade spreads a wave by this many times λ over its width: in angle if it is one of height, and the other way about. */
const FADE_SPREAD = 6;
/** The field in a hill's shadow is followed this far under the skyline. */
const SHADOW_RAD = 0.012;
/** The rays are compared with the reference air's at so many ranges. */
const COMPARISONS = 24;

export interface AngleGrid {
  readonly coordinates: RayCoordinates;
  /** The launch angle of point 0. */
  readonly lowestRad: number;
  readonly spacingRad: number;
  readonly points: number;
  /** There is an absorber at each end. */
  readonly absorberPoints: number;
  /** The launch angle of the beam's middle, at which the split step is exact. */
  readonly middleRad: number;
  /** The middle of the span of offsets that is carried. */
  readonly middleOffsetM: number;
  /** How far the antenna's image lies under it, or 0 if its reflection reaches no stop. */
  readonly imageDepthM: number;
  readonly ducted: boolean;
  readonly overlapM: number;
  readonly split: PatternSplit | undefined;
  readonly stepShare: number;
}

/** The range at which each step ends, between two ranges. Steps grow in proportion to range. */
export function stepEdgesM({ stepShare }: AngleGrid, fromM: number, toM: number): number[] {
  const ratio = (toM + HEAD_START_M) / (fromM + HEAD_START_M);
  const steps = Math.ceil(Math.log(ratio) / stepShare);
  return Array.from({ length: steps }, (_, step) =>
    step + 1 === steps ? toM : (fromM + HEAD_START_M) * ratio ** ((step + 1) / steps) - HEAD_START_M,
  );
}

/** The reference air whose ray meets a real one at the last stop. */
export function coordinatesAlong(scene: Scene, { ray, elevationRad }: FanRay): RayCoordinates {
  const { reachM } = scene;
  const withGradient = (perM: number) =>
    new RayCoordinates(scene.problem.source.heightM, 1 + 1e-6 * scene.antennaMUnits, perM);
  let coordinates = withGradient(0);
  for (let pass = 0; pass < 4; pass++) {
    const missM = rayAt(ray, reachM).heightM - coordinates.heightM(elevationRad, reachM);
    const secantSquared = 1 + coordinates.slopeOf(elevationRad, (2 * reachM) / 3) ** 2;
    coordinates = withGradient(coordinates.gradientPerM + (2 * missM) / (reachM * reachM * secantSquared));
  }
  return coordinates;
}

export function planAngleGrid(
  scene: Scene,
  centralRay: FanRay,
  stages: readonly Stage[],
  { handover, scatter }: { handover: Handover; scatter: Scatter },
): AngleGrid {
  const { fan, problem, wavelengthM, reachM } = scene;
  const coordinates = coordinatesAlong(scene, centralRay);
  const angles = new Span();
  const offsetsM = new Span().add(0);

  const lowestHandoverM = handover.heightsM.reduce((lowest, heightM) => Math.min(lowest, heightM));
  // Part of a split pattern is on the angle grid at every height.
  const floorM = handover.split ? -Infinity : lowestHandoverM;
  const stops = problem.stops.filter(({ topM }) => topM > floorM);
  for (const { rangeM, bottomM, topM } of stops)
    for (const heightM of [Math.max(bottomM, floorM), topM]) angles.add(coordinates.rayTo(rangeM, heightM).launchRad);

  // Real rays wander from the reference air's.
  const last = stops.at(-1)!;
  const [lowest, highest] = [fan.lowestOver(reachM, last.bottomM), fan.lowestOver(reachM, last.topM)];
  const between = fan.near((lowest.elevationRad + centralRay.elevationRad) / 2, reachM);
  for (const { ray } of [lowest, between, centralRay, highest]) {
    for (let comparison = 1; comparison <= COMPARISONS; comparison++) {
      const rangeM = (reachM * comparison) / COMPARISONS;
      const { heightM, slope } = rayAt(ray, rangeM);
      if (heightM < lowestHandoverM) continue;
      const { launchRad } = coordinates.rayTo(rangeM, heightM);
      angles.add(launchRad);
      offsetsM.add(rangeM * (Math.atan(slope) - Math.atan(coordinates.slopeOf(launchRad, rangeM))));
    }
  }

  // What comes from the ground or leaks from a duct enters at the handover, and climbs across the grid from there.
  const imageDepthM = stages.reduce((deepest, { corridor }) => Math.max(deepest, corridor.imageDepthM), 0);
  const ducted = scene.trappingRad > 0;
  offsetsM.add(offsetsM.greatest + imageDepthM).add(scatter.greatestOffsetM);
  if (lowest.elevationRad < centralRay.elevationRad && last.bottomM <= scene.highestGroundM)
    offsetsM.add(offsetsM.least - SHADOW_RAD * scatter.lastCrestM);
  for (const stage of stages) {
    const rangeM = endOfM(stage);
    const { launchRad } = coordinates.rayTo(rangeM, stage.corridor.handoverM);
    if (launchRad < angles.least && stage.corridor.grounded) angles.add(launchRad);
    if (ducted) offsetsM.add(-rangeM * Math.max(coordinates.slopeOf(launchRad, rangeM), 0));
  }

  const stepShare = STEP_SHARE / problem.refinement;
  const fresnelRad = Math.sqrt(wavelengthM / stops[0]!.rangeM);
  const absorberRad = Math.max(ABSORBER_FRESNEL * fresnelRad, 2 * STEEPEST_SLANT * stepShare);
  const edgeRad = MARGIN_FRESNEL * fresnelRad + absorberRad;
  const spanRad = angles.greatest - angles.least + 2 * edgeRad;
  const lastHandoverM = stages.length > 0 ? endOfM(stages.at(-1)!) : 0;
  const spreadM =
    scene.apertureM + FADE_SPREAD * wavelengthM * Math.max(lastHandoverM / handover.overlapM, 1 / absorberRad);
  const bandM = (offsetsM.greatest - offsetsM.least + 2 * spreadM) * Math.max(problem.refinement, 1);
  const points = sizeFor((spanRad * bandM) / (PASSBAND * wavelengthM));
  return {
    coordinates,
    lowestRad: angles.least - edgeRad,
    spacingRad: spanRad / points,
    points,
    absorberPoints: Math.floor((points * absorberRad) / spanRad),
    middleRad: centralRay.elevationRad,
    middleOffsetM: (offsetsM.greatest + offsetsM.least) / 2,
    imageDepthM,
    ducted,
    overlapM: handover.overlapM,
    split: handover.split,
    stepShare,
  };
}

/** The least and the greatest of some values. */
class Span {
  least = Infinity;
  greatest = -Infinity;

  add(value: number): this {
    this.least = Math.min(this.least, value);
    this.greatest = Math.max(this.greatest, value);
    return this;
  }
}
