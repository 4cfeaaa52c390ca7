import { expect, it } from 'vitest';
import kriging from '../src/index.ts';
import { fitVariogram } from '../src/variogram.ts';

const interpolator = await kriging.create({});
const at = (longitude, latitude = 0, nUnits = 300) => ({
  id: '',
  latitude,
  longitude,
  nUnits: Float64Array.of(nUnits),
});
const weights = (stations, place) => [...interpolator.fit(stations)(place)];
const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));

const SCATTERED = [at(0, 0, 310), at(2, 1, 325), at(-1, 2, 301), at(3, -2, 333), at(0.001, 0, 290), at(-3, -1, 305)];

it('is exact at each station, even 100 m from another', () => {
  for (const station of SCATTERED) {
    expect(weights(SCATTERED, station)).toEqual(near(SCATTERED.map((other) => Number(other === station))));
  }
});

it('sums to 1, and stays bounded far outside the stations', () => {
  for (const place of [at(1, 1), at(40, 30), at(180)]) {
    const found = weights(SCATTERED, place);
    expect(found.reduce((sum, weight) => sum + weight)).toBeCloseTo(1, 9);
    expect(Math.max(...found.map(Math.abs))).toBeLessThan(1.5);
  }
});

it('works with one station, with two, and with two in one place', () => {
  expect(weights([at(1)], at(5))).toEqual(near([1]));
  expect(weights([at(0), at(4)], at(1))).toEqual(near([0.75, 0.25], 3));
  expect(weights([at(0), at(0)], at(1))).toEqual(near([0.5, 0.5]));
  expect(weights([at(0), at(4), at(0)], at(2))).toEqual(near([0.25, 0.5, 0.25]));
});

// An exponential variogram is a Markov process along a line, and a linear one gives linear interpolation.
it('lets the nearer stations on a line screen the farther, in air that is the same everywhere', () => {
  expect(weights([at(-3), at(-1), at(1), at(3)], at(0))).toEqual(near([0, 0.5, 0.5, 0], 3));
});

it('recovers the range of an exponential variogram', () => {
  const pairs = [50, 100, 200, 300, 500, 800].map((km) => ({
    distanceM: km * 1000,
    semivariance: 40 * (1 - Math.exp(-km / 250)),
  }));
  expect(fitVariogram(pairs)(250_000)).toBeCloseTo(1 - 1 / Math.E, 1);
});
