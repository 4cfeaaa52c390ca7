import type { Complex } from 'anaprop/plugin';
import type { Fraction } from './pade.ts';

/** Far below any field, and far above the denormal numbers on which a processor slows a hundredfold. */
const DENORMAL_GUARD = 1e-150;

/** A complex value at the middle of each cell of the height grid. */
export interface Cells {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

export const emptyCells = (count: number): Cells => ({ re: new Float64Array(count), im: new Float64Array(count) });

/** The height operator X during one step. The field is zero from cell `end` up. */
export interface HeightOperator {
  /** m² − 1, whose imaginary part is the absorber. */
  readonly potential: Cells;
  /** The lowest cell above the ground. */
  readonly first: number;
  readonly end: number;
  /** The field in the cell under the ground, over that in the cell above it. */
  readonly mirror: Complex;
  /** The wavenumber times the height of a cell. */
  readonly cellPhaseRad: number;
}

export const WORK_PER_CELL = 6;

/**
 * Multiplies the field u by 1 + weight/(X − pole), with one tridiagonal solve.
 *
 * Numerov's fourth-order form of (X − pole)·w = u is T·(a·w) − 12·w = c·T·u, where T has the rows (1, 10, 1),
 * c = cellPhase²/12 and a = 1 + c·(potential − pole). With r = 12/a and w = c·r·(v + u)/12 it becomes (T − r)·v = r·u,
 * whose off-diagonals are all 1.
 */
export function applyFraction(field: Cells, operator: HeightOperator, fraction: Fraction, work: Float64Array): void {
  eliminateUpward(field, operator, fraction.pole, work);
  substituteDownward(field, operator, fraction.weight, work);
}

/** Leaves in `work`, for each cell: r, the reciprocal of the pivot, and the right-hand side over the pivot. */
function eliminateUpward({ re, im }: Cells, operator: HeightOperator, pole: Complex, work: Float64Array): void {
  const { first, end, mirror, cellPhaseRad } = operator;
  const { re: potentialRe, im: potentialIm } = operator.potential;
  const c = cellPhaseRad ** 2 / 12;
  const baseRe = 1 - c * pole.re;
  const baseIm = -c * pole.im;
  let inverseRe = -mirror.re;
  let inverseIm = -mirror.im;
  let sideRe = 0;
  let sideIm = 0;
  for (let cell = first, at = 0; cell < end; cell++, at += WORK_PER_CELL) {
    const aRe = baseRe + c * potentialRe[cell]!;
    const aIm = baseIm + c * potentialIm[cell]!;
    const rScale = 12 / (aRe * aRe + aIm * aIm);
    const rRe = aRe * rScale;
    const rIm = -aIm * rScale;
    const pivotRe = 10 - rRe - inverseRe;
    const pivotIm = rIm + inverseIm; // Conjugated, as the reciprocal needs it.
    const pivotScale = 1 / (pivotRe * pivotRe + pivotIm * pivotIm);
    inverseRe = pivotRe * pivotScale;
    inverseIm = pivotIm * pivotScale;
    const restRe = rRe * re[cell]! - rIm * im[cell]! + DENORMAL_GUARD - sideRe;
    const restIm = rRe * im[cell]! + rIm * re[cell]! - sideIm;
    sideRe = restRe * inverseRe - restIm * inverseIm;
    sideIm = restRe * inverseIm + restIm * inverseRe;
    work[at] = rRe;
    work[at + 1] = rIm;
    work[at + 2] = inverseRe;
    work[at + 3] = inverseIm;
    work[at + 4] = sideRe;
    work[at + 5] = sideIm;
  }
}

function substituteDownward({ re, im }: Cells, operator: HeightOperator, weight: Complex, work: Float64Array): void {
  const { first, end, cellPhaseRad } = operator;
  const weightRe = (weight.re * cellPhaseRad ** 2) / 144;
  const weightIm = (weight.im * cellPhaseRad ** 2) / 144;
  let vRe = 0;
  let vIm = 0;
  for (let cell = end - 1, at = (cell - first) * WORK_PER_CELL; cell >= first; cell--, at -= WORK_PER_CELL) {
    const nextRe = work[at + 4]! - (work[at + 2]! * vRe - work[at + 3]! * vIm);
    vIm = work[at + 5]! - (work[at + 2]! * vIm + work[at + 3]! * vRe);
    vRe = nextRe;
    const gainRe = weightRe * work[at]! - weightIm * work[at + 1]!;
    const gainIm = weightRe * work[at + 1]! + weightIm * work[at]!;
    const sumRe = vRe + re[cell]!;
    const sumIm = vIm + im[cell]!;
    re[cell]! += gainRe * sumRe - gainIm * sumIm;
    im[cell]! += gainRe * sumIm + gainIm * sumRe;
  }
}
