// The passes of radix 2, 3 and 5 that bring a size down to a power of 4, so that a grid need not double to grow a little.
// Each runs once a transform. Splitting turns the outputs by the twiddles, and joining turns the inputs.
import { add, mul, splat, storeTurned, sub } from './lanes';

function turnInPlace(re: usize, im: usize, twiddle: usize): void {
  storeTurned(re, im, v128.load(re), v128.load(im), twiddle);
}

function storeOutput(re: usize, im: usize, valueRe: v128, valueIm: v128, twiddle: usize, joining: bool): void {
  if (joining) {
    v128.store(re, valueRe);
    v128.store(im, valueIm);
  } else storeTurned(re, im, valueRe, valueIm, twiddle);
}

// @inline
export function pass2(re: usize, im: usize, span: usize, twiddle: usize, joining: bool): void {
  const end = re + span;
  do {
    if (joining) turnInPlace(re + span, im + span, twiddle);
    const aRe = v128.load(re);
    const aIm = v128.load(im);
    const bRe = v128.load(re + span);
    const bIm = v128.load(im + span);
    v128.store(re, add(aRe, bRe));
    v128.store(im, add(aIm, bIm));
    storeOutput(re + span, im + span, sub(aRe, bRe), sub(aIm, bIm), twiddle, joining);
    re += 16;
    im += 16;
    twiddle += 32;
  } while (re < end);
}

// @inline
export function pass3(re: usize, im: usize, span: usize, twiddle: usize, joining: bool): void {
  const cosine = splat(-0.5);
  const sine = splat(Math.sqrt(0.75));
  const end = re + span;
  do {
    if (joining) {
      turnInPlace(re + span, im + span, twiddle);
      turnInPlace(re + 2 * span, im + 2 * span, twiddle + 32);
    }
    const sumRe = add(v128.load(re + span), v128.load(re + 2 * span));
    const sumIm = add(v128.load(im + span), v128.load(im + 2 * span));
    const gapRe = mul(sine, sub(v128.load(re + span), v128.load(re + 2 * span)));
    const gapIm = mul(sine, sub(v128.load(im + span), v128.load(im + 2 * span)));
    const baseRe = add(v128.load(re), mul(cosine, sumRe));
    const baseIm = add(v128.load(im), mul(cosine, sumIm));
    v128.store(re, add(v128.load(re), sumRe));
    v128.store(im, add(v128.load(im), sumIm));
    storeOutput(re + span, im + span, add(baseRe, gapIm), sub(baseIm, gapRe), twiddle, joining);
    storeOutput(re + 2 * span, im + 2 * span, sub(baseRe, gapIm), add(baseIm, gapRe), twiddle + 32, joining);
    re += 16;
    im += 16;
    twiddle += 64;
  } while (re < end);
}

// @inline
export function pass5(re: usize, im: usize, span: usize, twiddle: usize, joining: bool): void {
  const cos72 = splat((Math.sqrt(5) - 1) / 4);
  const cos144 = splat(-(Math.sqrt(5) + 1) / 4);
  const sin72 = splat(Math.sqrt((5 + Math.sqrt(5)) / 8));
  const sin144 = splat(Math.sqrt((5 - Math.sqrt(5)) / 8));
  const end = re + span;
  do {
    if (joining) {
      turnInPlace(re + span, im + span, twiddle);
      turnInPlace(re + 2 * span, im + 2 * span, twiddle + 32);
      turnInPlace(re + 3 * span, im + 3 * span, twiddle + 64);
      turnInPlace(re + 4 * span, im + 4 * span, twiddle + 96);
    }
    const aRe = v128.load(re);
    const aIm = v128.load(im);
    const outerSumRe = add(v128.load(re + span), v128.load(re + 4 * span));
    const outerSumIm = add(v128.load(im + span), v128.load(im + 4 * span));
    const outerGapRe = sub(v128.load(re + span), v128.load(re + 4 * span));
    const outerGapIm = sub(v128.load(im + span), v128.load(im + 4 * span));
    const innerSumRe = add(v128.load(re + 2 * span), v128.load(re + 3 * span));
    const innerSumIm = add(v128.load(im + 2 * span), v128.load(im + 3 * span));
    const innerGapRe = sub(v128.load(re + 2 * span), v128.load(re + 3 * span));
    const innerGapIm = sub(v128.load(im + 2 * span), v128.load(im + 3 * span));
    v128.store(re, add(aRe, add(outerSumRe, innerSumRe)));
    v128.store(im, add(aIm, add(outerSumIm, innerSumIm)));

    let baseRe = add(aRe, add(mul(cos72, outerSumRe), mul(cos144, innerSumRe)));
    let baseIm = add(aIm, add(mul(cos72, outerSumIm), mul(cos144, innerSumIm)));
    let gapRe = add(mul(sin72, outerGapRe), mul(sin144, innerGapRe));
    let gapIm = add(mul(sin72, outerGapIm), mul(sin144, innerGapIm));
    storeOutput(re + span, im + span, add(baseRe, gapIm), sub(baseIm, gapRe), twiddle, joining);
    storeOutput(re + 4 * span, im + 4 * span, sub(baseRe, gapIm), add(baseIm, gapRe), twiddle + 96, joining);

    baseRe = add(aRe, add(mul(cos144, outerSumRe), mul(cos72, innerSumRe)));
    baseIm = add(aIm, add(mul(cos144, outerSumIm), mul(cos72, innerSumIm)));
    gapRe = sub(mul(sin144, outerGapRe), mul(sin72, innerGapRe));
    gapIm = sub(mul(sin144, outerGapIm), mul(sin72, innerGapIm));
    storeOutput(re + 2 * span, im + 2 * span, add(baseRe, gapIm), sub(baseIm, gapRe), twiddle + 32, joining);
    storeOutput(re + 3 * span, im + 3 * span, sub(baseRe, gapIm), add(baseIm, gapRe), twiddle + 64, joining);
    re += 16;
    im += 16;
    twiddle += 128;
  } while (re < end);
}
