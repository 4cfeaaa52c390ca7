/* Small problems on a plane for checking propagators, and the closed forms that answer them. */
import { complex, isInputError, LIGHT_SPEED_M_PER_S, RAD_PER_DEG, type Complex } from '@anaprop/core';
import { fieldAt, type March, type Medium, type PropagationProblem } from '@anaprop/propagation';
import type { Propagator, Source, Stop } from '@anaprop/propagation';
import { Declined, demand, evenly, figure } from '../check.ts';

const FREQUENCY_HZ = 1e9;
const WAVELENGTH_M = LIGHT_SPEED_M_PER_S / FREQUENCY_HZ;
const HEIGHTS_M = Float64Array.of(0, 5000);

/** A Gaussian beam. */
export function beam(heightM: number, beamwidthDeg: number, tiltDeg = 0): Source {
  const amplitude = (elevationRad: number) =>
    complex.of(2 ** (-2 * ((elevationRad / RAD_PER_DEG - tiltDeg) / beamwidthDeg) ** 2));
  return { frequencyHz: FREQUENCY_HZ, heightM, amplitude };
}

/** Air whose M is 0 at one height, with an even gradient at each of these ranges. */
export function gradedAir(levelM: number, gradients: { rangeM: number; mUnitsPerKm: number }[]): Medium {
  return {
    rangesM: Float64Array.from(gradients, ({ rangeM }) => rangeM),
    heightsM: HEIGHTS_M,
    mUnits: gradients.map(({ mUnitsPerKm }) => HEIGHTS_M.map((heightM) => ((heightM - levelM) * mUnitsPerKm) / 1000)),
  };
}

/** A problem in a vacuum over a level conductor, except where `changes` says otherwise. */
export function problemOf(source: Source, stops: Stop[], changes?: Partial<PropagationProblem>): PropagationProblem {
  return {
    source,
    stops,
    polarization: 'horizontal',
    medium: gradedAir(0, [{ rangeM: 0, mUnitsPerKm: 0 }]),
    terrain: { rangesM: Float64Array.of(0), heightsM: Float64Array.of(0), surfaces: ['sea'] },
    boundary: { reflection: ({ polarization }) => complex.of(polarization === 'vertical' ? 1 : -1) },
    shadows: true,
    refinement: 1,
    ...changes,
  };
}

export interface Sample {
  readonly rangeM: number;
  readonly heightM: number;
  /** Scaled so that its magnitude is 1 on the axis of a level beam in free space. */
  readonly field: Complex;
}

/** The field at 101 even heights of each stop, read as the host reads it. */
export function sampled(problem: PropagationProblem, march: March, source = problem.source): Sample[] {
  const samples: Sample[][] = [];
  for (const column of march.columns(source)) {
    const stop = problem.stops[samples.length];
    demand(stop !== undefined, `It gave more columns than the ${problem.stops.length} stops.`);
    const { rangeM, bottomM, topM } = stop;
    demand(Math.abs(column.rangeM - rangeM) < 1e-3, `The column for the stop at ${rangeM} m is at ${column.rangeM} m.`);
    demand(column.re.length === column.im.length, "A column's re and im differ in length.");
    demand(column.re.every(Number.isFinite) && column.im.every(Number.isFinite), 'A column holds NaN or infinity.');
    const lastM = column.bottomM + (column.re.length - 1) * column.spacingM;
    demand(
      column.bottomM <= bottomM + column.spacingM && lastM >= topM - column.spacingM,
      `A column from ${figure(column.bottomM)} to ${figure(lastM)} m does not cover its stop, from ${bottomM} to ${topM} m.`,
    );
    const scaled = (heightM: number) => complex.scale(fieldAt(column, heightM), Math.sqrt(WAVELENGTH_M * rangeM));
    samples.push(evenly(bottomM, topM, 101).map((heightM) => ({ rangeM, heightM, field: scaled(heightM) })));
  }
  demand(
    samples.length === problem.stops.length,
    `It gave ${samples.length} columns for ${problem.stops.length} stops.`,
  );
  return samples.flat();
}

/** Judges a case that a propagator need not model, provided that it refuses the case or warns of it. */
export function judgeOptional(propagator: Propagator, problem: PropagationProblem, judge: (samples: Sample[]) => void) {
  let march: March;
  try {
    march = propagator.plan(problem);
  } catch (error) {
    throw isInputError(error) ? new Declined(`It refuses: ${error.problem}`) : error;
  }
  const samples = sampled(problem, march);
  try {
    judge(samples);
  } catch (error) {
    throw march.warnings?.length ? new Declined(`It warns: ${march.warnings.join(' ')}`) : error;
  }
}

/** The far field of the direct ray and the one that the plane reflects, scaled as a sample's is. */
export function twoRays({ source, boundary, polarization }: PropagationProblem, { rangeM, heightM }: Sample): number {
  const ray = (riseM: number): Complex => {
    const lengthM = Math.hypot(rangeM, riseM);
    const wave = complex.polar(rangeM / lengthM, (2 * Math.PI * (lengthM - rangeM)) / WAVELENGTH_M);
    return complex.mul(source.amplitude(Math.atan2(riseM, rangeM)), wave);
  };
  const grazingRad = Math.atan2(heightM + source.heightM, rangeM);
  const reflection = boundary.reflection({ surface: 'sea', grazingRad, frequencyHz: FREQUENCY_HZ, polarization });
  return complex.abs(
    complex.add(ray(heightM - source.heightM), complex.mul(reflection, ray(-heightM - source.heightM))),
  );
}
