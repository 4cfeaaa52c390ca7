// The radix-4 passes, where nearly all the time goes. `span` is a quarter of a block, and `end` all the blocks, in bytes.
import { add, firstLanes, productIm, productRe, secondLanes, storeTurned, sub } from './lanes';

/** Decimation in frequency: the butterfly, then the twiddles. */
export function split4(re: usize, im: usize, end: usize, span: usize, twiddles: usize): void {
  for (let block: usize = 0; block < end; block += 4 * span) {
    for (let a = block, twiddle = twiddles; a < block + span; a += 16, twiddle += 96) {
      const b = a + span;
      const c = b + span;
      const d = c + span;
      const aRe = v128.load(re + a);
      const cRe = v128.load(re + c);
      const aIm = v128.load(im + a);
      const cIm = v128.load(im + c);
      const bRe = v128.load(re + b);
      const dRe = v128.load(re + d);
      const bIm = v128.load(im + b);
      const dIm = v128.load(im + d);
      const evenSumRe = add(aRe, cRe);
      const evenSumIm = add(aIm, cIm);
      const evenGapRe = sub(aRe, cRe);
      const evenGapIm = sub(aIm, cIm);
      const oddSumRe = add(bRe, dRe);
      const oddSumIm = add(bIm, dIm);
      const oddGapRe = sub(bRe, dRe);
      const oddGapIm = sub(bIm, dIm);
      v128.store(re + a, add(evenSumRe, oddSumRe));
      v128.store(im + a, add(evenSumIm, oddSumIm));
      storeTurned(re + b, im + b, add(evenGapRe, oddGapIm), sub(evenGapIm, oddGapRe), twiddle);
      storeTurned(re + c, im + c, sub(evenSumRe, oddSumRe), sub(evenSumIm, oddSumIm), twiddle + 32);
      storeTurned(re + d, im + d, sub(evenGapRe, oddGapIm), add(evenGapIm, oddGapRe), twiddle + 64);
    }
  }
}

/** Decimation in time: the twiddles, then the butterfly. */
export function join4(re: usize, im: usize, end: usize, span: usize, twiddles: usize): void {
  for (let block: usize = 0; block < end; block += 4 * span) {
    for (let a = block, twiddle = twiddles; a < block + span; a += 16, twiddle += 96) {
      const b = a + span;
      const c = b + span;
      const d = c + span;
      let valueRe = v128.load(re + b);
      let valueIm = v128.load(im + b);
      let turnRe = v128.load(twiddle);
      let turnIm = v128.load(twiddle, 16);
      const bRe = productRe(valueRe, valueIm, turnRe, turnIm);
      const bIm = productIm(valueRe, valueIm, turnRe, turnIm);
      valueRe = v128.load(re + d);
      valueIm = v128.load(im + d);
      turnRe = v128.load(twiddle, 64);
      turnIm = v128.load(twiddle, 80);
      const dRe = productRe(valueRe, valueIm, turnRe, turnIm);
      const dIm = productIm(valueRe, valueIm, turnRe, turnIm);
      const oddSumRe = add(bRe, dRe);
      const oddSumIm = add(bIm, dIm);
      const oddGapRe = sub(bRe, dRe);
      const oddGapIm = sub(bIm, dIm);
      valueRe = v128.load(re + c);
      valueIm = v128.load(im + c);
      turnRe = v128.load(twiddle, 32);
      turnIm = v128.load(twiddle, 48);
      const cRe = productRe(valueRe, valueIm, turnRe, turnIm);
      const cIm = productIm(valueRe, valueIm, turnRe, turnIm);
      const aRe = v128.load(re + a);
      const aIm = v128.load(im + a);
      const evenSumRe = add(aRe, cRe);
      const evenSumIm = add(aIm, cIm);
      const evenGapRe = sub(aRe, cRe);
      const evenGapIm = sub(aIm, cIm);
      v128.store(re + a, add(evenSumRe, oddSumRe));
      v128.store(im + a, add(evenSumIm, oddSumIm));
      v128.store(re + b, add(evenGapRe, oddGapIm));
      v128.store(im + b, sub(evenGapIm, oddGapRe));
      v128.store(re + c, sub(evenSumRe, oddSumRe));
      v128.store(im + c, sub(evenSumIm, oddSumIm));
      v128.store(re + d, sub(evenGapRe, oddGapIm));
      v128.store(im + d, add(evenGapIm, oddGapRe));
    }
  }
}

