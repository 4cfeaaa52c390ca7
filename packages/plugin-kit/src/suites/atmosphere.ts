import { atmosphereOf, refractivityNUnits, sectionNUnits, type AtmosphereModel } from '@anaprop/atmosphere';
import { placeAt, type Place } from '@anaprop/core';
import { demand, evenly, figure, TRIAL_REACH_M, type Check } from '../check.ts';

const AZIMUTHS_DEG = [0, 100, 200, 300];
const HEIGHTS_M = [0, 100, 500, 1000, 3000];

/** The radar, and places about it. */
function placesAbout(site: Place): Place[] {
  const rangesM = evenly(TRIAL_REACH_M / 4, TRIAL_REACH_M, 4);
  return [site, ...AZIMUTHS_DEG.flatMap((azimuthDeg) => rangesM.map((rangeM) => placeAt(site, azimuthDeg, rangeM)))];
}

/** The model as the product uses it, with the air about the radar loaded. */
async function covered(model: AtmosphereModel, site: Place) {
  const air = atmosphereOf(model, site);
  await air.cover(TRIAL_REACH_M);
  return air;
}

const profilesAt = (model: AtmosphereModel, places: readonly Place[]): string[] =>
  places.map((place) => JSON.stringify(model.refractivityAt(place)));

export const atmosphereChecks: Check<AtmosphereModel>[] = [
  {
    name: 'gives refractivity in N-units, and heights in metres',
    async run(model, _twin, site) {
      const air = await covered(model, site);
      for (const place of placesAbout(site)) {
        const [lowNUnits, highNUnits] = [air.nUnitsAt(place, 0), air.nUnitsAt(place, 5000)];
        demand(
          lowNUnits > 150 && lowNUnits < 520,
          `N is ${figure(lowNUnits)} at sea level, where real air has 250 to 450.`,
        );
        demand(highNUnits < lowNUnits, `N is ${figure(highNUnits)} at 5 km, more than at sea level. Is it M?`);
        const topM = model.refractivityAt(place).heightsM.at(-1)!;
        demand(topM > 50, `The profile ends at ${figure(topM)} m. Are its heights in kilometres?`);
      }
    },
  },
  {
    name: 'changes smoothly enough for its spacingM',
    async run(model, _twin, site) {
      const air = await covered(model, site);
      for (const azimuthDeg of AZIMUTHS_DEG) {
        const section = air.along(site, azimuthDeg, TRIAL_REACH_M);
        for (const rangeM of evenly(0, TRIAL_REACH_M, 38)) {
          const place = placeAt(site, azimuthDeg, rangeM);
          const misses = HEIGHTS_M.map((atM) =>
            Math.abs(sectionNUnits(section, rangeM, atM) - air.nUnitsAt(place, atM)),
          );
          demand(
            Math.max(...misses) < 3,
            `At ${figure(rangeM / 1000)} km on ${azimuthDeg}°, the radial misses its N by ${figure(Math.max(...misses))}. ` +
              'Give a smaller spacingM, or interpolate between your columns.',
          );
        }
      }
    },
  },
  {
    name: 'gives weather, if any, that agrees with its refractivity',
    async run(model, _twin, site) {
      const air = await covered(model, site);
      for (const place of model.weatherAt ? placesAbout(site) : []) {
        for (const heightM of [3000, 5000]) {
          const { pressureHpa, temperatureC, vapourHpa } = air.weatherAt(place).at(heightM);
          const [impliedNUnits, givenNUnits] = [
            refractivityNUnits(pressureHpa, temperatureC, vapourHpa),
            air.nUnitsAt(place, heightM),
          ];
          demand(
            Math.abs(impliedNUnits - givenNUnits) < 5,
            `At ${heightM} m its weather makes N = ${figure(impliedNUnits)}, but it gives ${figure(givenNUnits)}. Check the units.`,
          );
        }
      }
    },
  },
  {
    name: 'does not overwrite a profile that it has given',
    async run(model, _twin, site) {
      await covered(model, site);
      const first = model.refractivityAt(site);
      const before = JSON.stringify(first);
      profilesAt(model, placesAbout(site));
      demand(JSON.stringify(first) === before, 'A later call changed it. Make new arrays for each place.');
    },
  },
  {
    name: 'gives the same air in any order, however much of it is loaded',
    async run(model, twin, site) {
      await covered(model, site);
      await twin.cover?.(2 * TRIAL_REACH_M);
      const first = profilesAt(model, placesAbout(site));
      const again = profilesAt(twin, placesAbout(site).reverse()).reverse();
      demand(
        again.every((profile, index) => profile === first[index]),
        'It gave two profiles for one place. Keep no state between calls, and use no clock or unseeded random number.',
      );
    },
  },
];
