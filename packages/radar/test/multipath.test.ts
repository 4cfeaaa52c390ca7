import finiteDifference from '@anaprop/propagator-finite-difference';
import { describe, expect, it } from 'vitest';
import { solveRadial } from '../src/index.ts';
import { modelsOf } from './models.ts';
import { exponential, radialThrough, terrainOf, vacuum } from './radials.ts';

const scatterOf = (radial, models, echoTimesMs) =>
  solveRadial(radial, models, { echoTimesMs }).rows.map((row) => row.multipath_elevation_deg);

describe('the scatter of readings', () => {
  it('is nothing where one ray arrives, though refraction changes across the beam', () => {
    const scatter = scatterOf(radialThrough(exponential, { elevationDeg: 5 }), modelsOf(2), [0.3, 1.5]);
    expect(scatter).toEqual([expect.closeTo(0, 3), expect.closeTo(0, 3)]);
  });

  it('is empty from where the ray is blocked, in whatever order the times come', () => {
    const terrain = terrainOf([0, 20_000, 21_000, 22_000], [0, 0, 800, 0]);
    const scatter = scatterOf(radialThrough(vacuum, { terrain, frequencyHz: 1e9 }), modelsOf(1), [0.2, 0.1, 0.3]);
    expect(scatter).toEqual([null, expect.any(Number), null]);
  });

  it.each([
    ['sspe', async () => modelsOf(2)],
    ['finite-difference', async () => modelsOf(2, { propagator: await finiteDifference.create({}) })],
  ])('is that of two rays over a conductor, with %s', async (_, create) => {
    const [antennaM, rangeM, elevationDeg] = [100, 14_990, 1.5];
    const radial = radialThrough(vacuum, {
      antennaHeightM: antennaM,
      elevationDeg,
      frequencyHz: 1e9,
      earthRadiusM: 1e12,
    });
    // An echo ρ times as strong, launched Δ away, moves the reading by Δ·Re(ρ·exp(iφ)/(1 + ρ·exp(iφ))), at any phase φ.
    const missesDeg = Array.from({ length: 4000 }, (_, target) => {
      const directDeg = elevationDeg - 0.5 + target / 4000;
      const imageDeg = -directDeg - ((2 * antennaM) / rangeM) * (180 / Math.PI);
      const ratio = 2 ** (((directDeg - elevationDeg) ** 2 - (imageDeg - elevationDeg) ** 2) / 2);
      const cosine = Math.cos(target);
      return Math.abs(((imageDeg - directDeg) * ratio * (ratio + cosine)) / (1 + 2 * ratio * cosine + ratio ** 2));
    }).sort((a, b) => a - b);
    const [scatterDeg] = scatterOf(radial, await create(), [0.1]);
    expect(Math.abs(scatterDeg / missesDeg[2720] - 1)).toBeLessThan(0.15);
  });
});
