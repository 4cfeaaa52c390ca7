import { expect, it } from 'vitest';
import idw from '../src/index.ts';

// Along the equator, distance is in proportion to longitude.
const at = (longitude) => ({ id: `${longitude}`, latitude: 0, longitude, nUnits: new Float64Array(1) });
const weights = (power, longitudes, place) => idw.create({ power }).fit(longitudes.map(at))(place);
const near = (values) => values.map((value) => expect.closeTo(value, 12));

it('weights by the inverse power of the distance', () => {
  expect(weights(2, [1, 3], at(0))).toEqual(near([0.9, 0.1]));
  expect(weights(1, [1, 3], at(0))).toEqual(near([0.75, 0.25]));
});

it('measures across the antimeridian', () => expect(weights(2, [179, -177], at(180))).toEqual(near([0.9, 0.1])));

it('is exact at a station, and shares between two in one place', () => {
  expect(weights(2, [1, 3], at(3))).toEqual([0, 1]);
  expect(weights(20, [1, 1, 3], at(1))).toEqual([0.5, 0.5, 0]);
});

it('follows a place that is moved between calls', () => {
  const weightsAt = idw.create({ power: 2 }).fit([at(1), at(3)]);
  const place = at(1);
  weightsAt(place);
  expect(weightsAt(Object.assign(place, { longitude: 3 }))).toEqual([0, 1]);
});
