// Plots between the cells of a table with steps of 1° and 0.1 ms, against rays traced to the plots themselves.
import { describe, expect, it } from 'vitest';
import { createCorrector } from '../src/index.ts';
import { errorsOf, rayTracer, steps, tracedResult } from './fixtures.ts';

function missesOver(trace, height_m, lastTimeMs) {
  const scan = { elevations: steps(-5, 20, 1), times: steps(0.2, lastTimeMs, 0.1), radar: { height_m } };
  const correct = createCorrector(tracedResult(trace, scan));
  return [...steps(-4.95, 1.95, 0.1), ...steps(2.25, 19.75, 0.5)].flatMap((elevationDeg) =>
    trace(elevationDeg, steps(0.01, lastTimeMs - 0.01, 0.02)).map((ray) => {
      const { rangeM, elevationDeg: errorDeg, quality } = errorsOf(correct, 0, elevationDeg, ray.echo_time_ms);
      const [metres, degrees] = [rangeM - ray.slant_range_error_m, errorDeg - ray.elevation_error_deg].map(Math.abs);
      return { path: ray.quality, quality, metres, degrees };
    }),
  );
}

function expectWithin(misses, metres, degrees) {
  expect(misses.length).toBeGreaterThan(20);
  expect(Math.max(...misses.map((miss) => miss.metres))).toBeLessThan(metres);
  expect(Math.max(...misses.map((miss) => miss.degrees))).toBeLessThan(degrees);
}

describe.each([30, 300, 1100, 3000])('from %d m in smooth air', (heightM) => {
  it('meets 1 m and 0.005° for every clear plot to 400 km', () => {
    const misses = missesOver(rayTracer(heightM), heightM, 2.7);
    expectWithin(
      misses.filter(({ quality }) => quality === 'clear'),
      1,
      0.005,
    );
  });

  it('meets them to 150 km for direct rays whose neighbours have bounced, and marks every plot that has', () => {
    const misses = missesOver(rayTracer(heightM), heightM, 1);
    expectWithin(
      misses.filter(({ path, quality }) => path === 'clear' && quality === 'reflected'),
      1,
      0.005,
    );
    const bounced = misses.filter(({ path }) => path === 'reflected');
    expect(new Set(bounced.map(({ quality }) => quality))).toEqual(new Set(['reflected']));
    // The bounce itself turns these rays by up to 10°.
    expectWithin(bounced, 2, 0.02);
  });
});

it('meets 1 m and 0.005° for rays that just clear a ridge', () => {
  const ridge = { rangesM: [0, 38e3, 40e3, 42e3], heightsM: [0, 0, 1200, 0], surfaces: ['sea', 'land', 'land', 'sea'] };
  const misses = missesOver(rayTracer(300, ridge), 300, 1);
  expectWithin(
    misses.filter(({ path, quality }) => path === 'clear' && quality === 'blocked'),
    1,
    0.005,
  );
});
