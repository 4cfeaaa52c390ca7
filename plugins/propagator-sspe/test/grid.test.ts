import { describe, expect, it } from 'vitest';
import sspe from '../src/index.ts';
import { gaussian, heightsOf, mediumOf, problemOf, rayField, solve, terrainOf, worstGap } from './problems.ts';

const normalAir = mediumOf([0, 1e5], [330, 12_130]);
const gridOf = async (problem, options = {}) => (await sspe.create(options)).plan(problem).grid;

describe('the chosen grid', () => {
  const beamAt = (elevationDeg) => {
    const heightM = 300 + 100_000 * Math.tan((elevationDeg * Math.PI) / 180);
    const stops = [{ rangeM: 100_000, bottomM: heightM - 1500, topM: heightM + 1500 }];
    return problemOf({ heightM: 300, amplitude: gaussian(1, elevationDeg), stops });
  };

  it.each([5, 20])('follows a beam at %i° in phase as well as in strength', async (elevationDeg) => {
    const problem = beamAt(elevationDeg);
    const expected = heightsOf(problem.stops[0]).map((heightM) =>
      rayField(problem, 100_000, Math.atan2(heightM - 300, 100_000), Math.hypot(100_000, heightM - 300)),
    );
    const { fields, grid } = await solve(problem);
    // The ray is the first term of a series whose second is about aperture²/(λ·range).
    expect(worstGap(fields[0], expected)).toBeLessThan(0.003);
    expect(grid.height_points).toBeLessThan(2 * (await gridOf(beamAt(1))).height_points);
  });

  it('takes short steps at a duct and at a hill, and long ones in smooth air', async () => {
    const smooth = problemOf({ medium: normalAir, stops: [{ rangeM: 100_000, bottomM: 0, topM: 500 }] });
    const duct = { ...smooth, medium: mediumOf([0, 250, 300, 1e5], [339, 368, 319, 12_000]) };
    const hill = { ...smooth, terrain: terrainOf([0, 20_000, 21_000, 22_000], [0, 0, 300, 0]) };
    expect((await gridOf(smooth)).longest_step_m).toBe(1000);
    expect((await gridOf(duct)).longest_step_m).toBeLessThan(600);
    expect(await gridOf(hill)).toMatchObject({
      shortest_step_m: expect.toSatisfy((stepM) => stepM < 20),
      longest_step_m: 1000,
    });
  });

  it('gives a point the same field whatever else is asked for', async () => {
    const alone = { rangeM: 60_000, bottomM: 200, topM: 210 };
    const others = [
      { rangeM: 500, bottomM: 0, topM: 200 },
      { rangeM: 20_000, bottomM: 0, topM: 2000 },
    ];
    const one = await solve(problemOf({ medium: normalAir, stops: [alone] }));
    const many = await solve(problemOf({ medium: normalAir, stops: [...others, alone] }));
    expect(worstGap(one.fields[0], many.fields[2])).toBeLessThan(0.01);
  });

  it('is twice as fine in both directions when refined', async () => {
    const problem = problemOf({ medium: normalAir, stops: [{ rangeM: 50_000, bottomM: 0, topM: 1000 }] });
    const [usual, fine] = [await gridOf(problem), await gridOf({ ...problem, refinement: 2 })];
    expect(fine.steps).toBe(2 * usual.steps);
    expect(fine.finest_spacing_m).toBeLessThan(0.56 * usual.finest_spacing_m);
  });

  it('comes with a warning where the aperture would reach into the ground', async () => {
    const stops = [{ rangeM: 5000, bottomM: 0, topM: 100 }];
    const { warnings } = await solve(problemOf({ frequencyHz: 1e8, heightM: 5, amplitude: gaussian(2), stops }));
    expect(warnings).toEqual([expect.stringMatching(/antenna about 8\d m tall/)]);
  });

  it.each([
    [1, 1],
    [-1, 0],
  ])('comes with a warning over a steep slope whose Γ is %i only if that is +1', async (re, count) => {
    const terrain = terrainOf([0, 1000, 1300], [0, 0, 100]);
    const problem = problemOf({
      terrain,
      boundary: { reflection: () => ({ re, im: 0 }) },
      stops: [{ rangeM: 2000, bottomM: 100, topM: 200 }],
    });
    expect((await sspe.create({})).plan(problem).warnings).toEqual(
      Array(count).fill(expect.stringMatching(/steeper than 1 in 10/)),
    );
  });

  it.each([
    [60, 1],
    [4, 0],
  ])('comes with a warning if a beam %i° wide reflects too steeply to be carried', async (widthDeg, count) => {
    const problem = problemOf({
      heightM: 300,
      amplitude: gaussian(widthDeg),
      stops: [{ rangeM: 500, bottomM: 290, topM: 300 }],
    });
    expect((await sspe.create({})).plan(problem).warnings).toEqual(
      Array(count).fill(expect.stringMatching(/^Out to 500 m.* over 41°/)),
    );
  });

  it('is refused where it would not fit in memory', async () => {
    const problem = problemOf({
      frequencyHz: 40e9,
      amplitude: gaussian(40),
      stops: [{ rangeM: 300_000, bottomM: 0, topM: 90_000 }],
    });
    await expect(gridOf(problem)).rejects.toThrow(/height points, and the limit is 2097152/);
  });
});

describe('a grid given by hand', () => {
  const problem = problemOf({
    medium: normalAir,
    amplitude: gaussian(2),
    stops: [{ rangeM: 150_000, bottomM: 0, topM: 3000 }],
  });
  const given = { range_step_m: 100, height_points: 8192, top_m: 4096 };

  it('is used throughout', async () => {
    expect(await gridOf(problem, given)).toEqual({
      steps: 1500,
      shortest_step_m: 100,
      longest_step_m: 100,
      height_points: 8192,
      finest_spacing_m: 0.5,
      top_m: 4096,
    });
  });

  it.each([{ range_step_m: 500 }, { height_points: 7000 }, { top_m: 5000 }, given])(
    'agrees with the chosen one, given %o',
    async (options) => {
      const [chosen, byHand] = [await solve(problem), await solve(problem, options)];
      expect(worstGap(byHand.fields[0], chosen.fields[0])).toBeLessThan(0.02);
      expect(byHand.warnings).toEqual([]);
    },
  );

  it('is warned of where its points are too few', async () => {
    expect((await solve(problem, { height_points: 1024 })).warnings).toEqual([
      expect.stringMatching(/1024 height points carry waves up to/),
    ]);
  });

  it('is refused where its top leaves no room for the absorber', async () => {
    await expect(gridOf(problem, { top_m: 3100 })).rejects.toThrow(/propagator.top_m: .* Raise it to 4000 m/);
  });
});
