// The loops of src/engine/interpolation.ts, which explains them and computes the table of weights.
import { add, BYTES, IS_SINGLE, loadValue, mul, splat, storeValue, sumOfLanes } from './lanes';

const REACH_POINTS: usize = 8;
const PARTS: usize = 2048;
/** A row of the table holds 16 float32 weights. */
const ROW_BYTES: usize = 64;
/** Adding this rounds a float64 to a whole number, and leaves that number in its lowest bits. */
const ROUNDER = 6755399441055744.0;
/** Neighbouring samples are spread onto the same points, and each would wait for the last. So they are taken this far apart. */
const SPREAD_STRIDE: usize = 61;

function isWithinReach(position: f64, points: usize): bool {
  return position >= f64(REACH_POINTS) && position < f64(points - REACH_POINTS - 1);
}

/** A position as a whole number of parts. A cast would cost more than all the products do. */
function partsOf(position: f64): u64 {
  return reinterpret<u64>(position * f64(PARTS) + ROUNDER) & 0xffffffffff;
}

/** The offset in bytes of the first point that a position reaches. */
function firstOf(parts: u64): usize {
  return BYTES * (usize(parts / PARTS) - REACH_POINTS + 1);
}

/** The offset in bytes of a position's row of weights. */
function rowOf(parts: u64): usize {
  return ROW_BYTES * usize(parts % PARTS);
}

/** The weights of one vector of points. */
function weightsAt(at: usize): v128 {
  return IS_SINGLE ? v128.load(at) : f64x2.promote_low_f32x4(v128.load64_zero(at));
}

/** Four points times their weights, in lanes that have yet to be summed. */
function fourProducts(values: usize, weights: usize): v128 {
  const first = mul(weightsAt(weights), v128.load(values));
  return IS_SINGLE ? first : add(first, mul(weightsAt(weights + 8), v128.load(values, 16)));
}

/** Adds a sample times its weights to one vector of points. */
function addVector(re: usize, im: usize, weighting: v128, sampleRe: v128, sampleIm: v128): void {
  v128.store(re, add(v128.load(re), mul(weighting, sampleRe)));
  v128.store(im, add(v128.load(im), mul(weighting, sampleIm)));
}

/** Adds a sample times four weights to four points. */
// @inline
function addFour(re: usize, im: usize, weights: usize, sampleRe: v128, sampleIm: v128): void {
  addVector(re, im, weightsAt(weights), sampleRe, sampleIm);
  if (!IS_SINGLE) addVector(re + 16, im + 16, weightsAt(weights + 8), sampleRe, sampleIm);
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
  for (let sample: usize = 0; sample < count; sample++) {
    const position = load<f64>(positions + 8 * sample);
    let sumRe = splat(0);
    let sumIm = splat(0);
    if (isWithinReach(position, points)) {
      const parts = partsOf(position);
      const row = weights + rowOf(parts);
      const atRe = re + firstOf(parts);
      const atIm = im + firstOf(parts);
      sumRe = add(fourProducts(atRe, row), fourProducts(atRe + 4 * BYTES, row + 16));
      sumIm = add(fourProducts(atIm, row), fourProducts(atIm + 4 * BYTES, row + 16));
      sumRe = add(sumRe, add(fourProducts(atRe + 8 * BYTES, row + 32), fourProducts(atRe + 12 * BYTES, row + 48)));
      sumIm = add(sumIm, add(fourProducts(atIm + 8 * BYTES, row + 32), fourProducts(atIm + 12 * BYTES, row + 48)));
    }
    storeValue(outRe + BYTES * sample, sumOfLanes(sumRe));
    storeValue(outIm + BYTES * sample, sumOfLanes(sumIm));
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
  for (let start: usize = 1; start <= SPREAD_STRIDE; start++) {
    for (let sample = start; sample + 1 < count; sample += SPREAD_STRIDE) {
      const at = positions + 8 * sample;
      const position = load<f64>(at);
      if (!isWithinReach(position, points)) continue;
      const width = (load<f64>(at + 8) - load<f64>(at - 8)) * 0.5;
      const sampleRe = splat(width * loadValue(samplesRe + BYTES * sample));
      const sampleIm = splat(width * loadValue(samplesIm + BYTES * sample));
      const parts = partsOf(position);
      const row = weights + rowOf(parts);
      const atRe = re + firstOf(parts);
      const atIm = im + firstOf(parts);
      addFour(atRe, atIm, row, sampleRe, sampleIm);
      addFour(atRe + 4 * BYTES, atIm + 4 * BYTES, row + 16, sampleRe, sampleIm);
      addFour(atRe + 8 * BYTES, atIm + 8 * BYTES, row + 32, sampleRe, sampleIm);
      addFour(atRe + 12 * BYTES, atIm + 12 * BYTES, row + 48, sampleRe, sampleIm);
    }
  }
}
