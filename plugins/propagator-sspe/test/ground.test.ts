import { complex } from 'anaprop/plugin';
import { describe, expect, it } from 'vitest';
import {
  gaussian,
  heightsOf,
  LIGHT_M_PER_S,
  problemOf,
  rayField,
  SEA,
  sea,
  solve,
  terrainOf,
  worstGap,
} from './problems.ts';

const { abs, add, div, exp, mul, of, scale, sqrt, sub } = complex;

/** The direct ray and the image's, over a plane that rises from a height at a slope. */
function twoRays(problem, { rangeM }, heightM, groundM, slope) {
  const { source, polarization } = problem;
  const tiltRad = Math.atan(slope);
  const mastM = (source.heightM - groundM) * Math.cos(tiltRad);
  const [acrossM, upM] = [
    rangeM - 2 * mastM * Math.sin(tiltRad),
    heightM - source.heightM + 2 * mastM * Math.cos(tiltRad),
  ];
  const grazingRad = Math.atan2(upM, acrossM) - tiltRad;
  const reflection = sea.reflection({ surface: 'sea', grazingRad, frequencyHz: source.frequencyHz, polarization });
  const direct = rayField(
    problem,
    rangeM,
    Math.atan2(heightM - source.heightM, rangeM),
    Math.hypot(rangeM, heightM - source.heightM),
  );
  return add(direct, mul(reflection, rayField(problem, rangeM, tiltRad - grazingRad, Math.hypot(acrossM, upM))));
}

describe.each(['horizontal', 'vertical'])('the ground, for %s polarization', (polarization) => {
  // The tolerance is 1% of the direct wave, in amplitude and phase together.
  it.each([
    ['the sea', 0, 0, 30],
    ['the sea, from a mast lower than the grid smears', 0, 0, 3],
    ['a plateau at a height that no grid has a point on', 123.456, 0, 30],
    ['a slope that rises', 50, 0.02, 20],
    ['a slope that falls', 500, -0.03, 20],
  ])('reflects as two rays do over %s', async (_, groundM, slope, mastM) => {
    const stop = { rangeM: 10_000, bottomM: groundM + slope * 10_000, topM: groundM + slope * 10_000 + 200 };
    const terrain = terrainOf([0, 20_000], [groundM, groundM + slope * 20_000]);
    const problem = problemOf({
      polarization,
      terrain,
      heightM: groundM + mastM,
      amplitude: gaussian(8),
      stops: [stop],
    });
    const expected = heightsOf(stop).map((heightM) => twoRays(problem, stop, heightM, groundM, slope));
    expect(worstGap((await solve(problem)).fields[0], expected)).toBeLessThan(0.01);
  });
});

describe('the ground wave', () => {
  /** Norton's attenuation function, 1 + i·√(πw)·exp(−w)·erfc(−i·√w), by its power series. */
  function attenuation(root) {
    const distance = mul(root, root);
    let [sum, term] = [of(0), of(1)];
    for (let order = 1; order < 80; order++) {
      sum = add(sum, term);
      term = mul(term, scale(distance, -2 / (2 * order - 1)));
    }
    return add(sum, mul(mul(of(0, Math.sqrt(Math.PI)), root), exp(scale(distance, -1))));
  }

  it.each([2, 20])('is Norton’s at 30 MHz over the sea, from a mast of %i m', async (heightM) => {
    const stop = { rangeM: 15_000, bottomM: 0, topM: 200 };
    const problem = problemOf({
      frequencyHz: 30e6,
      polarization: 'vertical',
      heightM,
      amplitude: gaussian(90),
      stops: [stop],
    });
    const wavelengthM = LIGHT_M_PER_S / 30e6;
    const permittivity = of(SEA.permittivity, 60 * SEA.conductivity_s_per_m * wavelengthM);
    const impedance = div(sqrt(sub(permittivity, of(1))), permittivity);

    const expected = heightsOf(stop).map((targetM) => {
      const [imageM, grazingRad] = [Math.hypot(15_000, targetM + heightM), Math.atan2(targetM + heightM, 15_000)];
      const sine = of(Math.sin(grazingRad));
      const reflection = div(sub(sine, impedance), add(sine, impedance));
      const root = mul(sqrt(of(0, (Math.PI * imageM) / wavelengthM)), add(sine, impedance));
      const strength = add(reflection, mul(sub(of(1), reflection), attenuation(root)));
      const direct = rayField(
        problem,
        15_000,
        Math.atan2(targetM - heightM, 15_000),
        Math.hypot(15_000, targetM - heightM),
      );
      return add(direct, mul(strength, rayField(problem, 15_000, -grazingRad, imageM)));
    });
    expect(abs(expected[0])).toBeGreaterThan(0.5);
    expect(worstGap((await solve(problem)).fields[0], expected)).toBeLessThan(0.01);
  });
});

describe('a ridge far narrower than a step', () => {
  it.each([{}, { range_step_m: 1000 }])('halves the field along its shadow’s edge, given %o', async (options) => {
    const terrain = terrainOf([0, 5432, 5432.1, 5432.2], [0, 0, 1000, 0]);
    const stops = [{ rangeM: 10_000, bottomM: 900, topM: 1100 }];
    const { fields } = await solve(problemOf({ heightM: 1000, amplitude: gaussian(2), terrain, stops }), options);
    expect(abs(fields[0][20])).toBeCloseTo(0.5, 2);
    // Deep in the shadow the Fresnel integral tends to 1/(π·√2·ν). A long step moves the edge by up to half of it.
    const depth = 100 * 0.5432 * Math.sqrt((2 * 3e9 * 10_000) / (LIGHT_M_PER_S * 5432 * 4568));
    expect(Math.abs(abs(fields[0][0]) * Math.PI * Math.SQRT2 * depth - 1)).toBeLessThan(
      options.range_step_m ? 0.12 : 0.01,
    );
  });
});

describe('a conducting slope too steep for the treads', () => {
  it('adds no power as the ground falls away by less than a spacing a step', async () => {
    const problem = problemOf({
      frequencyHz: 43e6,
      heightM: 110,
      amplitude: gaussian(8, -5),
      polarization: 'vertical',
      boundary: { reflection: () => of(1) },
      terrain: terrainOf([0, 470], [75, 0]),
      stops: [100, 600].map((rangeM) => ({ rangeM, bottomM: Math.max(75 - (75 * rangeM) / 470, 0), topM: 400 })),
    });
    const { fields } = await solve(problem);
    const [before, after] = problem.stops.map(({ rangeM, bottomM, topM }, stop) => {
      const weights = fields[stop].map((value, index) => abs(value) ** 2 * (index === 0 ? 0.5 : 1));
      return (weights.reduce((sum, weight) => sum + weight) * (topM - bottomM)) / rangeM;
    });
    expect(after).toBeLessThan(before);
    expect(after).toBeGreaterThan(before / 2);
  });
});
