import { expect, it } from 'vitest';
import plugin from '../src/index.ts';

it.each([0.05, 1, 30, 90])('is at half power half of %d° from its axis, and has no beam behind it', (beamwidth_deg) => {
  const { amplitude } = plugin.create({ beamwidth_deg });
  const halfRad = (beamwidth_deg * Math.PI) / 360;
  expect(amplitude(0)).toEqual({ re: 1, im: 0 });
  expect(amplitude(-halfRad).re ** 2).toBeCloseTo(0.5, 12);
  expect(amplitude(halfRad).re ** 2).toBeCloseTo(0.5, 12);
  expect(amplitude(Math.PI).re).toBeLessThanOrEqual(0.5 + 1e-12);
});
