import { complex } from 'anaprop/plugin';
import { describe, expect, it } from 'vitest';
import sspe from '../src/index.ts';
import { gaussian, heightsOf, mediumOf, problemOf, rayField, solve, terrainOf, worstGap } from './problems.ts';

const conductor = { reflection: () => complex.of(-1) };
const normalAir = mediumOf([0, 1e5], [330, 12_130]);
const gridOf = async (problem) => (await sspe.create({})).plan(problem).grid;

/** A stop between two elevations from the antenna, in a vacuum. */
const stopBetween = (antennaM, rangeM, fromDeg, toDeg) => {
  const [bottomM, topM] = [fromDeg, toDeg].map((degrees) => antennaM + rangeM * Math.tan((degrees * Math.PI) / 180));
  return { rangeM, bottomM: Math.max(bottomM, 0), topM };
};

/** The direct ray and its image in a conducting plane. */
function twoRays(problem, rangeM, heightM) {
  const [direct, image] = [heightM, -heightM].map((endM) => {
    const riseM = endM - problem.source.heightM;
    return rayField(problem, rangeM, Math.atan2(riseM, rangeM), Math.hypot(rangeM, riseM));
  });
  return complex.sub(direct, image);
}

describe('a wide beam whose shadows are not wanted', () => {
  // The first is all handed over, the second is split between the grids, and the third never needs a height grid.
  it.each([0.5, 2.5, 12])('is two rays in phase and strength, at %d° over a conductor', async (elevationDeg) => {
    const stops = [6000, 20_000, 150_000].map((rangeM) =>
      stopBetween(30, rangeM, elevationDeg - 2.5, elevationDeg + 2.5),
    );
    const problem = problemOf({ amplitude: gaussian(2, elevationDeg), boundary: conductor, stops, shadows: false });
    const { fields, grid } = await solve(problem);
    stops.forEach((stop, index) => {
      const expected = heightsOf(stop).map((heightM) => twoRays(problem, stop.rangeM, heightM));
      expect(worstGap(fields[index], expected)).toBeLessThan(0.01);
    });
    // A height grid would need 13 km × 0.09 / (0.7 × 0.1 m) = 17,000 points at the least.
    expect(grid.height_points).toBeLessThan(5000);
  });

  it('has samples that are the field at their heights', async () => {
    const stops = [stopBetween(30, 60_000, -1, 3)];
    const problem = problemOf({ amplitude: gaussian(2, 0.5), boundary: conductor, stops, shadows: false });
    for (const { bottomM, spacingM, re, im } of (await sspe.create({})).plan(problem).columns(problem.source)) {
      const scale = Math.sqrt(60_000 * 0.09993);
      const samples = Array.from(re, (real, index) => complex.of(scale * real, scale * im[index]));
      const expected = samples.map((_, index) => twoRays(problem, 60_000, Math.max(bottomM + index * spacingM, 0)));
      expect(worstGap(samples, expected)).toBeLessThan(0.01);
      expect(bottomM + (re.length - 1) * spacingM).toBeGreaterThanOrEqual(stops[0].topM);
    }
  });

  it('needs hardly more points for ten times the range', async () => {
    const [near, far] = await Promise.all(
      [30_000, 300_000].map((rangeM) =>
        gridOf(
          problemOf({
            medium: normalAir,
            amplitude: gaussian(2, 1),
            stops: [stopBetween(30, rangeM, -1, 4)],
            shadows: false,
          }),
        ),
      ),
    );
    expect(far.height_points).toBeLessThan(2.5 * near.height_points);
  });

  it.each([
    [
      'a duct that lets go of its waves',
      { medium: mediumOf([0, 100, 150, 1e5], [330, 342, 320, 12_100], [330, 342, 348, 12_130]) },
    ],
    ['a ridge', { medium: normalAir, terrain: terrainOf([0, 9000, 10_000, 11_000], [0, 0, 80, 0]) }],
  ])('is as strong as on height grids alone, behind %s', async (_, scene) => {
    const stops = [{ rangeM: 80_000, bottomM: 0, topM: 5000 }];
    const problem = problemOf({ ...scene, frequencyHz: 1.3e9, amplitude: gaussian(2, 0.5), stops });
    const [both, heights] = [await solve({ ...problem, shadows: false }), await solve(problem)];
    const magnitudes = ({ fields }) => fields[0].map((value) => complex.of(complex.abs(value)));
    expect(both.grid.longest_step_m).toBeGreaterThan(2000);
    expect(worstGap(magnitudes(both), magnitudes(heights))).toBeLessThan(0.05);
  });

  it('is finite under a high antenna, however near the first stop is', async () => {
    for (const nearM of [5, 150]) {
      const stops = [
        { rangeM: nearM, bottomM: 3000 - nearM / 4, topM: 3000 + nearM / 4 },
        stopBetween(3000, 60_000, -3, 6),
      ];
      const { fields } = await solve(
        problemOf({ heightM: 3000, frequencyHz: 1.3e9, amplitude: gaussian(2, 3.3), stops, shadows: false }),
      );
      expect(fields.flat().every(({ re, im }) => Number.isFinite(re + im))).toBe(true);
      expect(Math.max(...fields[1].map(complex.abs))).toBeCloseTo(1, 1);
    }
  });
});

it('gives the same field with stairs on a strip as with stairs across the whole grid', async () => {
  const terrain = terrainOf([0, 2000, 2500, 3000], [0, 0, 100, 0]);
  const problem = problemOf({ frequencyHz: 1e9, terrain, stops: [{ rangeM: 6000, bottomM: 0, topM: 900 }] });
  const strip = await solve(problem);
  const whole = await solve(problem, { range_step_m: strip.grid.shortest_step_m });
  expect(worstGap(strip.fields[0], whole.fields[0])).toBeLessThan(0.01);
});