// A block of four points is narrower than a butterfly of vectors. So the innermost pass takes two blocks at once, one in
// each lane, and leaves their outputs interleaved: a spectrum's order is of no matter as long as it is known.

export function splitInnermost(re: usize, im: usize, end: usize): void {
  for (let at: usize = 0; at < end; at += 64) {
    const firstRe = v128.load(re + at);
    const secondRe = v128.load(re + at, 16);
    const thirdRe = v128.load(re + at, 32);
    const fourthRe = v128.load(re + at, 48);
    const firstIm = v128.load(im + at);
    const secondIm = v128.load(im + at, 16);
    const thirdIm = v128.load(im + at, 32);
    const fourthIm = v128.load(im + at, 48);
    const evenSumRe = firstLanes(add(firstRe, secondRe), add(thirdRe, fourthRe));
    const oddSumRe = secondLanes(add(firstRe, secondRe), add(thirdRe, fourthRe));
    const evenGapRe = firstLanes(sub(firstRe, secondRe), sub(thirdRe, fourthRe));
    const oddGapRe = secondLanes(sub(firstRe, secondRe), sub(thirdRe, fourthRe));
    const evenSumIm = firstLanes(add(firstIm, secondIm), add(thirdIm, fourthIm));
    const oddSumIm = secondLanes(add(firstIm, secondIm), add(thirdIm, fourthIm));
    const evenGapIm = firstLanes(sub(firstIm, secondIm), sub(thirdIm, fourthIm));
    const oddGapIm = secondLanes(sub(firstIm, secondIm), sub(thirdIm, fourthIm));
    v128.store(re + at, add(evenSumRe, oddSumRe));
    v128.store(im + at, add(evenSumIm, oddSumIm));
    v128.store(re + at, add(evenGapRe, oddGapIm), 16);
    v128.store(im + at, sub(evenGapIm, oddGapRe), 16);
    v128.store(re + at, sub(evenSumRe, oddSumRe), 32);
    v128.store(im + at, sub(evenSumIm, oddSumIm), 32);
    v128.store(re + at, sub(evenGapRe, oddGapIm), 48);
    v128.store(im + at, add(evenGapIm, oddGapRe), 48);
  }
}

function storeBlocks(at: usize, first: v128, second: v128, third: v128, fourth: v128): void {
  v128.store(at, firstLanes(first, second));
  v128.store(at, firstLanes(third, fourth), 16);
  v128.store(at, secondLanes(first, second), 32);
  v128.store(at, secondLanes(third, fourth), 48);
}

export function joinInnermost(re: usize, im: usize, end: usize): void {
  for (let at: usize = 0; at < end; at += 64) {
    const evenSumRe = add(v128.load(re + at), v128.load(re + at, 32));
    const evenGapRe = sub(v128.load(re + at), v128.load(re + at, 32));
    const oddSumRe = add(v128.load(re + at, 16), v128.load(re + at, 48));
    const oddGapRe = sub(v128.load(re + at, 16), v128.load(re + at, 48));
    const evenSumIm = add(v128.load(im + at), v128.load(im + at, 32));
    const evenGapIm = sub(v128.load(im + at), v128.load(im + at, 32));
    const oddSumIm = add(v128.load(im + at, 16), v128.load(im + at, 48));
    const oddGapIm = sub(v128.load(im + at, 16), v128.load(im + at, 48));
    storeBlocks(
      re + at,
      add(evenSumRe, oddSumRe),
      add(evenGapRe, oddGapIm),
      sub(evenSumRe, oddSumRe),
      sub(evenGapRe, oddGapIm),
    );
    storeBlocks(
      im + at,
      add(evenSumIm, oddSumIm),
      sub(evenGapIm, oddGapRe),
      sub(evenSumIm, oddSumIm),
      add(evenGapIm, oddGapRe),
    );
  }
}
