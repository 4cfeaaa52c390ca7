import { complex } from 'anaprop/plugin';
import { expect, it } from 'vitest';
import { longestStepM, ordersFor, stepOperator } from '../src/pade.ts';
import { problemOf, propagator } from './bench.ts';

const setting = { ghz: 3, antennaM: 30, beamwidthDeg: 2, stops: [[20_000, 0, 300]] };

it.each([0.003, 0.1, 0.5])('steps by exp(ikΔ(√(1 + X) − 1)) in a band %d wide, and never amplifies', (width) => {
  const band = { lowest: -width, highest: 0, errorPerM: 1e-7 };
  for (const lengthM of [longestStepM(band, 60), longestStepM(band, 60) / 20]) {
    const { factor, fractions } = stepOperator(band, 60, { lengthM, orders: ordersFor(band, 60, lengthM) });
    const stepAt = (x) =>
      fractions
        .map(({ weight, pole }) => complex.add(complex.of(1), complex.div(weight, complex.sub(complex.of(x), pole))))
        .reduce(complex.mul, factor);
    for (let share = 0; share <= 1; share += 0.05) {
      const exact = complex.polar(1, 60 * lengthM * (Math.sqrt(1 - share * width) - 1));
      // The exponential's share of the error, and the root's: a part in 10⁵ of the phase.
      expect(complex.abs(complex.sub(stepAt(-share * width), exact))).toBeLessThan(lengthM * (3e-7 + 60e-5 * width));
      expect(complex.abs(stepAt(-10 * share * width))).toBeLessThan(1 + 1e-7);
    }
  }
});

it('halves its spacing and shortens its steps at a refinement of 2', () => {
  const [usual, fine] = [1, 2].map((refinement) => propagator.plan(problemOf({ ...setting, refinement })).grid);
  expect(fine.finest_spacing_m).toBeLessThanOrEqual(usual.finest_spacing_m / 2);
  expect(fine.steps).toBeGreaterThan(1.5 * usual.steps);
});

it.each([
  [{ beamwidthDeg: 60, stops: [[1000, 0, 3000]] }, /its limit is 45°/],
  [{ ghz: 10, tiltDeg: 10, stops: [[150e3, 20e3, 30e3]] }, /150 km at 10 GHz/],
])('refuses what is beyond it, and names the way out', (change, reason) => {
  const plan = () => propagator.plan(problemOf({ ...setting, ...change }));
  expect(plan).toThrow(reason);
  expect(plan).toThrow(expect.objectContaining({ name: 'InputError', remedy: expect.stringContaining('sspe') }));
});

it('warns of points too close under a crest', () => {
  const ground = [
    [0, 0],
    [9000, 0],
    [9500, 200],
    [10_000, 0],
  ];
  const warningsAt = (rangeM) => propagator.plan(problemOf({ ...setting, ground, stops: [[rangeM, 0, 300]] })).warnings;
  expect(warningsAt(10_200)).toEqual([expect.stringContaining('below a crest')]);
  expect(warningsAt(20_000)).toEqual([]);
});
