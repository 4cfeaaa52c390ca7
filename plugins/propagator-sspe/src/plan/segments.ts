/* The path is planned in segments of about a kilometre, with an edge at every stop. */
import { firstContactM, intervalOf, RAD_PER_DEG, type Stop } from 'anaprop/plugin';
import { NORMAL_GRADIENT_PER_M, type Scene } from './scene.ts';

const SEGMENT_M = 1000;
/** No more than this length of segments is marched on one grid. */
export const LONGEST_STAGE_M = 16_000;
/** A hill's direction is worked out for normal air, and may be this far out in other air. */
const DIRECTION_MARGIN_RAD = 0.1 * RAD_PER_DEG;
/** Between two of the rays that are traced through a duct, others may meet land this many times as far away. */
const DUCTED_MARGIN = 1.2;

export interface Segment {
  readonly startM: number;
  readonly endM: number;
  /** The longest step allowed in it. The segment's length is a whole number of these. */
  readonly longestStepM: number;
  /** The stop at its end, if there is one. */
  readonly stop: Stop | undefined;
  readonly lowestGroundM: number;
  readonly highestGroundM: number;
  /** The range of the highest ground. */
  readonly crestM: number;
  readonly steepestSlope: number;
  /** The greatest change of slope within it. */
  readonly sharpestBend: number;
  /** The pattern's greatest amplitude toward the skyline so far or under it, as a share of its peak. */
  readonly illumination: number;
  /** Whether all its ground is in the shadow of nearer ground. */
  readonly hidden: boolean;
}

export function cutIntoSegments(scene: Scene, longestStepM: number): Segment[] {
  const segments: Segment[] = [];
  let skylineRad = -Math.PI / 2;
  let fromM = 0;
  const ductedToM = farthestDuctedLandM(scene);
  for (const stop of scene.problem.stops) {
    const steps = Math.max(Math.ceil((stop.rangeM - fromM) / longestStepM - 1e-9), 1);
    const stepM = (stop.rangeM - fromM) / steps;
    const stride = Math.max(Math.round(SEGMENT_M / stepM), 1);
    for (let step = 0; step < steps; step += stride) {
      const last = step + stride >= steps;
      const [startM, endM] = [fromM + step * stepM, last ? stop.rangeM : fromM + (step + stride) * stepM];
      const ground = describeGround(scene, startM, endM);
      const { lowestGroundM, highestGroundM, crestM, steepestSlope, sharpestBend, directionRad } = ground;
      // A duct carries the beam down behind the skyline.
      const ducted = startM < ductedToM;
      const hidden = !ducted && directionRad < skylineRad - DIRECTION_MARGIN_RAD;
      skylineRad = Math.max(skylineRad, directionRad);
      const illumination = scene.pattern.greatestBelow(
        Math.max(skylineRad, scene.trappingRad > 0 ? scene.fan.escapeRad : -Infinity) + DIRECTION_MARGIN_RAD,
      );
      segments.push({
        startM,
        endM,
        longestStepM: stepM,
        stop: last ? stop : undefined,
        lowestGroundM,
        highestGroundM,
        crestM,
        steepestSlope,
        sharpestBend,
        illumination,
        hidden,
      });
    }
    fromM = stop.rangeM;
  }
  return segments;
}

/** The range beyond which no wave that a duct holds down meets any land. */
function farthestDuctedLandM({ fan, problem, reachM, trappingRad, highestGroundM }: Scene): number {
  if (trappingRad === 0 || highestGroundM === fan.floorM) return 0;
  const steepestRad = trappingRad + DIRECTION_MARGIN_RAD;
  let farthestM = 0;
  for (let ray = fan.near(steepestRad, reachM); ray.elevationRad > -steepestRad; ray = fan.beneath(ray, reachM)) {
    const contactM = firstContactM(ray.ray, problem.terrain);
    if (contactM < Infinity) farthestM = Math.max(farthestM, contactM);
  }
  return DUCTED_MARGIN * farthestM;
}

/** `directionRad` is the launch angle of the ray that just clears this ground in normal air. */
function describeGround(scene: Scene, startM: number, endM: number) {
  const { terrain, source } = scene.problem;
  const ground = {
    lowestGroundM: Infinity,
    highestGroundM: -Infinity,
    crestM: startM,
    steepestSlope: 0,
    sharpestBend: 0,
    directionRad: -Math.PI / 2,
  };
  let [rangeM, heightM, lastSlope] = [startM, scene.groundAtM(startM), NaN];
  for (let next = intervalOf(terrain.rangesM, startM); ;) {
    ground.lowestGroundM = Math.min(ground.lowestGroundM, heightM);
    if (heightM > ground.highestGroundM) [ground.highestGroundM, ground.crestM] = [heightM, rangeM];
    const directionRad = Math.atan2(heightM - source.heightM, rangeM) - (NORMAL_GRADIENT_PER_M * rangeM) / 2;
    ground.directionRad = Math.max(ground.directionRad, directionRad);
    if (rangeM === endM) return ground;

    while (terrain.rangesM[next]! <= rangeM) next++;
    const nextM = Math.min(terrain.rangesM[next] ?? Infinity, endM);
    const nextHeightM = scene.groundAtM(nextM);
    const slope = (nextHeightM - heightM) / (nextM - rangeM);
    ground.steepestSlope = Math.max(ground.steepestSlope, Math.abs(slope));
    if (rangeM > startM) ground.sharpestBend = Math.max(ground.sharpestBend, Math.abs(slope - lastSlope));
    [rangeM, heightM, lastSlope] = [nextM, nextHeightM, slope];
  }
}
