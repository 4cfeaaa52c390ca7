/* What any interpolation between soundings must keep. The reference is the stations' own profiles. */
import { stationsOf, type Station } from '@anaprop/atmosphere';
import { interpolate, placeAt } from '@anaprop/core';
import { SOUNDINGS } from './assumptions.ts';
import type { Check } from './check.ts';
import { againstHeight, CUT_KEYS, CUT_OPTIONS, pointsOf, type Cuts } from './cuts.ts';
import { sweepValues, type Sweep } from '@anaprop/scenario';

type Profile = (heightM: number) => number;

const profileOf =
  (station: Station): Profile =>
  (heightM) =>
    interpolate(station.heightsM, station.nUnits, heightM);

/** At a station, the air is that station's. */
export const exactAtStations: Check<{ heights_m: Sweep }> = {
  options: { heights_m: CUT_OPTIONS.heights_m },
  required: ['heights_m'],
  assumptions: [SOUNDINGS],
  quantities: ['n_units'],
  compare({ scenario: { atmosphere } }, { heights_m }) {
    const curves = stationsOf(atmosphere).map((station) => ({
      name: station.id,
      points: sweepValues(heights_m).map((heightM) => ({
        x: heightM,
        product: atmosphere.nUnitsAt(station, heightM),
        reference: profileOf(station)(heightM),
        judged: true,
      })),
    }));
    return [{ quantity: 'n_units', axis: 'Height (m)', curves }];
  },
};

const READINGS = {
  n_units: (profile: Profile, heightM: number) => profile(heightM),
  n_units_per_km: (profile: Profile, heightM: number) => 1000 * (profile(heightM + 0.5) - profile(heightM - 0.5)),
};

/** At a height where every station has the same N, or the same gradient, so has the air everywhere. */
export const sharedByStations: Check<Cuts> = {
  options: CUT_OPTIONS,
  required: CUT_KEYS,
  assumptions: [SOUNDINGS],
  quantities: ['n_units', 'n_units_per_km'],
  compare({ scenario: { atmosphere, settings }, azimuthDeg }, cuts) {
    return (['n_units', 'n_units_per_km'] as const).map((quantity) =>
      againstHeight(quantity, pointsOf(cuts), ({ rangeM, heightM }) => {
        const read = (profile: Profile) => READINGS[quantity](profile, heightM);
        const place = placeAt(settings.radar, azimuthDeg, rangeM);
        const atStations = stationsOf(atmosphere).map(profileOf).map(read);
        const judged = Math.max(...atStations) - Math.min(...atStations) < 1e-7;
        return {
          product: read((at) => atmosphere.nUnitsAt(place, at)),
          reference: judged ? atStations[0]! : null,
          judged,
        };
      }),
    );
  },
};
