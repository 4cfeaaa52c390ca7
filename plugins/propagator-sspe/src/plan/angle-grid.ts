/*
 * Chooses the angle grid. Its points are launch angles, so they spread apart with range as the beam does.
 *
 * A wave that is slanted to the grid's rays seems to come from some height under the antenna, or over it: its offset.
 * The direct wave has next to none, the sea's reflection has the depth of the antenna's image, and what a hill scatters
 * has the hill's range times the angle that it is turned by. A band of offsets D wide needs a point every λ/D radians,
 * however far the beam goes.
 */
import { rayAt, type FanRay, type Stop } from 'anaprop/plugin';
import { RayCoordinates } from '../angles/coordinates.ts';
import { PASSBAND } from '../band.ts';
import { sizeFor } from '../engine/sizes.ts';
import { hasTrappingLayer } from './ducts.ts';
import type { Handover } from './handover.ts';
import type { Scatter } from './scatter.ts';
import type { Scene } from './scene.ts';
import { endOfM, type Stage } from './stages.ts';

/** A step's length, as a share of the range: in ordinary air, and in air with a layer so sharp that M falls. */
const STEP_SHARE = 0.05;
const STEP_SHARE_IN_LAYERS = 0.03;
/** This is added to the range when a step's length is worked out, or the first steps would be endlessly short. */
const RANGE_OFFSET_M = 1000;
/** In Fresnel angles √(λ/range) at the nearest stop: the margin beyond the stops, and the absorber beyond that. */
const MARGIN_FRESNEL = 1.5;
const ABSORBER_FRESNEL = 3;
/** The two absorbers together are also thick enough that a wave slanted by so much cannot step across them. */
const STEEPEST_SLANT = 0.3;
/**
 * A fade of width w in height spreads a wave by this many times λ/w in angle. A fade in angle does the same in height.
 */
const FADE_SPREAD = 6;
/** The field in a hill's shadow is followed this far under the skyline. */
const SHADOW_RAD = 0.012;
/** The real rays are compared with the reference air's at so many ranges. */
const COMPARISONS = 24;

export interface AngleGrid {
  readonly coordinates: RayCoordinates;
  /** The launch angle of point 0. */
  readonly lowestRad: number;
  readonly spanRad: number;
  /** There is an absorber within each end. */
  readonly absorberRad: number;
  /** The launch angle of the beam's middle, at which the split step is exact. */
  readonly middleRad: number;
  /** For each stop, the band that is used from the stop before up to it. */
  readonly bands: readonly OffsetBand[];
  /** How far the antenna's image lies under it, or 0 if its reflection reaches no stop. */
  readonly imageDepthM: number;
  readonly ducted: boolean;
  readonly handover: Handover;
  readonly stepShare: number;
}

/** The offsets that are carried up to a range, as bins of the spectrum. A bin is an offset of λ over the grid's span. */
export interface OffsetBand {
  readonly untilM: number;
  readonly points: number;
  readonly middleBin: number;
}

/** The range at which each step ends, between two ranges. Steps grow in proportion to range. */
export function stepEdgesM({ stepShare }: AngleGrid, fromM: number, toM: number): number[] {
  const ratio = (toM + RANGE_OFFSET_M) / (fromM + RANGE_OFFSET_M);
  const steps = Math.max(Math.ceil(Math.log(ratio) / stepShare), 1);
  return Array.from({ length: steps }, (_, step) =>
    step + 1 === steps ? toM : (fromM + RANGE_OFFSET_M) * ratio ** ((step + 1) / steps) - RANGE_OFFSET_M,
  );
}

/** A wave that the grid must hold from some range onward. */
interface Wave {
  readonly fromM: number;
  readonly launchRad: number;
  readonly offsetM: number;
}

