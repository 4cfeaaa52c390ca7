import { expect, it } from 'vitest';
import { changeSection, sectionNUnits, withChange } from '../src/index.ts';
import { airBetween, SITE, station } from './stations.ts';

const list = (...values) => Float64Array.from(values);
const change = { heightsM: list(0, 200), nUnits: list(10, 0) };
const air = { heightsM: list(0, 1000), profilesNUnits: [list(300, 260), list(320, 280)], rangesM: list(0, 100e3) };

it.each([
  ['a profile for each range', air],
  ['weights', { ...air, weights: [list(1, 0), list(0, 1)] }],
])('adds a change to part of a section that has %s', (_, section) => {
  const changed = changeSection(section, change, { rangesM: list(40e3, 60e3), shares: list(0, 1) });
  const points = [
    [20e3, 0],
    [50e3, 0],
    [80e3, 100],
    [80e3, 500],
  ];
  expect(points.map(([rangeM, heightM]) => sectionNUnits(changed, rangeM, heightM))).toEqual(
    [304, 310 + 5, 312 + 5, 296].map((nUnits) => expect.closeTo(nUnits, 9)),
  );
});

it('keeps a change when a station is left out, and shares arrays between the sections', () => {
  const atmosphere = airBetween(station('A', -98, 300), station('B', -96, 340));
  const changed = withChange(atmosphere, change);
  const [whole, part] = [changed, changed.soundings.without('A')].map((one) => one.along(SITE, 0, 10e3));
  expect(changed.nUnitsAt(SITE, 0)).toBeCloseTo(330, 6);
  expect([whole, part].map((section) => Math.round(sectionNUnits(section, 0, 0)))).toEqual([330, 350]);
  expect(part.profilesNUnits).toBe(whole.profilesNUnits);
});
