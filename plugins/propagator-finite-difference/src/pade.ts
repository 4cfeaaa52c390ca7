/*
 * One range step as a product of simple fractions of the height operator X = (∂²/∂height²)/k² + m² − 1.
 *
 * The exact step is exp(ikΔ(√(1 + X) − 1)). The root is expanded about the middle of the band of X that matters, as a
 * sum of fractions. The exponential of each fraction is then replaced by its Padé approximant of degrees (n − 1, n),
 * which never amplifies and which damps whatever lies outside the band, such as the noise from a terrain step.
 */
import { complex, type Complex } from 'anaprop/plugin';

const { abs, add, div, mul, of, polar, scale, sub } = complex;

/** Higher orders go further for each solve, but their roots lose too many digits. */
const HIGHEST_ORDER = 16;

/** The values of X for which a step must be right. A plane wave has X = (m·cos θ)² − 1. */
export interface Band {
  readonly lowest: number;
  readonly highest: number;
  /** The error allowed at the band's edges, for each metre marched. */
  readonly errorPerM: number;
}

/** The operator 1 + weight/(X − pole). */
export interface Fraction {
  readonly weight: Complex;
  readonly pole: Complex;
}

/** One term, gain·ξ/(1 + bend·ξ), of √(1 + ξ) − 1. */
interface RootTerm {
  readonly gain: number;
  readonly bend: number;
}

const middleOf = (band: Band): number => (band.lowest + band.highest) / 2;
const halfWidthOf = (band: Band): number => (band.highest - band.lowest) / 2 / (1 + middleOf(band));

/** The Padé approximant of the root, with enough terms to keep every wave's slope right to a part in 10⁵. */
function rootTerms(band: Band): RootTerm[] {
  let count = 1;
  while ((2 * count + 1) * (halfWidthOf(band) / 4) ** (2 * count) > 1e-5) count++;
  return Array.from({ length: count }, (_, index) => {
    const angle = ((index + 1) * Math.PI) / (2 * count + 1);
    return { gain: (2 * Math.sin(angle) ** 2) / (2 * count + 1), bend: Math.cos(angle) ** 2 };
  });
}

/** The phase that a term turns through in a metre at the band's edge, against its middle. */
function phasePerM(band: Band, wavenumberPerM: number, { gain, bend }: RootTerm): number {
  const halfWidth = halfWidthOf(band);
  return (wavenumberPerM * Math.sqrt(1 + middleOf(band)) * gain * halfWidth) / (1 - bend * halfWidth);
}

const factorial = (n: number): number => (n > 1 ? n * factorial(n - 1) : 1);

/** The approximant of exp(iφ) of this order is out by this times φ^(2·order), at most. */
const errorConstant = (order: number): number =>
  (factorial(order) * factorial(order - 1)) / (factorial(2 * order) * factorial(2 * order - 1));

function orderFor(phaseRad: number, allowedError: number): number {
  let order = 2;
  while (order < HIGHEST_ORDER && errorConstant(order) * phaseRad ** (2 * order) > allowedError) order++;
  return order;
}

export function longestStepM(band: Band, wavenumberPerM: number): number {
  const fastest = Math.max(...rootTerms(band).map((term) => phasePerM(band, wavenumberPerM, term)));
  return (band.errorPerM / fastest / errorConstant(HIGHEST_ORDER)) ** (1 / (2 * HIGHEST_ORDER - 1)) / fastest;
}

/** For each term of the root, the lowest order that keeps a step of this length within the band's error. */
export function ordersFor(band: Band, wavenumberPerM: number, lengthM: number): number[] {
  return rootTerms(band).map((term) =>
    orderFor(phasePerM(band, wavenumberPerM, term) * lengthM, band.errorPerM * lengthM),
  );
}

/** The numbers r for which the numerator of the (degree, other) approximant of exp(w) is ∏(1 − r·w), by Durand–Kerner. */
function reciprocalRoots(degree: number, other: number): Complex[] {
  const coefficients = [1];
  for (let power = 1; power <= degree; power++) {
    coefficients.push((coefficients[power - 1]! * (degree - power + 1)) / (power * (degree + other - power + 1)));
  }
  const roots = Array.from({ length: degree }, (_, index) => polar(1 / degree, (2 * Math.PI * index) / degree + 0.4));
  for (let round = 0, moved = Infinity; round < 200 && moved > 1e-14; round++) {
    moved = 0;
    roots.forEach((root, index) => {
      const value = coefficients.reduce((sum, coefficient) => add(mul(sum, root), of(coefficient)), of(0));
      const slope = roots.reduce((all, next, at) => (at === index ? all : mul(all, sub(root, next))), of(1));
      roots[index] = sub(root, div(value, slope));
      moved = Math.max(moved, abs(div(value, slope)));
    });
  }
  return roots.sort((a, b) => a.im - b.im);
}

const knownPairs = new Map<number, (readonly [Complex, Complex])[]>();

/** The approximant of exp(w) as ∏(1 − zero·w)/(1 − pole·w). Like is paired with like, so no partial product is large. */
function zerosAndPoles(order: number): (readonly [Complex, Complex])[] {
  if (!knownPairs.has(order)) {
    const zeros = reciprocalRoots(order - 1, order).toSpliced(order >> 1, 0, of(0));
    const poles = reciprocalRoots(order, order - 1).map((root) => of(-root.re, root.im));
    knownPairs.set(
      order,
      poles.map((pole, index) => [zeros[index]!, pole]),
    );
  }
  return knownPairs.get(order)!;
}

/** The step as `factor` times the product of `fractions`. */
export function stepOperator(
  band: Band,
  wavenumberPerM: number,
  { lengthM, orders }: { lengthM: number; orders: readonly number[] },
): { factor: Complex; fractions: Fraction[] } {
  const middle = middleOf(band);
  const index = Math.sqrt(1 + middle);
  let factor = polar(1, (wavenumberPerM * lengthM * middle) / (1 + index));
  const fractions = rootTerms(band).flatMap(({ gain, bend }, term) =>
    zerosAndPoles(orders[term]!).map(([zero, pole]) => {
      // With ξ = (X − middle)/(1 + middle), this pair is (1 + above·ξ)/(1 + below·ξ).
      const phase = of(0, wavenumberPerM * lengthM * index * gain);
      const above = sub(of(bend), mul(phase, zero));
      const below = sub(of(bend), mul(phase, pole));
      factor = mul(factor, div(above, below));
      return {
        weight: scale(sub(div(of(1), above), div(of(1), below)), 1 + middle),
        pole: sub(of(middle), div(of(1 + middle), below)),
      };
    }),
  );
  return { factor, fractions };
}
