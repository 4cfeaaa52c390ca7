import { placeAt } from '@anaprop/core';
import { terrainOf } from '@anaprop/ground';
import { describe, expect, it } from 'vitest';
import plugins from '../src/index.ts';

const site = { latitude: 36, longitude: 129 };
const open = async ({ type, ...options }) =>
  terrainOf(plugins.find(({ name }) => name === type).create(options, { site }), site, () => {});
const profile = (ranges_km, heights_m, more = {}) => open({ type: 'profile', ranges_km, heights_m, ...more });
const points = ({ rangesM, heightsM, surfaces }) => surfaces.map((surface, i) => [rangesM[i], heightsM[i], surface]);

describe('sea', () => {
  it('is two points', async () => {
    expect(points(await (await open({ type: 'sea' })).along(0, 150e3))).toEqual([
      [0, 0, 'sea'],
      [150e3, 0, 'sea'],
    ]);
  });
});

describe('profile', () => {
  it('is land from the foot of a hill to its other foot', async () => {
    const terrain = await profile([0, 10, 12, 14], [0, 0, 200, 0]);
    expect(points(await terrain.along(90, 20e3))).toEqual([
      [0, 0, 'sea'],
      [10e3, 0, 'land'],
      [12e3, 200, 'land'],
      [14e3, 0, 'sea'],
      [20e3, 0, 'sea'],
    ]);
  });

  it('puts the coast where the ground passes through 0 m, and ends at the reach', async () => {
    const terrain = await profile([0, 4, 8], [-100, 300, -100]);
    expect(points(await terrain.along(0, 7.5e3))).toEqual([
      [0, 0, 'sea'],
      [1e3, 0, 'land'],
      [4e3, 300, 'land'],
      [7e3, 0, 'sea'],
      [7.5e3, 0, 'sea'],
    ]);
  });

  it('keeps ground below sea level when told to, merges a line, and is level at both ends', async () => {
    const terrain = await profile([1, 2, 3], [-400, -200, 0], { below_sea_level: 'land' });
    expect(points(await terrain.along(0, 5e3))).toEqual([
      [0, -400, 'land'],
      [1e3, -400, 'land'],
      [3e3, 0, 'land'],
      [5e3, 0, 'land'],
    ]);
  });

  it('gives the ground at ranges and at places', async () => {
    const terrain = await profile([0, 4], [-100, 300]);
    expect(await terrain.at(0, [500, 2000])).toEqual([
      { heightM: 0, surface: 'sea' },
      { heightM: 100, surface: 'land' },
    ]);
    expect((await terrain.survey([placeAt(site, 200, 3000)]))[0].heightM).toBeCloseTo(200, 6);
  });

  it('refuses lists that differ in length, and ranges out of order', async () => {
    await expect(profile([0, 1], [5])).rejects.toThrow(/terrain.heights_m: There are 1 heights for 2 ranges/);
    await expect(profile([0, 2, 2], [5, 5, 9])).rejects.toThrow(/terrain.ranges_km: .* 2 follows 2/);
  });
});
