import { interpolate } from '@anaprop/core';
import type { Atmosphere, Station } from './atmosphere.ts';
import type { Profile } from './column.ts';
import type { RefractivitySection } from './section.ts';

/** Air that is the same everywhere on the map. `formula` gives the values that the profile samples, if it has one. */
export function uniformAtmosphere(profile: Profile, formula?: (heightM: number) => number): Atmosphere {
  const section: RefractivitySection = {
    heightsM: profile.heightsM,
    profilesNUnits: [profile.nUnits],
    rangesM: Float64Array.of(0),
    weights: [Float64Array.of(1)],
  };
  const atmosphere: Atmosphere = {
    stations: [],
    nUnitsAt: (_place, heightM) => formula?.(heightM) ?? interpolate(profile.heightsM, profile.nUnits, heightM),
    along: () => section,
    without: () => atmosphere,
  };
  return atmosphere;
}

/** One station's profile, everywhere. */
export function stationAtmosphere(station: Station): Atmosphere {
  return uniformAtmosphere(station);
}
