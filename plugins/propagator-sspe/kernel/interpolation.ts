// The loops of src/engine/interpolation.ts, which explains them and computes the table of weights.
import { add, mul } from './lanes';

const REACH_POINTS: usize = 8;
const PARTS: f64 = 2048;
/** A row of the table holds 16 float32 weights. */
const ROW_BYTES: usize = 64;

function isWithinReach(position: f64, points: usize): bool {
  return position >= f64(REACH_POINTS) && position < f64(points - REACH_POINTS);
}

/** The offset in bytes of the first point that a position reaches. */
function firstOf(position: f64): usize {
  return 8 * (usize(position) - REACH_POINTS + 1);
}

/** The offset in bytes of a position's row of weights. */
function rowOf(position: f64): usize {
  return ROW_BYTES * usize((position - Math.floor(position)) * PARTS + 0.5);
}

function twoWeights(at: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(at));
}

function sumOfLanes(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}

/** Writes a field's value at each position. */
export function interpolate(
  re: usize,
  im: usize,
  points: usize,
  weights: usize,
  positions: usize,
  outRe: usize,
  outIm: usize,
  count: usize,
): void {
  for (let at: usize = 0; at < 8 * count; at += 8) {
    const position = load<f64>(positions + at);
    let sumRe = f64x2.splat(0);
    let sumIm = f64x2.splat(0);
    if (isWithinReach(position, points)) {
      const row = weights + rowOf(position);
      for (let weight = row, point = firstOf(position); weight < row + ROW_BYTES; weight += 16, point += 32) {
        const near = twoWeights(weight);
        const far = twoWeights(weight + 8);
        sumRe = add(sumRe, add(mul(near, v128.load(re + point)), mul(far, v128.load(re + point, 16))));
        sumIm = add(sumIm, add(mul(near, v128.load(im + point)), mul(far, v128.load(im + point, 16))));
      }
    }
    store<f64>(outRe + at, sumOfLanes(sumRe));
    store<f64>(outIm + at, sumOfLanes(sumIm));
  }
}

/** Adds every sample but the first and the last to a field. */
export function spread(
  re: usize,
  im: usize,
  points: usize,
  weights: usize,
  positions: usize,
  samplesRe: usize,
  samplesIm: usize,
  count: usize,
): void {
  for (let at: usize = 8; at + 8 < 8 * count; at += 8) {
    const position = load<f64>(positions + at);
    if (!isWithinReach(position, points)) continue;
    const width = (load<f64>(positions + at + 8) - load<f64>(positions + at - 8)) * 0.5;
    const sampleRe = f64x2.splat(width * load<f64>(samplesRe + at));
    const sampleIm = f64x2.splat(width * load<f64>(samplesIm + at));
    const row = weights + rowOf(position);
    for (let weight = row, point = firstOf(position); weight < row + ROW_BYTES; weight += 8, point += 16) {
      const pair = twoWeights(weight);
      v128.store(re + point, add(v128.load(re + point), mul(pair, sampleRe)));
      v128.store(im + point, add(v128.load(im + point), mul(pair, sampleIm)));
    }
  }
}
