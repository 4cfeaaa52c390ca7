import { describe, expect, it } from 'vitest';
import plugin from '../src/index.ts';

const locate = (powerAt) =>
  plugin.create().locate({
    rangeM: 100_000,
    bottomM: 0,
    spacingM: 0.5,
    power: Float64Array.from({ length: 16_000 }, (_, index) => powerAt(0.5 * index)),
  });
const beam = (heightM) => 2 ** -(((heightM - 2500) / 870) ** 2);

describe('the centroid tracker', () => {
  it('finds the axis though the cut ends nearer on one side', () => {
    expect(locate(beam)).toBeCloseTo(2500, 3);
  });

  it('stays on the axis through interference lobes', () => {
    expect(Math.abs(locate((heightM) => beam(heightM) * Math.cos((heightM - 2540) / 30) ** 2) - 2500)).toBeLessThan(1);
  });
});
