// The Fourier transform, with no reordering pass: forward by decimation in frequency, which leaves the spectrum
// scrambled, and back by decimation in time, which takes it so. The host writes its tables in the order of `listPlaces`.
// The way back swaps the real and imaginary arrays, which turns the forward butterflies and twiddles into the inverse.
import { joinInnermost, splitInnermost } from './innermost';
import { BYTES, LANES } from './lanes';
import { pass2, pass3, pass5 } from './outer-passes';
import { multiply } from './products';
import { join4, split4 } from './radix4';
import { twiddlesOf } from './twiddles';

/** A block this large fits the first-level cache along with its twiddles. `transform` lists its passes. */
const CACHED_POINTS: usize = 1024;

function radixOf(points: usize): usize {
  if (points % 5 === 0) return 5;
  if (points % 3 === 0) return 3;
  return ctz(points) % 2 === 1 ? 2 : 4;
}

// @inline
function pass(re: usize, im: usize, points: usize, radix: usize, joining: bool): void {
  const span: usize = (BYTES * points) / radix;
  const twiddles = twiddlesOf(points, radix);
  if (radix === 5) pass5(re, im, span, twiddles, joining);
  else if (radix === 3) pass3(re, im, span, twiddles, joining);
  else if (radix === 2) pass2(re, im, span, twiddles, joining);
  else if (joining) join4(re, im, BYTES * points, span, twiddles);
  else split4(re, im, BYTES * points, span, twiddles);
}

/**
 * Transforms forward, multiplies by a table and transforms back, or does any of these: a table at address 0 is left out.
 * It goes depth first, so that each block is split, multiplied and joined again while it is still in the cache.
 * `points` is 1, 3 or 5 times a power of two that is 16 or more. Neither direction is scaled.
 */
export function transform(
  re: usize,
  im: usize,
  points: usize,
  forward: bool,
  byRe: usize,
  byIm: usize,
  back: bool,
): void {
  const radix = radixOf(points);
  if (radix === 4 && points <= CACHED_POINTS) {
    // Each pass is written out with its own span, which then goes into the addresses as a constant and saves a tenth.
    const end = BYTES * points;
    if (forward) {
      if (points === 1024) split4(re, im, end, 256 * BYTES, twiddlesOf(1024, 4));
      if (points >= 256) split4(re, im, end, 64 * BYTES, twiddlesOf(256, 4));
      if (points >= 64) split4(re, im, end, 16 * BYTES, twiddlesOf(64, 4));
      split4(re, im, end, 4 * BYTES, twiddlesOf(16, 4));
      splitInnermost(re, im, end);
    }
    if (byRe !== 0) multiply(re, im, byRe, byIm, points);
    if (back) {
      joinInnermost(im, re, end);
      join4(im, re, end, 4 * BYTES, twiddlesOf(16, 4));
      if (points >= 64) join4(im, re, end, 16 * BYTES, twiddlesOf(64, 4));
      if (points >= 256) join4(im, re, end, 64 * BYTES, twiddlesOf(256, 4));
      if (points === 1024) join4(im, re, end, 256 * BYTES, twiddlesOf(1024, 4));
    }
    return;
  }

  if (forward) pass(re, im, points, radix, false);
  for (let at: usize = 0; at < BYTES * points; at += (BYTES * points) / radix) {
    transform(re + at, im + at, points / radix, forward, byRe === 0 ? 0 : byRe + at, byIm + at, back);
  }
  if (back) pass(im, re, points, radix, true);
}

/**
 * Writes, for each bin, its place in the scrambled spectrum as an int32. A block holds the bins from `firstBin` at every
 * `stride`, from `firstPlace` on. For the whole spectrum they are 0, 1 and 0.
 */
export function listPlaces(out: usize, points: usize, firstBin: usize, stride: usize, firstPlace: usize): void {
  if (points === 16) {
    // The innermost pass interleaves as many blocks as there are lanes.
    for (let place: usize = 0; place < 16; place++) {
      const block: usize = LANES * (place / (4 * LANES)) + (place % LANES);
      const bin: usize = firstBin + stride * (block + 4 * ((place / LANES) % 4));
      store<u32>(out + 4 * bin, firstPlace + place);
    }
    return;
  }
  const radix = radixOf(points);
  const part: usize = points / radix;
  for (let block: usize = 0; block < radix; block++)
    listPlaces(out, part, firstBin + block * stride, stride * radix, firstPlace + block * part);
}
