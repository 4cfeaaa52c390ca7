import assert from 'node:assert/strict';
import { test } from 'node:test';
import plugin from './index.js';

// A broad beam from 20 m, at a wavelength of 0.1 m, in a vacuum over a flat conductor.
const problem = {
  source: { frequencyHz: 2_997_924_580, heightM: 20, amplitude: () => ({ re: 1, im: 0 }) },
  polarization: 'horizontal',
  medium: { rangesM: Float64Array.of(0), heightsM: Float64Array.of(0, 1000), mUnits: [Float64Array.of(0, 0)] },
  terrain: { rangesM: Float64Array.of(0), heightsM: Float64Array.of(0), surfaces: ['sea'] },
  boundary: { reflection: () => ({ re: -1, im: 0 }) },
  stops: [{ rangeM: 10_000, bottomM: 0, topM: 100 }],
  shadows: true,
  refinement: 1,
};
const propagator = await plugin.create({ range_step_m: 400 });

test('gives the lobes of two rays, 2·|sin(2π·h₁·h₂/(λ·range))|', () => {
  const [{ re, im, spacingM }] = propagator.plan(problem).columns(problem.source);
  for (let index = 0; index * spacingM <= 100; index++) {
    const factor = Math.hypot(re[index], im[index]) * Math.sqrt(0.1 * 10_000);
    const expected = 2 * Math.abs(Math.sin((2 * Math.PI * 20 * index * spacingM) / (0.1 * 10_000)));
    assert.ok(Math.abs(factor - expected) < 0.02, `${factor} is not ${expected}`);
  }
});

test('refuses a steep path', () => {
  const stops = [{ rangeM: 1000, bottomM: 0, topM: 900 }];
  assert.throws(() => propagator.plan({ ...problem, stops }), { name: 'InputError' });
});
