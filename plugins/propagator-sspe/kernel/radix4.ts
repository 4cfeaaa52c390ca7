// The radix-4 passes, where nearly all the time goes. `span` is a quarter of a block, and `end` all the blocks, in bytes.
import { add, productIm, productRe, storeTurned, sub } from './lanes';

/** Decimation in frequency: the butterfly, then the twiddles. */
// @inline
export function split4(re: usize, im: usize, end: usize, span: usize, twiddles: usize): void {
  for (const last = re + end; re < last; re += 3 * span, im += 3 * span) {
    let twiddle = twiddles;
    do {
      const aRe = v128.load(re);
      const cRe = v128.load(re + 2 * span);
      const aIm = v128.load(im);
      const cIm = v128.load(im + 2 * span);
      const bRe = v128.load(re + span);
      const dRe = v128.load(re + 3 * span);
      const bIm = v128.load(im + span);
      const dIm = v128.load(im + 3 * span);
      const evenSumRe = add(aRe, cRe);
      const evenSumIm = add(aIm, cIm);
      const evenGapRe = sub(aRe, cRe);
      const evenGapIm = sub(aIm, cIm);
      const oddSumRe = add(bRe, dRe);
      const oddSumIm = add(bIm, dIm);
      const oddGapRe = sub(bRe, dRe);
      const oddGapIm = sub(bIm, dIm);
      v128.store(re, add(evenSumRe, oddSumRe));
      v128.store(im, add(evenSumIm, oddSumIm));
      storeTurned(re + span, im + span, add(evenGapRe, oddGapIm), sub(evenGapIm, oddGapRe), twiddle);
      storeTurned(re + 2 * span, im + 2 * span, sub(evenSumRe, oddSumRe), sub(evenSumIm, oddSumIm), twiddle + 32);
      storeTurned(re + 3 * span, im + 3 * span, sub(evenGapRe, oddGapIm), add(evenGapIm, oddGapRe), twiddle + 64);
      re += 16;
      im += 16;
      twiddle += 96;
    } while (twiddle < twiddles + 6 * span);
  }
}

/** Decimation in time: the twiddles, then the butterfly. */
// @inline
export function join4(re: usize, im: usize, end: usize, span: usize, twiddles: usize): void {
  for (const last = re + end; re < last; re += 3 * span, im += 3 * span) {
    let twiddle = twiddles;
    do {
      let valueRe = v128.load(re + span);
      let valueIm = v128.load(im + span);
      let turnRe = v128.load(twiddle);
      let turnIm = v128.load(twiddle, 16);
      const bRe = productRe(valueRe, valueIm, turnRe, turnIm);
      const bIm = productIm(valueRe, valueIm, turnRe, turnIm);
      valueRe = v128.load(re + 3 * span);
      valueIm = v128.load(im + 3 * span);
      turnRe = v128.load(twiddle, 64);
      turnIm = v128.load(twiddle, 80);
      const dRe = productRe(valueRe, valueIm, turnRe, turnIm);
      const dIm = productIm(valueRe, valueIm, turnRe, turnIm);
      const oddSumRe = add(bRe, dRe);
      const oddSumIm = add(bIm, dIm);
      const oddGapRe = sub(bRe, dRe);
      const oddGapIm = sub(bIm, dIm);
      valueRe = v128.load(re + 2 * span);
      valueIm = v128.load(im + 2 * span);
      turnRe = v128.load(twiddle, 32);
      turnIm = v128.load(twiddle, 48);
      const cRe = productRe(valueRe, valueIm, turnRe, turnIm);
      const cIm = productIm(valueRe, valueIm, turnRe, turnIm);
      const aRe = v128.load(re);
      const aIm = v128.load(im);
      const evenSumRe = add(aRe, cRe);
      const evenSumIm = add(aIm, cIm);
      const evenGapRe = sub(aRe, cRe);
      const evenGapIm = sub(aIm, cIm);
      v128.store(re, add(evenSumRe, oddSumRe));
      v128.store(im, add(evenSumIm, oddSumIm));
      v128.store(re + span, add(evenGapRe, oddGapIm));
      v128.store(im + span, sub(evenGapIm, oddGapRe));
      v128.store(re + 2 * span, sub(evenSumRe, oddSumRe));
      v128.store(im + 2 * span, sub(evenSumIm, oddSumIm));
      v128.store(re + 3 * span, sub(evenGapRe, oddGapIm));
      v128.store(im + 3 * span, add(evenGapIm, oddGapRe));
      re += 16;
      im += 16;
      twiddle += 96;
    } while (twiddle < twiddles + 6 * span);
  }
}
