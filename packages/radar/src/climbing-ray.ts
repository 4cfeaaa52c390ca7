/*
 * A quick tracer for the spread columns, which need a ray for each station but only a percent or two of accuracy in the
 * rays' differences. It follows the same parabolic arcs as `traceRay`, with m = n·exp(height/a), but only for a ray that
 * climbs steadily. It uses thinned air, weights the stations only where the ray goes, and takes each arc's curvature once.
 */
import type { RefractivitySection } from '@anaprop/atmosphere';
import { apparentRangeM, intervalOf, RAD_PER_DEG } from '@anaprop/core';
import type { TerrainProfile } from '@anaprop/ground';
import { firstContactM, type Arcs } from '@anaprop/propagation';
import { errorsAt } from './boresight-ray.ts';
import { flatHeightM, trueHeightM } from './geometry.ts';
import type { PlanePoint, Radial } from './radial.ts';
import type { RayRow } from './rows.ts';
import { KEPT_ABOVE_ANTENNA_M, thinAir, type ThinAir } from './thin-air.ts';

const LONGEST_ARC_M = 5000;
/**
 * In standard air, the square of a ray's slope grows by 0.236·10⁻⁶ for each metre that it climbs. A ray that has gained
 * less than half of that is near a duct, where it feels the fine structure that thinned air lacks.
 */
const LEAST_SQUARED_SLOPE_PER_M = 0.12e-6;
/** A ray that passes over or under the ground by less than this share of the range may or may not be blocked. */
const GRAZING_SHARE = 2e-5;

type RayErrors = Pick<RayRow, 'slant_range_error_m' | 'elevation_error_deg'>;
const BLOCKED: RayErrors = { slant_range_error_m: null, elevation_error_deg: null };

/** What all the rays along one azimuth share. */
interface Course {
  readonly air: ThinAir;
  readonly earthRadiusM: number;
  /** The optical paths of the echoes, ascending. */
  readonly pathsM: Float64Array;
  /** No ground is higher than this. */
  readonly summitM: number;
}

interface Climb {
  /** Where the ray is at each of the course's optical paths. */
  readonly echoes: PlanePoint[];
  /** The ray until it is over all the ground. */
  readonly lowArcs: Arcs;
}

function weightedNUnits({ nUnits }: ThinAir, level: number, weights: Float64Array): number {
  const first = level * weights.length;
  let sum = 0;
  for (let profile = 0; profile < weights.length; profile++) sum += weights[profile]! * nUnits[first + profile]!;
  return sum;
}

