import { clamp } from 'anaprop/plugin';
import { type Member, postHeightM } from './layer.ts';

const MAX_RIM_DISTANCE_M = 5000;
const MAX_RIM_DISTANCE_POSTS = 256;

const DIRECTIONS = [-1, 0, 1]
  .flatMap((east) => [-1, 0, 1].map((south) => ({ east, south })))
  .filter(({ east, south }) => east || south);

/** How far from a void its rim is looked for, in posts. */
export function rimReachPosts(spacingM: number): number {
  return clamp(Math.round(MAX_RIM_DISTANCE_M / spacingM), 2, MAX_RIM_DISTANCE_POSTS);
}

/**
 * The height in a hole, from the ground met in eight directions, weighted by inverse distance. Each opposite pair
 * then interpolates linearly, so a plane is filled exactly. A void that is open on any side is not a hole: it is the
 * sea, or the land beyond the survey, and gives NaN.
 */
export function holeHeightM(members: readonly Member[], column: number, row: number, reachPosts: number): number {
  let [sumM, weights] = [0, 0];
  for (const { east, south } of DIRECTIONS) {
    let [posts, rimM] = [0, NaN];
    while (Number.isNaN(rimM)) {
      // The steps grow with distance. Otherwise a sea of voids would cost hundreds of look-ups at every post.
      posts += 1 + (posts >> 3);
      if (posts > reachPosts) return NaN;
      rimM = postHeightM(members, column + posts * east, row + posts * south);
    }
    const weight = 1 / (posts * Math.hypot(east, south));
    sumM += weight * rimM;
    weights += weight;
  }
  return sumM / weights;
}
