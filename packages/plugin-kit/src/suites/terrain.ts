import { interpolate, placeAt, type Place } from '@anaprop/core';
import { terrainOf, type TerrainModel } from '@anaprop/ground';
import { demand, evenly, figure, TRIAL_REACH_M, type Check } from '../check.ts';

const AZIMUTHS_DEG = [0, 100, 200, 300];
/** A prime count keeps these off the multiples of any round spacing. */
const RANGES_M = evenly(0, TRIAL_REACH_M, 998);
const COMMON_VOIDS = [-9999, -9998, -999.9];
/** A crest that a radial misses by this much would move the edge of its shadow by 0.1° at 10 km. */
const LARGEST_MISS_M = 20;

const placesOn = (site: Place, azimuthDeg: number) => RANGES_M.map((rangeM) => placeAt(site, azimuthDeg, rangeM));
const placesAbout = (site: Place) => AZIMUTHS_DEG.flatMap((azimuthDeg) => placesOn(site, azimuthDeg));
const heightsOf = async (model: TerrainModel, places: readonly Place[]) => Array.from(await model.heightsAt(places));
const areSame = (one: readonly number[], other: readonly number[]) =>
  one.every((heightM, index) => Object.is(heightM + 0, other[index]! + 0));

export const terrainChecks: Check<TerrainModel>[] = [
  {
    name: 'knows the ground at the radar',
    async run(model, _twin, site) {
      const [heightM] = await heightsOf(model, [site]);
      demand(
        !Number.isNaN(heightM) || model.outside === 'sea',
        `It has no height at ${site.latitude}°, ${site.longitude}°. Check it at a site that its data cover.`,
      );
    },
  },
  {
    name: 'gives heights in metres, and NaN for a void',
    async run(model, _twin, site) {
      const marker = (await heightsOf(model, placesAbout(site))).find((heightM) => COMMON_VOIDS.includes(heightM));
      demand(
        marker === undefined,
        `It gave ${marker!}, which marks a void and would be taken for sea. Give NaN instead.`,
      );
    },
  },
  {
    name: 'answers for any place on earth, and for none',
    async run(model, _twin, site) {
      const antipode = { latitude: -site.latitude, longitude: site.longitude - Math.sign(site.longitude || 1) * 180 };
      await model.heightsAt([antipode, { latitude: 90, longitude: 0 }, { latitude: 0, longitude: -180 }]);
      await model.heightsAt([]);
    },
  },
  {
    name: 'gives radials that follow its heights',
    async run(model, _twin, site) {
      // The sea is drained and gaps are passed over, so that only the shape of the ground is compared.
      const terrain = terrainOf(
        { ...model, belowSeaLevel: 'land', outside: 'sea', onGap: undefined },
        site,
        () => undefined,
      );
      for (const azimuthDeg of AZIMUTHS_DEG) {
        const { rangesM, heightsM, surfaces } = await terrain.along(azimuthDeg, TRIAL_REACH_M);
        const gaps = surfaces.map((surface, index) => Number(surface === 'sea' || surfaces[index - 1] === 'sea'));
        for (const [index, heightM] of (await heightsOf(model, placesOn(site, azimuthDeg))).entries()) {
          const rangeM = RANGES_M[index]!;
          const missM = Math.abs(interpolate(rangesM, heightsM, rangeM) - heightM);
          demand(
            !(missM > LARGEST_MISS_M) || interpolate(rangesM, gaps, rangeM) > 0,
            `At ${figure(rangeM / 1000)} km on ${azimuthDeg}°, the radial misses its height by ${figure(missM)} m. ` +
              (model.heightsAlong
                ? 'Make heightsAlong() agree with heightsAt().'
                : 'Give a smaller spacingM, or interpolate between your posts.'),
          );
        }
      }
    },
  },
  {
    name: 'does not overwrite heights that it has given',
    async run(model, _twin, site) {
      const first = await model.heightsAt(placesOn(site, 0));
      const before = Array.from(first);
      await model.heightsAt(placesOn(site, 100).reverse());
      demand(areSame(before, Array.from(first)), 'A later call changed them. Make a new array for each call.');
    },
  },
  {
    name: 'gives the same heights in any order, and to calls that overlap',
    async run(model, twin, site) {
      const first = await heightsOf(model, placesAbout(site));
      const again = await Promise.all(
        AZIMUTHS_DEG.toReversed().map((azimuthDeg) => heightsOf(twin, placesOn(site, azimuthDeg).reverse())),
      );
      demand(
        areSame(first, again.flat().reverse()),
        'It gave two heights for one place. Keep no state between calls, and use no clock or unseeded random number.',
      );
    },
  },
];
