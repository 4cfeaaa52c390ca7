/*
 * A short interpolation kernel, for moving a field between the two grids: a sinc under the window
 * exp(β·(√(1 − x²) − 1)), a close and cheap likeness of Kaiser's. It is right to about 10⁻³ across the passband.
 * kernel/interpolation.ts has the same two loops for WebAssembly.
 */
import type { Complex } from 'anaprop/plugin';
import type { ComplexArray } from './engine.ts';

/** The kernel reaches this many points to each side. */
export const KERNEL_POINTS = 8;
const TAPS = 2 * KERNEL_POINTS;
const BETA = 8.5;
/** A position is rounded to this many parts of a spacing. */
const PARTS = 2048;

let table: Float32Array | undefined;

/** For each part of a spacing, the weights of the points from 7 under to 8 over. */
export function interpolationWeights(): Float32Array {
  if (table) return table;
  table = new Float32Array((PARTS + 1) * TAPS);
  for (let part = 0; part <= PARTS; part++) {
    const sine = Math.sin((Math.PI * part) / PARTS) / Math.PI;
    let sum = 0;
    for (let tap = 0; tap < TAPS; tap++) {
      const distance = part / PARTS + KERNEL_POINTS - 1 - tap;
      const sinc = distance === 0 ? 1 : (tap % 2 === 0 ? -sine : sine) / distance;
      sum += table[part * TAPS + tap] = sinc * Math.exp(BETA * (Math.sqrt(1 - (distance / KERNEL_POINTS) ** 2) - 1));
    }
    // A gain that changed with position by even 10⁻⁴ would move the flat peak of a wide beam.
    for (let tap = 0; tap < TAPS; tap++) table[part * TAPS + tap]! /= sum;
  }
  return table;
}

/** A field's value at a position, given in points. It is 0 within the kernel's reach of either end. */
export function valueAt({ re, im }: ComplexArray, points: number, position: number): Complex {
  const kernel = interpolationWeights();
  let sumRe = 0;
  let sumIm = 0;
  if (position >= KERNEL_POINTS && position < points - KERNEL_POINTS - 1) {
    const whole = position | 0;
    const row = (((position - whole) * PARTS + 0.5) | 0) * TAPS;
    const first = whole - KERNEL_POINTS + 1;
    for (let tap = 0; tap < TAPS; tap++) {
      const weight = kernel[row + tap]!;
      sumRe += weight * re[first + tap]!;
      sumIm += weight * im[first + tap]!;
    }
  }
  return { re: sumRe, im: sumIm };
}

export function interpolateAt(field: ComplexArray, points: number, positions: Float64Array, out: ComplexArray): void {
  for (const [index, position] of positions.entries()) {
    const { re, im } = valueAt(field, points, position);
    out.re[index] = re;
    out.im[index] = im;
  }
}

/**
 * The reverse of `interpolateAt`: adds samples to a field whose points are no denser than they are. What the field's
 * band cannot hold is filtered out.
 */
export function spreadInto(field: ComplexArray, points: number, positions: Float64Array, samples: ComplexArray): void {
  const kernel = interpolationWeights();
  const { re, im } = field;
  for (let index = 1; index + 1 < positions.length; index++) {
    const position = positions[index]!;
    if (!(position >= KERNEL_POINTS && position < points - KERNEL_POINTS - 1)) continue;
    const width = (positions[index + 1]! - positions[index - 1]!) / 2;
    const sampleRe = width * samples.re[index]!;
    const sampleIm = width * samples.im[index]!;
    const whole = position | 0;
    const row = (((position - whole) * PARTS + 0.5) | 0) * TAPS;
    const first = whole - KERNEL_POINTS + 1;
    for (let tap = 0; tap < TAPS; tap++) {
      const weight = kernel[row + tap]!;
      re[first + tap]! += weight * sampleRe;
      im[first + tap]! += weight * sampleIm;
    }
  }
}
