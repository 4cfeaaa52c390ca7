import { distanceM, InputError, placeAt } from '@anaprop/core';
import { expect, it } from 'vitest';
import { terrainOf } from '../src/index.ts';

const site = { latitude: 36, longitude: 129 };
/** A beach that rises 1 m in 100 m, through sea level at 1050 m, and is not known beyond 3 km. */
const beach = (place) => (distanceM(site, place) > 3001 ? NaN : (distanceM(site, place) - 1050) / 100);
const open = (more = {}, warn?) => terrainOf({ heightsAt: (places) => places.map(beach), ...more }, site, warn);

it('finds a coast between two samples, and floods what lies before it', async () => {
  const { rangesM, heightsM, surfaces } = await open().along(70, 2550);
  expect([...rangesM]).toEqual([0, expect.closeTo(1050, 3), 2550]);
  expect([...heightsM]).toEqual([0, 0, expect.closeTo(15, 6)]);
  expect(surfaces).toEqual(['sea', 'land', 'land']);
});

it('keeps ground below sea level dry if the model says so', async () => {
  expect(await open({ belowSeaLevel: 'land' }).at(0, [50])).toEqual([
    { heightM: expect.closeTo(-10, 6), surface: 'land' },
  ]);
});

it('refuses ground that is not known, or takes it for sea and tells the model', async () => {
  await expect(open().along(90, 5000)).rejects.toThrow(/no height at 3.1 km on azimuth 90°/);
  await expect(open().at(90, [4000])).rejects.toThrow(/no height at 4.0 km/);
  const gaps = [];
  const { surfaces } = await open({ outside: 'sea', onGap: (gap) => gaps.push(gap) }).along(90, 5000);
  expect(surfaces.at(-1)).toBe('sea');
  expect(gaps[0]).toMatchObject({ rangeM: 3100, heightBeforeM: expect.closeTo(19.5, 6) });
});

it('leaves blank only those places of a map that are unknown or damaged', async () => {
  const warnings = [];
  const heightsAt = (places) => {
    if (places.some(({ latitude }) => latitude < 35.99)) throw new InputError('It is damaged.', 'Mend it.');
    return places.map(beach);
  };
  const places = [placeAt(site, 0, 2050), placeAt(site, 180, 2050), placeAt(site, 0, 9000)];
  const samples = await open({ heightsAt }, (text) => warnings.push(text)).survey(places);
  expect(samples).toEqual([{ heightM: expect.closeTo(10, 6), surface: 'land' }, null, null]);
  expect(warnings).toEqual([expect.stringMatching(/left blank.*damaged/)]);
});
