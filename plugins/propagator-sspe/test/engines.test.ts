import { describe, expect, it } from 'vitest';
import { plainEngine } from '../src/engine/plain.ts';
import { simdEngines } from '../src/engine/simd.ts';
import { sizeFor } from '../src/engine/sizes.ts';
import { kernelModules } from '../src/kernel-module.ts';
import { mediumOf, problemOf, solve, terrainOf, worstGap } from './problems.ts';

const simd = simdEngines(await kernelModules());

// Float32 has 29 bits fewer than float64, and is held to 4 bits closer than that.
describe.each([
  ['float64 kernel', simd, 'double', 1],
  ['float32 kernel', simd, 'single', 2 ** 29 / 16],
  ['fft.js', plainEngine, 'double', 1],
])('the %s engine', (_, engines, precision, coarser) => {
  const engineOf = (capacity) => engines({ capacity, fields: 2, precision });

  // Every radix, with and without the pass of radix 2, within the cache and beyond it.
  it.each([256, 320, 384, 512, 640, 768, 4096, 10_240, 24_576])(
    'transforms %i points as the defining sum does',
    (points) => {
      const engine = engineOf(points);
      const { re, im } = engine.workspace.fields[1];
      const signal = Array.from({ length: points }, (_, point) => [
        Math.sin(point * point),
        Math.cos(7 * point * point),
      ]);
      signal.forEach(([real, imaginary], point) => ([re[point], im[point]] = [real, imaginary]));

      engine.forward({ re, im }, points);
      const places = engine.placesOfBins(points);
      expect(new Set(places).size).toBe(points);
      for (let bin = 0; bin < points; bin += Math.ceil(points / 47)) {
        const place = places[bin];
        let [sumRe, sumIm] = [0, 0];
        signal.forEach(([real, imaginary], point) => {
          const angle = (-2 * Math.PI * ((bin * point) % points)) / points;
          sumRe += real * Math.cos(angle) - imaginary * Math.sin(angle);
          sumIm += real * Math.sin(angle) + imaginary * Math.cos(angle);
        });
        expect(Math.hypot(re[place] - sumRe, im[place] - sumIm)).toBeLessThan(1e-10 * coarser);
      }

      engine.back({ re, im }, points);
      const gaps = signal.map(([real, imaginary], point) =>
        Math.hypot(re[point] / points - real, im[point] / points - imaginary),
      );
      expect(Math.max(...gaps)).toBeLessThan(1e-13 * coarser);
    },
  );

  it('turns points by phases of any size', () => {
    const engine = engineOf(256);
    const {
      fields: [field],
      profile,
    } = engine.workspace;
    field.re.fill(2);
    field.im.fill(0);
    for (let point = 0; point < 256; point++) profile[point] = (point - 128) ** 3 / 500;
    engine.rotate(field, profile, 0.7, 256);
    for (let point = 0; point < 256; point++) {
      expect(Math.abs(field.re[point] - 2 * Math.cos(0.7 * profile[point]))).toBeLessThan(5e-12 * coarser);
      expect(Math.abs(field.im[point] - 2 * Math.sin(0.7 * profile[point]))).toBeLessThan(5e-12 * coarser);
    }
  });

  // The next three are longer than the batches in which the kernel is given arrays.
  it.each([1, 2, 64])('fills in a cubic exactly from its values at every %i points', (stride) => {
    const points = 8192;
    const engine = engineOf(points);
    const cubic = (point) => (point / 4000 - 1) ** 3 + point / 5000;
    const values = Float64Array.from({ length: points / stride + 3 }, (_, index) => cubic((index - 1) * stride));
    const out = engine.workspace.profile.subarray(0, points);
    engine.fillCubics(out, values, stride, points);
    expect(Math.max(...out.map((value, point) => Math.abs(value - cubic(point))))).toBeLessThan(1e-13);
  });

  const waveAt = (positions) => ({ re: positions.map((at) => Math.cos(at)), im: positions.map((at) => Math.sin(at)) });
  const gapFromWave = ({ re, im }, positions) =>
    Math.max(...positions.map((at, index) => Math.hypot(re[index] - Math.cos(at), im[index] - Math.sin(at))));
  const evenly = (length, first, step) => Float64Array.from({ length }, (_, index) => first + index * step);

  it('reads a plane wave between its points', () => {
    const engine = engineOf(2048);
    const [envelope] = engine.workspace.envelopes;
    const wave = waveAt(evenly(2048, 0, 1));
    envelope.re.set(wave.re);
    envelope.im.set(wave.im);
    const positions = evenly(5000, 10, 0.37);
    const out = { re: new Float64Array(5000), im: new Float64Array(5000) };
    engine.interpolate(envelope, 2048, positions, out);
    expect(gapFromWave(out, positions)).toBeLessThan(1e-3);
  });

  it('spreads the samples of a plane wave onto coarser points', () => {
    const engine = engineOf(2048);
    const { re, im } = engine.workspace.envelopes[1];
    re.fill(0);
    im.fill(0);
    const positions = evenly(5000, 10, 0.37);
    engine.spread({ re, im }, 2048, positions, waveAt(positions));
    expect(gapFromWave({ re: re.subarray(30), im: im.subarray(30) }, evenly(1800, 30, 1))).toBeLessThan(1e-3);
  });
});

describe('the two engines', () => {
  it('agree to rounding over a hill, in a duct that changes with range', async () => {
    const problem = problemOf({
      polarization: 'vertical',
      medium: mediumOf([0, 150, 200, 5000], [330, 348, 320, 886], [330, 348, 350, 916]),
      terrain: terrainOf([0, 9000, 11_000, 12_000], [0, 0, 60, 0]),
      stops: [5000, 40_000].map((rangeM) => ({ rangeM, bottomM: 0, topM: 400 })),
    });
    const [simd, plain] = [await solve(problem), await solve(problem, { engine: 'fft.js' })];
    expect(worstGap(simd.fields.flat(), plain.fields.flat())).toBeLessThan(1e-9);
    expect(Math.max(...simd.fields[1].map(({ re }) => Math.abs(re)))).toBeGreaterThan(0.1);
  });
});

it('rounds a size up to 4, 5 or 6 times a power of two', () => {
  expect([1, 257, 321, 385, 8192, 8193].map(sizeFor)).toEqual([256, 320, 384, 512, 8192, 10_240]);
});
