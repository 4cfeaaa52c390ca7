import { expect, it } from 'vitest';
import { describePattern } from '../src/index.ts';

const DEG = Math.PI / 180;

it('finds the peak and the half-power width of a tilted uniform aperture', () => {
  // sin(x)/x is at half power where x = 1.39156.
  const amplitude = (offsetRad) => {
    const phase = 100 * (offsetRad - 5.75 * DEG) || 1e-12;
    return { re: 0, im: Math.sin(phase) / phase };
  };
  expect(describePattern({ amplitude })).toEqual({
    peakRad: expect.closeTo(5.75 * DEG, 9),
    beamwidthRad: expect.closeTo(0.0278312, 6),
  });
});

it('puts the peak of an isotropic antenna on its axis', () => {
  expect(describePattern({ amplitude: () => ({ re: 1, im: 0 }) })).toEqual({
    peakRad: 0,
    beamwidthRad: expect.closeTo(Math.PI, 9),
  });
});