/** Gives undefined for a ray that does not climb steadily. */
function climb(course: Course, { rangesM, weights }: RefractivitySection, elevationRad: number): Climb | undefined {
  if (!weights || elevationRad < 0) return undefined;
  const { air, earthRadiusM, pathsM, summitM } = course;
  const { heightsM } = air;
  const antennaM = heightsM[0]!;
  const perRadius = 1 / earthRadiusM;
  const lastNode = rangesM.length - 1;
  const echoes: PlanePoint[] = [];
  const lowArcs: Arcs = { rangesM: [], heightsM: [], slopes: [], bendsPerM: [] };
  let isLow = true;
  let level = 0;
  let node = 0;
  let rangeM = 0;
  let heightM = antennaM;
  let slope = Math.tan(elevationRad);
  let pathM = 0;
  // N at the four corners of the cell that the ray is in.
  let nearLow = weightedNUnits(air, 0, weights[0]!);
  let nearHigh = weightedNUnits(air, 1, weights[0]!);
  let farLow = weightedNUnits(air, 0, weights[Math.min(1, lastNode)]!);
  let farHigh = weightedNUnits(air, 1, weights[Math.min(1, lastNode)]!);

  for (;;) {
    const startM = rangesM[node]!;
    const endM = node < lastNode ? rangesM[node + 1]! : Infinity;
    const bottomM = heightsM[level]!;
    const topM = heightsM[level + 1]!;
    const perLength = 1 / (endM - startM);
    const perThickness = 1 / (topM - bottomM);
    const nearPerHeight = (nearHigh - nearLow) * perThickness;
    const lowPerRange = (farLow - nearLow) * perLength;
    const perHeightPerRange = ((farHigh - farLow) * perThickness - nearPerHeight) * perLength;

    // The curvature is taken at the middle of the arc that a straight ray would make.
    const riseM = topM - heightM;
    const longestM = Math.min(endM - rangeM, LONGEST_ARC_M);
    const halfM = 0.5 * (slope * longestM > riseM ? riseM / slope : longestM);
    const alongM = rangeM + halfM - startM;
    const upM = heightM + slope * halfM - bottomM;
    const perHeight = nearPerHeight + alongM * perHeightPerRange;
    const perRange = lowPerRange + upM * perHeightPerRange;
    const guessedIndex = 1 + 1e-6 * (nearLow + alongM * lowPerRange + upM * perHeight);
    const guessedSlope = slope + halfM * perRadius;
    const bendPerM =
      (1 + guessedSlope * guessedSlope) * (perRadius + (1e-6 * (perHeight - slope * perRange)) / guessedIndex);

    const squaredTopSlope = slope * slope + 2 * bendPerM * riseM;
    const riseArcM = squaredTopSlope > 0 ? (2 * riseM) / (slope + Math.sqrt(squaredTopSlope)) : Infinity;
    const arcM = riseArcM < longestM ? riseArcM : longestM;
    const endSlope = slope + bendPerM * arcM;
    const endHeightM = riseArcM < longestM ? topM : Math.min(heightM + 0.5 * (slope + endSlope) * arcM, topM);
    const aboveM = endHeightM - antennaM;
    if (!(endSlope > 0)) return undefined;
    if (aboveM > KEPT_ABOVE_ANTENNA_M && endSlope * endSlope < LEAST_SQUARED_SLOPE_PER_M * aboveM) return undefined;

    // The optical path grows by `meanRate` for each metre of range, and that rate by the share `growthPerM`.
    const middleSlope = 0.5 * (slope + endSlope);
    const meanRiseM = arcM * (0.5 * slope + (bendPerM * arcM) / 6);
    const meanIndex = guessedIndex + 1e-6 * (perRange * (0.5 * arcM - halfM) + perHeight * (meanRiseM - slope * halfM));
    const meanRate = meanIndex * Math.exp((heightM + meanRiseM) * perRadius) * Math.sqrt(1 + middleSlope * middleSlope);
    const endPathM = pathM + meanRate * arcM;
    while (echoes.length < pathsM.length && pathsM[echoes.length]! <= endPathM) {
      const growthPerM = 2 * middleSlope * (bendPerM / (1 + middleSlope * middleSlope)) + 1e-6 * perRange;
      const evenM = (pathsM[echoes.length]! - pathM) / meanRate;
      const toEchoM = evenM * (1 + 0.5 * growthPerM * (arcM - evenM));
      const flatM = heightM + toEchoM * (slope + 0.5 * bendPerM * toEchoM);
      echoes.push({ rangeM: rangeM + toEchoM, heightM: trueHeightM(flatM, earthRadiusM) });
    }

    const isDone = echoes.length === pathsM.length;
    if (isLow) {
      addArc(lowArcs, rangeM, heightM, slope, bendPerM);
      isLow = !isDone && endHeightM <= summitM;
      if (!isLow) addArc(lowArcs, rangeM + arcM, endHeightM, endSlope, 0);
    }
    if (isDone) return { echoes, lowArcs };

    rangeM = arcM === endM - rangeM ? endM : rangeM + arcM;
    heightM = endHeightM;
    slope = endSlope;
    pathM = endPathM;
    if (heightM === topM) {
      if (++level === heightsM.length - 1) return undefined;
      nearLow = nearHigh;
      farLow = farHigh;
      nearHigh = weightedNUnits(air, level + 1, weights[node]!);
      farHigh = weightedNUnits(air, level + 1, weights[Math.min(node + 1, lastNode)]!);
    }
    if (rangeM >= endM) {
      const far = weights[Math.min(++node + 1, lastNode)]!;
      nearLow = farLow;
      nearHigh = farHigh;
      farLow = weightedNUnits(air, level, far);
      farHigh = weightedNUnits(air, level + 1, far);
    }
  }
}

