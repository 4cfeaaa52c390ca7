// Soundings correct the model: each one's departure from the model at its station is added to the air around it.
import {
  distanceM,
  formatTime,
  InputError,
  interpolate,
  type AtmosphereContext,
  type AtmosphereModel,
  type Place,
  type Station,
} from '@anaprop/plugin';
import { corrected, type Departure } from './departures.ts';
import type { ModelAir } from './model-air.ts';
import { HEIGHTS_M } from './profiles.ts';

/** Above a sounding's top, its departure fades to nothing over this height. */
const TOP_FADE_M = 2000;
/** A launch farther than this from the model's time has sampled other weather. */
const STALE_HOURS = 6;

export interface SoundingOptions {
  time?: string;
  soundings?: string[];
  soundings_time?: string;
  soundings_distance_km: number;
  stations?: Parameters<AtmosphereContext['readSoundings']>[0]['stations'];
}

export async function withSoundings(
  model: ModelAir,
  options: SoundingOptions,
  context: AtmosphereContext,
): Promise<AtmosphereModel & Pick<ModelAir, 'cover'>> {
  const { site } = context;
  const radiusM = 1000 * options.soundings_distance_km;
  const stations = usable(await readStations(model, options, context), model, radiusM, context);
  const departures = new Map<Station, Departure>();
  const count = `${stations.length} sounding${stations.length === 1 ? '' : 's'}`;
  return {
    source: {
      ...model.source,
      description: model.source.description + (stations.length > 0 ? `, corrected by ${count}` : ''),
      observations: stations.map(({ latitude, longitude }) => ({ kind: 'sounding', latitude, longitude })),
    },
    spacingM: model.spacingM,
    weatherAt: (place) => model.weatherAt(place),
    async cover(coverM) {
      const near = stations.filter((station) => distanceM(site, station) < coverM + radiusM);
      await model.cover(Math.max(coverM, ...near.map((station) => distanceM(site, station))));
      for (const station of near) if (!departures.has(station)) departures.set(station, departureOf(station, model));
    },
    refractivityAt(place) {
      const near = stations.filter((station) => departures.has(station));
      const weights = weightsAt(place, near, radiusM);
      const parts = near.map((station, index) => ({ ...departures.get(station)!, weight: weights[index]! }));
      const { nUnits } = model.refractivityAt(place);
      return {
        heightsM: HEIGHTS_M,
        nUnits: corrected(
          nUnits,
          parts.filter(({ weight }) => weight > 0),
        ),
      };
    },
  };
}

/** Models come hourly and sondes twice a day, so a station's only launch is taken even if it is not of the same hour. */
async function readStations(model: ModelAir, options: SoundingOptions, context: AtmosphereContext): Promise<Station[]> {
  const read = (time?: string) =>
    context.readSoundings({ files: options.soundings!, time, stations: options.stations }, 'soundings');
  const isAboutTime = (error: unknown): error is InputError =>
    error instanceof InputError && error.location.key === 'atmosphere.time';
  const attempts =
    options.soundings_time === undefined ? [undefined, formatTime(model.timeMs)] : [options.soundings_time];
  for (;;) {
    try {
      return await read(attempts.shift());
    } catch (error) {
      if (!isAboutTime(error)) throw error;
      if (attempts.length > 0) continue;
      throw new InputError(error.problem, error.remedy, { ...error.location, key: 'atmosphere.soundings_time' });
    }
  }
}

function usable(stations: readonly Station[], model: ModelAir, radiusM: number, context: AtmosphereContext): Station[] {
  const { site, reachM, warn } = context;
  const ids = (list: readonly Station[]): string => list.map(({ id }) => id).join(', ');
  const matters = (station: Station): boolean => distanceM(site, station) < reachM + radiusM;
  const held = stations.filter((station) => model.holds(station));
  const beyond = stations.filter((station) => matters(station) && !held.includes(station));
  if (beyond.length > 0)
    warn(
      `The model's grid does not reach the soundings of ${ids(beyond)}, so they are not used. Download a larger area.`,
    );
  if (!stations.some(matters))
    warn(`No sounding is within ${radiusM / 1000} km of the scan, so none corrects the model there.`);

  const stale = held.filter(
    (station) => matters(station) && Math.abs(Date.parse(station.time ?? '') - model.timeMs) > STALE_HOURS * 3_600_000,
  );
  if (stale.length > 0) {
    warn(
      `The soundings of ${ids(stale)} were launched more than ${STALE_HOURS} hours from the model's time, ` +
        `${formatTime(model.timeMs)}: the first at ${stale[0]!.time!}. They may make the air worse.`,
    );
  }
  return held;
}

function departureOf(station: Station, model: ModelAir): Departure {
  const { measuredBottomM, measuredTopM } = station;
  const modelNUnits = model.refractivityAt(station).nUnits;
  const departureAt = (heightM: number): number =>
    interpolate(station.heightsM, station.nUnits, heightM) - interpolate(HEIGHTS_M, modelNUnits, heightM);
  const changeNUnits = HEIGHTS_M.map((heightM) => {
    const fade = Math.min(Math.max(1 - (heightM - measuredTopM) / TOP_FADE_M, 0), 1);
    return fade * departureAt(Math.min(Math.max(heightM, measuredBottomM), measuredTopM));
  });
  return {
    changeNUnits,
    sondeNUnits: HEIGHTS_M.map((heightM) => interpolate(station.heightsM, station.nUnits, heightM)),
  };
}

/**
 * Each station's share at a place. A lone station's is cos²(π·d/2R), from 1 at the station to 0 at the distance R.
 * Stations share in proportion to the odds of those values, so the shares never add up to more than 1, and a station
 * has all of it at its own place.
 */
function weightsAt(place: Place, stations: readonly Station[], radiusM: number): number[] {
  const odds = stations.map((station) => {
    const fraction = Math.max(distanceM(place, station), 1) / radiusM;
    return fraction < 1 ? Math.tan((Math.PI / 2) * fraction) ** -2 : 0;
  });
  const total = odds.reduce((sum, value) => sum + value, 1);
  return odds.map((value) => value / total);
}
