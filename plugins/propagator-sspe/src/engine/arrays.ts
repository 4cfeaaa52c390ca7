/* Plain operations on complex arrays, which need no engine and no workspace. */
import type { ComplexArray } from './engine.ts';

export function clear({ re, im }: ComplexArray, first: number, end: number): void {
  if (end <= first) return;
  re.fill(0, first, end);
  im.fill(0, first, end);
}

/** Sets the first points to one real number. */
export function fillWith({ re, im }: ComplexArray, value: number, points: number): void {
  re.fill(value, 0, points);
  im.fill(0, 0, points);
}

/** Copies the first points of one array into another. */
export function copy(from: ComplexArray, to: ComplexArray, points: number): void {
  to.re.set(from.re.subarray(0, points));
  to.im.set(from.im.subarray(0, points));
}

export function writeProduct(out: ComplexArray, a: ComplexArray, b: ComplexArray, count: number): void {
  const { re: outRe, im: outIm } = out;
  const { re: aRe, im: aIm } = a;
  const { re: bRe, im: bIm } = b;
  for (let index = 0; index < count; index++) {
    const real = aRe[index]! * bRe[index]! - aIm[index]! * bIm[index]!;
    outIm[index] = aRe[index]! * bIm[index]! + aIm[index]! * bRe[index]!;
    outRe[index] = real;
  }
}

/** The points from one on. It shares the array's memory. */
export const pointsFrom = ({ re, im }: ComplexArray, first: number): ComplexArray => ({
  re: re.subarray(first),
  im: im.subarray(first),
});
