import {
  complex,
  type Complex,
  type FieldColumn,
  type PropagationProblem,
  type Source,
  type Stop,
} from 'anaprop/plugin';
import { airOnGrid } from './air.ts';
import { wavenumberOf } from './angles.ts';
import { firstField } from './aperture.ts';
import { cellAbove, middleOfCellM, type Grid } from './grid.ts';
import { mirrorAt } from './ground.ts';
import { applyFraction, emptyCells, WORK_PER_CELL, type Cells, type HeightOperator } from './numerov.ts';
import { stepOperator } from './pade.ts';
import { rangeSteps } from './steps.ts';

const { add, mul, of, scale, sub } = complex;

/** What the steepest wave loses on its way up through the absorber and back. Less shows in deep shadows. */
const ABSORBER_NEPERS = 28;
/** The loss grows as this power of the depth, so that the shallowest wave meets no edge. */
const ABSORBER_POWER = 6;

/** The imaginary part of m² in the absorber's cells. */
function absorberOf(problem: PropagationProblem, grid: Grid): Float64Array {
  const thicknessRad = wavenumberOf(problem.source) * grid.absorberCells * grid.spacingM;
  const deepest = (ABSORBER_NEPERS * (ABSORBER_POWER + 1) * Math.sin(grid.steepestRad)) / thicknessRad;
  return Float64Array.from(
    { length: grid.absorberCells },
    (_, cell) => deepest * (cell / grid.absorberCells) ** ABSORBER_POWER,
  );
}

/** The stop's cells and two more at each end, for interpolation. Under the ground, the field is continued smoothly. */
function columnAt(stop: Stop, grid: Grid, field: Cells, { first, mirror }: HeightOperator): FieldColumn {
  const start = Math.max(cellAbove(grid, stop.bottomM), first) - 2;
  const end = Math.max(cellAbove(grid, stop.topM), first) + 3;
  const column = emptyCells(end - start);
  const lowest = Math.max(start, first);
  column.re.set(field.re.subarray(lowest, end), lowest - start);
  column.im.set(field.im.subarray(lowest, end), lowest - start);

  // The field's curvature obeys the same condition at the ground as the field does.
  const above = of(field.re[first]!, field.im[first]);
  const under = mul(mirror, above);
  const curvature = add(sub(of(field.re[first + 1]!, field.im[first + 1]), scale(above, 2)), under);
  const deeper = add(sub(scale(under, 2), above), mul(mirror, curvature));
  [under, deeper].slice(0, lowest - start).forEach((value, depth) => {
    column.re[first - 1 - depth - start] = value.re;
    column.im[first - 1 - depth - start] = value.im;
  });
  return { rangeM: stop.rangeM, bottomM: middleOfCellM(grid, start), spacingM: grid.spacingM, ...column };
}

export function* march(problem: PropagationProblem, grid: Grid, source: Source): Generator<FieldColumn> {
  const wavenumberPerM = wavenumberOf(source);
  const field = firstField(problem, grid, source);
  const potential = emptyCells(grid.cells);
  const work = new Float64Array(WORK_PER_CELL * grid.cells);
  const sampleAir = airOnGrid(problem.medium, grid);
  const absorber = absorberOf(problem, grid);

  for (const step of rangeSteps(problem, grid)) {
    const { first, end } = step;
    const middleM = step.fromM + step.lengthM / 2;
    sampleAir(middleM, end, potential.re);
    potential.im.fill(0, 0, end).set(absorber, end - absorber.length);
    field.re.fill(0, 0, step.firstOpen);
    field.im.fill(0, 0, step.firstOpen);

    const mirror = mirrorAt(problem, grid, source, middleM);
    const operator = { potential, first, end, mirror, cellPhaseRad: wavenumberPerM * grid.spacingM };
    const { factor, fractions } = stepOperator(grid.band, wavenumberPerM, step);
    for (const fraction of fractions) applyFraction(field, operator, fraction, work);
    multiply(field, operator, factor);
    if (step.stop) yield columnAt(step.stop, grid, field, operator);
  }
}

function multiply({ re, im }: Cells, { first, end }: HeightOperator, factor: Complex): void {
  for (let cell = first; cell < end; cell++) {
    const nextRe = re[cell]! * factor.re - im[cell]! * factor.im;
    im[cell] = re[cell]! * factor.im + im[cell]! * factor.re;
    re[cell] = nextRe;
  }
}
