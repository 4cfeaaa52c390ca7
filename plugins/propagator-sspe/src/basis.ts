/*
 * The field is linear in the antenna's pattern, and beams that overlap are nearly mixtures of each other. So only a few
 * of them are marched, and the field of every other is a weighted sum of theirs. The few are found by Gram–Schmidt with
 * pivoting, which is known as an interpolative decomposition.
 */
import { complex, type Complex, type FieldValues } from 'anaprop/plugin';

/** The weight of each of some arrays in a sum. */
export type Weights = readonly Complex[];

export interface Basis {
  /** The indices of the vectors that were chosen. */
  readonly chosen: readonly number[];
  /** How each of the vectors is made from the chosen ones. */
  readonly weights: readonly Weights[];
}

/** A vector less the part that those chosen so far can make, and the weights that make that part. */
interface Remainder extends FieldValues {
  power: number;
  weights: Weights;
}

/**
 * Chooses as few of some vectors as can make the rest. It overwrites them.
 * @param allowances For each vector, the sum of squares by which its mixture may miss it.
 */
export function chooseBasis(vectors: readonly FieldValues[], allowances: readonly number[]): Basis {
  const remainders = vectors.map(({ re, im }): Remainder => ({ re, im, power: powerOf({ re, im }), weights: [] }));
  const chosen: number[] = [];
  for (;;) {
    const misses = remainders.map((left, index) => (chosen.includes(index) ? 0 : left.power / allowances[index]! || 0));
    const worst = misses.indexOf(Math.max(...misses));
    if (chosen.length > 0 && misses[worst]! <= 1) break;
    chosen.push(worst);
    for (const [index, left] of remainders.entries()) if (!chosen.includes(index)) takeAway(left, remainders[worst]!);
  }
  const weightsOf = ({ weights }: Remainder, index: number) =>
    chosen.includes(index) ? onlyOne(chosen.indexOf(index), chosen.length) : weights;
  return { chosen, weights: remainders.map(weightsOf) };
}

/** The weights that simply pick one of some arrays. */
export const onlyOne = (index: number, length: number): Weights =>
  new Array<Complex>(length).fill(complex.of(0)).with(index, complex.of(1));

/** The weights of a mixture of arrays that are themselves mixtures. */
export function combine(outer: Weights, inner: readonly Weights[]): Weights {
  const sums = new Array<Complex>(inner[0]!.length).fill(complex.of(0));
  for (let index = 0; index < outer.length; index++) {
    for (let array = 0; array < sums.length; array++)
      sums[array] = complex.add(sums[array]!, complex.mul(outer[index]!, inner[index]![array]!));
  }
  return sums;
}

/** The sum of the squared magnitudes. */
export const powerOf = (vector: FieldValues): number => dot(vector, vector).re;

/** The sum of conj(a)·b. */
function dot({ re: aRe, im: aIm }: FieldValues, { re: bRe, im: bIm }: FieldValues): Complex {
  let re = 0;
  let im = 0;
  for (let index = 0; index < aRe.length; index++) {
    re += aRe[index]! * bRe[index]! + aIm[index]! * bIm[index]!;
    im += aRe[index]! * bIm[index]! - aIm[index]! * bRe[index]!;
  }
  return complex.of(re, im);
}

/** Takes from a remainder its projection on that of the newly chosen vector. */
function takeAway(left: Remainder, chosen: Remainder): void {
  const share = complex.scale(dot(chosen, left), 1 / (chosen.power || 1));
  const { re: shareRe, im: shareIm } = share;
  let power = 0;
  for (let index = 0; index < left.re.length; index++) {
    const re = (left.re[index]! -= shareRe * chosen.re[index]! - shareIm * chosen.im[index]!);
    const im = (left.im[index]! -= shareRe * chosen.im[index]! + shareIm * chosen.re[index]!);
    power += re * re + im * im;
  }
  left.power = power;
  // The chosen remainder is its own vector less a mixture of the earlier ones.
  const earlier = left.weights.map((weight, index) => complex.sub(weight, complex.mul(share, chosen.weights[index]!)));
  left.weights = [...earlier, share];
}