export function planAngleGrid(
  scene: Scene,
  centralRay: FanRay,
  stages: readonly Stage[],
  { handover, scatter }: { handover: Handover; scatter: Scatter },
): AngleGrid {
  const { problem, wavelengthM } = scene;
  const coordinates = coordinatesAlong(scene, centralRay);
  const lowestHandoverM = handover.heightsM.reduce((lowest, heightM) => Math.min(lowest, heightM));
  // Part of a split pattern is on the angle grid from the start, even under the handover.
  const { split } = handover;
  const stops = problem.stops.filter(({ topM }) => split !== undefined || topM > lowestHandoverM);
  const lowestAt = ({ rangeM, bottomM }: Stop) =>
    Math.max(
      coordinates.rayTo(rangeM, bottomM).launchRad,
      Math.min(coordinates.rayTo(rangeM, lowestHandoverM).launchRad, split?.fromRad ?? Infinity),
    );
  const direct = directWaves(scene, coordinates, centralRay, lowestHandoverM);
  const entering = stages
    .filter(({ corridor }) => corridor.grounded)
    .map((stage) => flattestEntering(coordinates, stage));

  // A wave that enters from the height grid over the highest stop goes on rising, and is of no use.
  const [, highestRad] = extentOf([
    ...stops.map(({ rangeM, topM }) => coordinates.rayTo(rangeM, topM).launchRad),
    ...direct.map(({ launchRad }) => launchRad),
  ]);
  const [lowestRad] = extentOf([...stops.map(lowestAt), ...[...direct, ...entering].map(({ launchRad }) => launchRad)]);
  const stepShare =
    (hasTrappingLayer(problem.medium) ? STEP_SHARE_IN_LAYERS : STEP_SHARE) / Math.max(problem.refinement, 1);
  const fresnelRad = Math.sqrt(wavelengthM / stops[0]!.rangeM);
  const absorberRad = Math.max(ABSORBER_FRESNEL * fresnelRad, (STEEPEST_SLANT * stepShare) / 2);
  // Near the antenna, the fade between the pattern's parts is blurred over a wider angle.
  const blurRad = split ? (FADE_SPREAD * wavelengthM) / ((split.toRad - split.fromRad) * stops[0]!.rangeM) : 0;
  const edgeRad = Math.max(MARGIN_FRESNEL * fresnelRad, blurRad) + absorberRad;
  // The highest waves are handed over near the antenna, where they are blurred by the Fresnel angle of that range.
  const firstHandoverM = (lowestHandoverM - problem.source.heightM) / Math.abs(highestRad);
  const topBlurRad = stages.length > 0 && !split ? Math.sqrt(wavelengthM / firstHandoverM) : 0;
  const spanRad = highestRad + topBlurRad - lowestRad + 2 * edgeRad;

  const imageDepthM = stages.reduce((deepest, { corridor }) => Math.max(deepest, corridor.imageDepthM), 0);
  const ducted = scene.trappingRad > 0;
  const hasShadows = stops.some(({ bottomM }) => bottomM <= scene.highestGroundM);
  const lastHandoverM = stages.length > 0 ? endOfM(stages.at(-1)!) : 0;
  // A duct may let its waves go anywhere, and they then enter all but level.
  const waves = ducted ? [...direct, ...entering] : direct;

  const bands: OffsetBand[] = [];
  problem.stops.forEach(({ rangeM }, stop) => {
    const offsetsM = waves.filter(({ fromM }) => fromM <= rangeM).map(({ offsetM }) => offsetM);
    const [leastM, greatestM] = extentOf([0, ...offsetsM]);
    const handoverM = Math.min(rangeM, lastHandoverM);
    const fadeM = Math.max(handoverM / handover.overlapAtM(handoverM), 1 / absorberRad) * wavelengthM;
    const spreadM = scene.apertureM + FADE_SPREAD * fadeM;
    const shadowM = hasShadows ? SHADOW_RAD * Math.min(scatter.lastCrestM, rangeM) : 0;
    const [fromBin, toBin] = [
      ((leastM - shadowM - spreadM) * spanRad) / wavelengthM,
      ((Math.max(greatestM + imageDepthM, scatter.offsetsM[stop]!) + spreadM) * spanRad) / wavelengthM,
    ];
    const points = sizeFor(((toBin - fromBin) * Math.max(problem.refinement, 1)) / PASSBAND);
    // A change of band costs two steps, so the last is kept if it is the same size and holds these offsets.
    const last = bands.at(-1);
    const holds =
      last?.points === points && Math.max(toBin - last.middleBin, last.middleBin - fromBin) <= (PASSBAND * points) / 2;
    bands.push({ untilM: rangeM, points, middleBin: holds ? last.middleBin : Math.round((fromBin + toBin) / 2) });
  });
  return {
    coordinates,
    lowestRad: lowestRad - edgeRad,
    spanRad,
    absorberRad,
    middleRad: centralRay.elevationRad,
    bands,
    imageDepthM,
    ducted,
    handover,
    stepShare,
  };
}

/** Fits the reference air's gradient, so that its ray meets the real central ray at the last stop. */
function coordinatesAlong(scene: Scene, { ray, elevationRad }: FanRay): RayCoordinates {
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

/** Some real rays to the last stop, at points along their way. They wander a little from the reference air's. */
function directWaves(scene: Scene, coordinates: RayCoordinates, centralRay: FanRay, overM: number): Wave[] {
  const { fan, reachM } = scene;
  const { bottomM, topM } = scene.problem.stops.at(-1)!;
  const [lowest, highest] = [fan.lowestOver(reachM, bottomM), fan.lowestOver(reachM, topM)];
  const between = fan.near((lowest.elevationRad + centralRay.elevationRad) / 2, reachM);
  const waves: Wave[] = [];
  for (const { ray } of [lowest, between, centralRay, highest]) {
    for (let comparison = 1; comparison <= COMPARISONS; comparison++) {
      const rangeM = (reachM * comparison) / COMPARISONS;
      const { heightM, slope } = rayAt(ray, rangeM);
      if (heightM < overM) continue;
      const { launchRad } = coordinates.rayTo(rangeM, heightM);
      const offsetM = rangeM * (Math.atan(slope) - Math.atan(coordinates.slopeOf(launchRad, rangeM)));
      waves.push({ fromM: rangeM - reachM / COMPARISONS, launchRad, offsetM });
    }
  }
  return waves;
}

/** The flattest wave that the angle grid can receive at the end of a stage: a level one, at the handover's height. */
function flattestEntering(coordinates: RayCoordinates, stage: Stage): Wave {
  const rangeM = endOfM(stage);
  const { launchRad } = coordinates.rayTo(rangeM, stage.corridor.handoverM);
  return { fromM: rangeM, launchRad, offsetM: -rangeM * Math.max(coordinates.slopeOf(launchRad, rangeM), 0) };
}

function extentOf(values: readonly number[]): [least: number, greatest: number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}
