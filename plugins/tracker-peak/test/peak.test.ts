import { describe, expect, it } from 'vitest';
import plugin from '../src/index.ts';

const { locate } = plugin.create();
/** At 100 km, where a degree is 1745 m. */
const cutOf = (powerAt) => ({
  rangeM: 100_000,
  bottomM: 10,
  spacingM: 0.5,
  power: Float64Array.from({ length: 16_000 }, (_, index) => powerAt(10 + 0.5 * index)),
});
const beam = (heightM, widthM = 1745) => 2 ** -(((2 * (heightM - 3000.3)) / widthM) ** 2);

describe('the peak tracker', () => {
  it('finds a Gaussian beam between the samples', () => {
    expect(locate(cutOf(beam))).toBeCloseTo(3000.3, 1);
  });

  it('is not drawn to the crest of a ripple from an echo 45 dB down', () => {
    const rippled = (heightM) => beam(heightM) * (1 - 0.0112 * Math.cos((2 * Math.PI * (heightM - 3000.3)) / 70 + 0.3));
    // The strongest sample is 32 m away.
    expect(Math.abs(locate(cutOf(rippled)) - 3000.3)).toBeLessThan(3);
  });

  it('takes the strongest of the lobes that a strong echo makes', () => {
    const lobed = (heightM) => beam(heightM) * Math.cos((Math.PI * (heightM - 3030)) / 100) ** 2;
    expect(Math.abs(locate(cutOf(lobed)) - 3030)).toBeLessThan(0.2);
  });

  it('holds the peak of a wide, lopsided beam to 0.02°, so that it can be clear', () => {
    const lopsided = (heightM) => beam(heightM, heightM < 3000.3 ? 6100 : 8700);
    expect(Math.abs(locate(cutOf(lopsided)) - 3000.3)).toBeLessThan(17.45 * 2);
  });

  it.each([
    ['its end, if the power only rises', [1, 2, 3], 11],
    ['its only sample', [1], 10],
    ['a spike between zeros', [0, 0, 5, 0], 11],
  ])('gives a cut %s', (_, power, heightM) => {
    expect(locate({ ...cutOf(beam), power: Float64Array.from(power) })).toBe(heightM);
  });
});
