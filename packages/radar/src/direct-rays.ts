/* What the radar would read of a target if only the direct ray reached it: that ray's launch angle. */
import { DEG_PER_RAD, intervalOf, RAD_PER_DEG } from '@anaprop/core';
import { rayAt, type Ray, type RayFan } from '@anaprop/propagation';
import { sightOf, trueHeightM } from './geometry.ts';
import type { Radial } from './radial.ts';

/** Rays are traced this far apart. The elevation error is straight between two of them to about 0.0001°. */
const SPACING_RAD = 0.1 * RAD_PER_DEG;
/** In a duct the rays may never get past the targets, so the search ends this far beyond them. */
const SEARCH_MARGIN_DEG = 1;

export interface BeamRays {
  readonly boresight: Ray;
  readonly fan: RayFan;
  /** The farthest range that will be asked about, so that the fan traces each ray only once. */
  readonly reachM: number;
}

/** A ray at one range. */
interface Arrival {
  readonly launchDeg: number;
  /** The true elevation of the point that it has reached. */
  readonly trueDeg: number;
  readonly bounced: boolean;
}

/**
 * The direct ray's launch angle for each of some targets' true elevations, which ascend. They are at one range, and lie
 * within some degrees of the boresight's ray.
 *
 * The rays pass through hills, so a hidden target is compared with what it would read if it were in sight. Where a
 * duct brings several rays to a target, the one launched nearest the boresight counts. Where none arrives, as under
 * the sea's horizon, the target is given the elevation error of the nearest ray.
 */
export function directLaunchesDeg(
  radial: Radial,
  rays: BeamRays,
  rangeM: number,
  withinDeg: number,
  truesDeg: Float64Array,
): Float64Array {
  const boresight = arrivalOf(radial, rays.boresight, radial.elevationDeg, rangeM);
  const middle = Math.round(
    ((boresight.bounced ? boresight.trueDeg : boresight.launchDeg) * RAD_PER_DEG) / SPACING_RAD,
  );
  const most = Math.ceil(((withinDeg + SEARCH_MARGIN_DEG) * RAD_PER_DEG) / SPACING_RAD);
  const arrivals = [fanArrival(radial, rays, middle, rangeM)];
  for (let up = 1; up <= most; up++) {
    const { bounced, trueDeg } = arrivals.at(-1)!;
    if (!bounced && trueDeg >= boresight.trueDeg + withinDeg) break;
    arrivals.push(fanArrival(radial, rays, middle + up, rangeM));
  }
  for (let down = 1; down <= most; down++) {
    const { bounced, trueDeg } = arrivals[0]!;
    if (bounced || trueDeg <= boresight.trueDeg - withinDeg) break;
    arrivals.unshift(fanArrival(radial, rays, middle - down, rangeM));
  }
  const direct = arrivals.filter(({ bounced }) => !bounced);
  return launchesBetweenDeg(direct, boresight, truesDeg);
}

function arrivalOf(radial: Radial, ray: Ray, launchDeg: number, rangeM: number): Arrival {
  const heightM = trueHeightM(rayAt(ray, rangeM).heightM, radial.earthRadiusM);
  const bounced = (ray.bounceRangesM[0] ?? Infinity) < rangeM;
  return { launchDeg, trueDeg: sightOf(radial, { rangeM, heightM }).elevationDeg, bounced };
}

/** The arrival of the ray that is launched so many spacings over the horizontal. */
function fanArrival(radial: Radial, { fan, reachM }: BeamRays, spacings: number, rangeM: number): Arrival {
  const { ray, elevationRad } = fan.near(spacings * SPACING_RAD, reachM);
  return arrivalOf(radial, ray, elevationRad * DEG_PER_RAD, rangeM);
}

/** Interpolates between each pair of neighbouring rays, for the targets that lie between them. */
function launchesBetweenDeg(direct: readonly Arrival[], boresight: Arrival, truesDeg: Float64Array): Float64Array {
  const launchesDeg = new Float64Array(truesDeg.length).fill(Infinity);
  const axisDeg = boresight.launchDeg;
  for (let index = 1; index < direct.length; index++) {
    const lower = direct[index - 1]!;
    const upper = direct[index]!;
    const gain = (upper.launchDeg - lower.launchDeg) / (upper.trueDeg - lower.trueDeg);
    const fromDeg = Math.min(lower.trueDeg, upper.trueDeg);
    const toDeg = Math.max(lower.trueDeg, upper.trueDeg);
    for (let target = intervalOf(truesDeg, fromDeg); target < truesDeg.length && truesDeg[target]! <= toDeg; target++) {
      if (truesDeg[target]! < fromDeg) continue;
      const betweenDeg = lower.launchDeg + gain * (truesDeg[target]! - lower.trueDeg);
      if (Math.abs(betweenDeg - axisDeg) < Math.abs(launchesDeg[target]! - axisDeg)) launchesDeg[target] = betweenDeg;
    }
  }
  for (let target = 0; target < truesDeg.length; target++) {
    if (launchesDeg[target] === Infinity)
      launchesDeg[target] = launchByNearestDeg(direct, boresight, truesDeg[target]!);
  }
  return launchesDeg;
}

/** The launch angle of a target that has the elevation error of the nearest ray. */
function launchByNearestDeg(direct: readonly Arrival[], boresight: Arrival, trueDeg: number): number {
  let nearest = boresight;
  for (const arrival of direct) {
    if (Math.abs(arrival.trueDeg - trueDeg) < Math.abs(nearest.trueDeg - trueDeg)) nearest = arrival;
  }
  return nearest.launchDeg + (trueDeg - nearest.trueDeg);
}
