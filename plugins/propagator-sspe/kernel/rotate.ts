// Sines and cosines two at a time. WebAssembly has none, and JavaScript's would cost more than the transforms.
import { add, mul, productIm, productRe, sub } from './lanes';

/** Taylor's terms, lowest first: those of sin(x)/x and cos(x) by turns. Within ±π/4 they are exact to rounding. */
// prettier-ignore
const TERMS = memory.data<f64>([
  1.0, 1.0, -1.0 / 6.0, -1.0 / 2.0, 1.0 / 120.0, 1.0 / 24.0, -1.0 / 5040.0, -1.0 / 720.0,
  1.0 / 362880.0, 1.0 / 40320.0, -1.0 / 39916800.0, -1.0 / 3628800.0,
  1.0 / 6227020800.0, 1.0 / 479001600.0, -1.0 / 1307674368000.0, -1.0 / 87178291200.0,
]);

/** Adding this rounds to a whole number, and leaves that number's parity in the lowest bit. */
const ROUNDER = 6755399441055744.0;

/** Four terms of a series, summed as two pairs that need not wait for each other (Estrin's scheme). */
function fourTerms(terms: usize, square: v128, fourth: v128): v128 {
  const low = add(v128.load64_splat(terms), mul(square, v128.load64_splat(terms, 16)));
  return add(low, mul(fourth, add(v128.load64_splat(terms, 32), mul(square, v128.load64_splat(terms, 48)))));
}

/** Multiplies each point by exp(i·scale·phase). */
export function rotate(re: usize, im: usize, phases: usize, scale: f64, points: usize): void {
  const toHalfTurns = f64x2.splat(scale / Math.PI);
  const rounder = f64x2.splat(ROUNDER);
  const quarterTurn = f64x2.splat(Math.PI / 2);
  for (let at: usize = 0; at < 8 * points; at += 16) {
    // Whole half turns only flip the sign. The rest is halved to keep the series short, and doubled again after.
    const halfTurns = mul(v128.load(phases + at), toHalfTurns);
    const rounded = add(halfTurns, rounder);
    const flip = i64x2.shl(rounded, 63);
    const half = mul(sub(halfTurns, sub(rounded, rounder)), quarterTurn);
    const square = mul(half, half);
    const fourth = mul(square, square);
    const eighth = mul(fourth, fourth);

    const sine = mul(half, add(fourTerms(TERMS, square, fourth), mul(eighth, fourTerms(TERMS + 64, square, fourth))));
    const cosine = add(fourTerms(TERMS + 8, square, fourth), mul(eighth, fourTerms(TERMS + 72, square, fourth)));
    const turnRe = v128.xor(productRe(cosine, sine, cosine, sine), flip);
    const turnIm = v128.xor(mul(add(sine, sine), cosine), flip);

    const valueRe = v128.load(re + at);
    const valueIm = v128.load(im + at);
    v128.store(re + at, productRe(valueRe, valueIm, turnRe, turnIm));
    v128.store(im + at, productIm(valueRe, valueIm, turnRe, turnIm));
  }
}
