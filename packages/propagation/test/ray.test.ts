// The ray tracer on its own flat earth, against geometry and against the closed form for a linear index.
import { describe, expect, it } from 'vitest';
import { firstContactM, indexAt, rangeAtOpticalPathM, rayAt, traceRay } from '../src/index.ts';

const SEA = { heightM: 0, covers: () => true };
const layers = (heightsM, mUnits) => ({
  rangesM: Float64Array.of(0),
  heightsM: Float64Array.from(heightsM),
  mUnits: [Float64Array.from(mUnits)],
});
const UNIFORM = layers([0, 50_000], [300, 300]);

describe('in uniform air', () => {
  it('goes straight, and its optical path is the index times its length', () => {
    const ray = traceRay(UNIFORM, 100, 0.2, 100e3, SEA);
    expect(rayAt(ray, 77_777).heightM).toBeCloseTo(100 + 77_777 * Math.tan(0.2), 6);
    expect(rangeAtOpticalPathM(ray, UNIFORM, 50e3)).toBeCloseTo((50e3 / 1.0003) * Math.cos(0.2), 6);
  });

  it('bounces off the sea at the angle at which it came, but only where there is sea', () => {
    const ray = traceRay(UNIFORM, 100, Math.atan(-0.01), 30e3, SEA);
    expect(ray.bounceRangesM).toEqual([expect.closeTo(10e3, 6)]);
    expect(rayAt(ray, 25e3).heightM).toBeCloseTo(150, 6);
    expect(traceRay(UNIFORM, 100, Math.atan(-0.01), 30e3, { ...SEA, covers: () => false }).bounceRangesM).toEqual([]);
  });

  it('meets a hillside where the two lines cross', () => {
    const ray = traceRay(UNIFORM, 100, Math.atan(0.01), 30e3, SEA);
    const hill = (topM) => ({
      rangesM: Float64Array.of(0, 10e3, 12e3, 14e3),
      heightsM: Float64Array.of(0, 0, topM, 0),
      surfaces: Array(4).fill('land'),
    });
    expect(firstContactM(ray, hill(420))).toBeCloseTo(11e3, 3);
    expect(firstContactM(ray, hill(219.99))).toBe(Infinity);
  });
});

describe('in layered air', () => {
  // Where m = m₀ + g·height, Snell's law makes a level ray the catenary m = m₀·cosh(g·range/m₀).
  it('follows the catenary of a linear index, and has its optical length', () => {
    const medium = layers([0, 50_000], [0, 6000]);
    const gradientPerM = 1.2e-7;
    const ray = traceRay(medium, 0, 0, 400e3, SEA);
    expect(rayAt(ray, 400e3).heightM).toBeCloseTo((Math.cosh(gradientPerM * 400e3) - 1) / gradientPerM, 2);
    expect(ray.opticalPathsM.at(-1)).toBeCloseTo(200e3 + Math.sinh(2 * gradientPerM * 400e3) / (4 * gradientPerM), 2);
  });

  it('keeps m·cos θ through a layer one metre thick', () => {
    const medium = layers([0, 500, 501, 20_000], [330, 390, 360, 2700]);
    const ray = traceRay(medium, 20, 0.005, 200e3, SEA);
    const invariant = ({ heightM, slope }) => indexAt(medium, 0, heightM) / Math.hypot(1, slope);
    expect(rayAt(ray, 200e3).heightM).toBeGreaterThan(501);
    expect(invariant(rayAt(ray, 200e3))).toBeCloseTo(invariant(rayAt(ray, 0)), 10);
  });

  it('turns back in a duct, after the distance in which the gradient uses up its angle', () => {
    const ray = traceRay(layers([0, 1000], [300, 0]), 50, 0.003, 50e3, SEA);
    expect(ray.turnRangeM / ((0.003 * 1.000285) / 3e-7)).toBeCloseTo(1, 5);
  });
});

// With a gradient that grows as c·range, the height of a level ray is c·range³/6.
it('follows air that changes along the path', () => {
  const medium = {
    rangesM: Float64Array.of(0, 100e3),
    heightsM: Float64Array.of(0, 1000),
    mUnits: [Float64Array.of(0, 0), Float64Array.of(-10, 90)],
  };
  const ray = traceRay(medium, 100, 0, 100e3, SEA);
  expect(rayAt(ray, 100e3).heightM).toBeCloseTo(100 + (1e-12 * 100e3 ** 3) / 6, 0);
});
