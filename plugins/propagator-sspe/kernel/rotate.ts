// Sines and cosines, a vector at a time. WebAssembly has none, and JavaScript's would cost more than the transforms.
import { add, BYTES, firstHalves, IS_SINGLE, LANES, mul, productIm, productRe, splat } from './lanes';

/** Adding this rounds a float64 to a whole number, and leaves that number's parity in the lowest bit. */
const ROUNDER = 6755399441055744.0;

/** Four terms of a series, summed as two pairs that need not wait for each other (Estrin's scheme). */
function fourTerms(a: f64, b: f64, c: f64, d: f64, square: v128, fourth: v128): v128 {
  return add(add(splat(a), mul(square, splat(b))), mul(fourth, add(splat(c), mul(square, splat(d)))));
}

// Taylor's series, which are exact to rounding within ±π/4. Float32 needs only the first five terms of each.

function sineOver(square: v128, fourth: v128): v128 {
  const rest = IS_SINGLE
    ? splat(1.0 / 362880.0)
    : fourTerms(1.0 / 362880.0, -1.0 / 39916800.0, 1.0 / 6227020800.0, -1.0 / 1307674368000.0, square, fourth);
  return add(fourTerms(1, -1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0, square, fourth), mul(mul(fourth, fourth), rest));
}

function cosineOf(square: v128, fourth: v128): v128 {
  const rest = IS_SINGLE
    ? splat(1.0 / 40320.0)
    : fourTerms(1.0 / 40320.0, -1.0 / 3628800.0, 1.0 / 479001600.0, -1.0 / 87178291200.0, square, fourth);
  return add(fourTerms(1, -1.0 / 2.0, 1.0 / 24.0, -1.0 / 720.0, square, fourth), mul(mul(fourth, fourth), rest));
}

/** What is left of some half turns once they are rounded, in float64. */
function restOf(halfTurns: v128, rounded: v128): v128 {
  return f64x2.sub(halfTurns, f64x2.sub(rounded, f64x2.splat(ROUNDER)));
}

/** Multiplies each point by exp(i·scale·phase). */
export function rotate(re: usize, im: usize, phases: usize, scale: f64, points: usize): void {
  const toHalfTurns = f64x2.splat(scale / Math.PI);
  const rounder = f64x2.splat(ROUNDER);
  // V8 makes the constants only once if a loop tests at its end, and otherwise again for every vector.
  let at: usize = 0;
  do {
    // Whole half turns only flip the sign. They are taken out in float64, since a phase may be thousands of them.
    const halfTurns = f64x2.mul(v128.load(phases), toHalfTurns);
    const rounded = f64x2.add(halfTurns, rounder);
    let rest = restOf(halfTurns, rounded);
    let flip = i64x2.shl(rounded, 63);
    if (IS_SINGLE) {
      const nextHalfTurns = f64x2.mul(v128.load(phases, 16), toHalfTurns);
      const nextRounded = f64x2.add(nextHalfTurns, rounder);
      rest = firstHalves(f32x4.demote_f64x2_zero(rest), f32x4.demote_f64x2_zero(restOf(nextHalfTurns, nextRounded)));
      flip = i32x4.shl(v128.shuffle<i32>(rounded, nextRounded, 0, 2, 4, 6), 31);
    }

    // The rest is halved to keep the series short, and doubled again after.
    const half = mul(rest, splat(Math.PI / 2));
    const square = mul(half, half);
    const fourth = mul(square, square);
    const sine = mul(half, sineOver(square, fourth));
    const cosine = cosineOf(square, fourth);
    const turnRe = v128.xor(productRe(cosine, sine, cosine, sine), flip);
    const turnIm = v128.xor(mul(add(sine, sine), cosine), flip);

    const valueRe = v128.load(re + at);
    const valueIm = v128.load(im + at);
    v128.store(re + at, productRe(valueRe, valueIm, turnRe, turnIm));
    v128.store(im + at, productIm(valueRe, valueIm, turnRe, turnIm));
    at += 16;
    phases += 8 * LANES;
  } while (at < BYTES * points);
}