function addArc(arcs: Arcs, rangeM: number, heightM: number, slope: number, bendPerM: number): void {
  arcs.rangesM.push(rangeM);
  arcs.heightsM.push(heightM);
  arcs.slopes.push(slope);
  arcs.bendsPerM.push(bendPerM);
}

/** The flattened ground, raised by a share of the range. */
function tiltedGround({ terrain, earthRadiusM }: Radial, share: number): TerrainProfile {
  const heightsM = terrain.heightsM.map(
    (heightM, point) => flatHeightM(heightM, earthRadiusM) + share * terrain.rangesM[point]!,
  );
  return { ...terrain, heightsM };
}

/**
 * For an elevation, the tracer gives the errors in each air at each echo time. It gives undefined if any of those rays
 * needs the exact tracer, because it descends, nears a duct, or grazes the ground.
 * @param airs Sections that differ only in their weights. With any others, the tracer always gives undefined.
 */
export function climbingTracerAlong(
  along: Radial,
  airs: readonly RefractivitySection[],
  echoTimesMs: readonly number[],
): (elevationDeg: number) => RayErrors[][] | undefined {
  const [first] = airs;
  if (!first || !airs.every((air) => haveSameProfiles(air, first))) return () => undefined;
  const { earthRadiusM } = along;
  const raised = tiltedGround(along, GRAZING_SHARE);
  const lowered = tiltedGround(along, -GRAZING_SHARE);
  const pathsM = Float64Array.from(echoTimesMs, (echoTimeMs) => apparentRangeM(echoTimeMs)).sort();
  const edgesM = [...pathsM, Infinity];
  const positions = echoTimesMs.map((echoTimeMs) => intervalOf(edgesM, apparentRangeM(echoTimeMs)));
  const summitM = raised.heightsM.reduce((highest, heightM) => Math.max(highest, heightM));
  const course = { air: thinAir(first, along), earthRadiusM, pathsM, summitM };

  return (elevationDeg) => {
    const radial = { ...along, elevationDeg };
    const rays: RayErrors[][] = [];
    for (const air of airs) {
      const ray = climb(course, air, elevationDeg * RAD_PER_DEG);
      if (!ray) return undefined;
      const nearestM = firstContactM(ray.lowArcs, raised);
      const farthestM = nearestM < Infinity ? firstContactM(ray.lowArcs, lowered) : Infinity;
      if (ray.echoes.some(({ rangeM }) => rangeM >= nearestM && rangeM <= farthestM)) return undefined;
      rays.push(
        echoTimesMs.map((echoTimeMs, time) => {
          const echo = ray.echoes[positions[time]!]!;
          return echo.rangeM < nearestM ? errorsAt(radial, echo, echoTimeMs) : BLOCKED;
        }),
      );
    }
    return rays;
  };
}

/** Compares by value, so that the answer does not depend on whether a job's arrays were copied on their way here. */
function haveSameProfiles(one: RefractivitySection, other: RefractivitySection): boolean {
  const areEqual = (a: Float64Array, b: Float64Array) =>
    a === b || (a.length === b.length && a.every((value, index) => value === b[index]));
  return (
    areEqual(one.heightsM, other.heightsM) &&
    one.profilesNUnits.length === other.profilesNUnits.length &&
    one.profilesNUnits.every((profile, index) => areEqual(profile, other.profilesNUnits[index]!))
  );
}
