import { distanceM, InputError, interpolate, type Place } from '@anaprop/core';
import { ProfileBuilder, surfaceOver } from './profile-builder.ts';
import type { ProfileSettings } from './terrain-schemas.ts';
import type { Terrain } from './terrain.ts';

/** Terrain that is the same on every azimuth. */
export function profileTerrain(settings: ProfileSettings, site: Place): Terrain {
  checkProfile(settings);
  const { heights_m: heightsM, below_sea_level: belowSeaLevel = 'sea' } = settings;
  const rangesM = settings.ranges_km.map((rangeKm) => rangeKm * 1000);
  const groundAt = (rangeM: number) => interpolate(rangesM, heightsM, rangeM);
  const sampleAt = (rangeM: number) => surfaceOver(groundAt(rangeM), belowSeaLevel);
  return {
    along(_azimuthDeg, reachM) {
      const builder = new ProfileBuilder(belowSeaLevel);
      const within = rangesM.filter((rangeM) => rangeM < reachM);
      for (const rangeM of new Set([0, ...within, reachM])) builder.add(rangeM, groundAt(rangeM));
      return Promise.resolve(builder.finish());
    },
    at: (_azimuthDeg, wantedM) => Promise.resolve(wantedM.map(sampleAt)),
    survey: (places) => Promise.resolve(places.map((place) => sampleAt(distanceM(site, place)))),
    close: () => Promise.resolve(),
  };
}

function checkProfile({ ranges_km: rangesKm, heights_m: heightsM }: ProfileSettings): void {
  if (rangesKm.length !== heightsM.length) {
    throw new InputError(
      `There are ${heightsM.length} heights for ${rangesKm.length} ranges.`,
      'Give one height for each of ranges_km.',
      { key: 'terrain.heights_m' },
    );
  }
  const fault = rangesKm.findIndex((rangeKm, index) => index > 0 && rangeKm <= rangesKm[index - 1]!);
  if (fault > 0) {
    throw new InputError(
      `The ranges must ascend, but ${rangesKm[fault]!} follows ${rangesKm[fault - 1]!}.`,
      'Put them in order. For a cliff, give two ranges a metre apart.',
      { key: 'terrain.ranges_km' },
    );
  }
}
