import { distanceM, InputError, isInputError, type Place, type Warn } from '@anaprop/core';
import { formatTime } from '../readers/times.ts';
import {
  choiceNotes,
  launchAt,
  nameKey,
  noLaunchError,
  stationsIn,
  wantedTime,
  type StationLaunches,
} from './choose.ts';
import type { Station } from '../station.ts';
import type { SurfaceReading } from '../surface.ts';
import { measuredWeather } from '../weather.ts';
import { warnOfDistance, warnOfPressure, warnOfTimes } from './doubts.ts';
import { profileOf } from './profile.ts';
import { describe, listIds } from './read.ts';
import { soundingOf, type Sounding } from './sounding.ts';

const MOST_STATIONS = 200;
const NOTED_BOTTOM_M = 50;
const NOTED_TOP_M = 10_000;

export interface StationSettings {
  readonly time?: string;
  readonly surface?: SurfaceReading;
  readonly stations?: Readonly<Record<string, Place & { readonly height_m?: number }>>;
}

export interface StationContext {
  readonly site: Place & { readonly heightM: number };
  readonly earthRadiusM: number;
  readonly files: readonly string[];
  readonly warn: Warn;
}

interface Chosen {
  readonly id: string;
  readonly sounding: Sounding;
  readonly notes: readonly string[];
}

/** One launch for each station in the files, with its position, extended to the whole column. */
export async function openStations(settings: StationSettings, context: StationContext): Promise<Station[]> {
  const { site, warn } = context;
  const chosen = await chooseSoundings(settings, context);
  const stations = chosen.map(({ id, sounding, notes }): Station => {
    const { file, time, levels, place } = sounding;
    if (!place && chosen.length > 1) {
      throw new InputError(
        `The sounding ${file} does not say where its station is.`,
        `Give its position, as in stations: { ${JSON.stringify(id)}: { latitude: 36.03, longitude: 129.38 } }.`,
        { key: 'atmosphere.stations' },
      );
    }
    const [measuredBottomM, measuredTopM] = [levels[0]!.heightM, levels.at(-1)!.heightM];
    const phrases = [...notes, ...extensionNotes(measuredBottomM, measuredTopM)];
    if (!place) phrases.push('it has no position, and is put at the radar');
    if (phrases.length > 0) warn(describe(id, sounding, phrases));
    const { latitude, longitude } = place ?? site;
    const weather = measuredWeather(levels);
    return { id, file, time, latitude, longitude, ...profileOf(sounding), measuredBottomM, measuredTopM, weather };
  });
  if (settings.time === undefined) warnOfTimes(stations, warn);
  const rangesM = stations.map((station) => distanceM(site, station));
  const nearest = rangesM.indexOf(Math.min(...rangesM));
  warnOfDistance(stations[nearest]!, rangesM[nearest]!, warn);
  const { surface } = settings;
  if (surface) warnOfPressure(surface.pressure_hpa, surface.height_m ?? site.heightM, chosen[nearest]!.sounding, warn);
  return stations;
}

/** Every sounding is extended. It is worth saying only where a low beam would meet the extension. */
function extensionNotes(bottomM: number, topM: number): string[] {
  const ends = [
    ...(bottomM > NOTED_BOTTOM_M ? [`below ${Math.round(bottomM)} m`] : []),
    ...(topM < NOTED_TOP_M ? [`above ${Math.round(topM)} m`] : []),
  ];
  return ends.length > 0 ? [`extended ${ends.join(' and ')}`] : [];
}

async function chooseSoundings(
  settings: StationSettings,
  { files, earthRadiusM, warn }: StationContext,
): Promise<Chosen[]> {
  const wanted = wantedTime(settings.time, 'atmosphere.time');
  const found = await stationsIn([...new Set(files)], wanted, warn);
  const present = found.filter((station) => launchAt(station, wanted));
  if (present.length === 0) throw noLaunchError(found, wanted);
  if (present.length > MOST_STATIONS) {
    const problem = `The files hold ${present.length} stations, over the limit of ${MOST_STATIONS}.`;
    throw new InputError(problem, 'Keep only the stations near the radar.', { key: 'atmosphere.files' });
  }
  const absent = found.filter((station) => !present.includes(station));
  if (absent.length > 0) {
    warn(`Left out for having no launch within 90 minutes of ${formatTime(wanted.timeMs!)}: ${listIds(absent)}.`);
  }

  const positions = positionsFor(found, settings.stations ?? {}, warn);
  const failures: InputError[] = [];
  const chosen = present.flatMap((station) => {
    try {
      const sounding = soundingOf({ ...station.best, ...positions.get(station) }, earthRadiusM);
      return [{ id: station.id, sounding, notes: [...sounding.notes, ...choiceNotes(station, wanted)] }];
    } catch (error) {
      if (!isInputError(error)) throw error;
      failures.push(error);
      return [];
    }
  });
  // A file of many stations may have a failed launch among them. A file that gives nothing is the user's to remove.
  for (const failure of failures) {
    if (!chosen.some(({ sounding }) => sounding.file === failure.location.file)) throw failure;
    warn(`A station is left out. ${failure.message}`);
  }
  return chosen;
}

/** An id outranks a path, and a path a bare file name, which files in two folders may share. */
function stationsNamed(name: string, stations: readonly StationLaunches[]): StationLaunches[] {
  const slashed = (path: string): string => `/${path.replaceAll('\\', '/').replace(/^(?:\.{0,2}\/)+/, '')}`;
  const keys = [name, name.replace(/.*[\\/]/, '')].map(nameKey);
  const rankings = [
    stations.filter((station) => nameKey(station.id) === nameKey(name)),
    stations.filter((station) => slashed(station.best.file).endsWith(slashed(name))),
    stations.filter((station) => keys.some((key) => station.names.has(key))),
  ];
  return rankings.find((matches) => matches.length > 0) ?? [];
}

/** What `atmosphere.stations` says of each station. */
function positionsFor(
  stations: readonly StationLaunches[],
  given: NonNullable<StationSettings['stations']>,
  warn: Warn,
) {
  const positions = new Map<StationLaunches, { place: Place; elevationM?: number }>();
  for (const [name, { latitude, longitude, height_m: elevationM }] of Object.entries(given)) {
    const matches = stationsNamed(name, stations);
    if (matches.length > 1) {
      const problem = `"${name}" could mean any of the stations ${listIds(matches)}.`;
      throw new InputError(problem, 'Give a position for each by its id.', { key: 'atmosphere.stations' });
    }
    const place = { latitude, longitude: longitude > 180 ? longitude - 360 : longitude };
    if (matches[0]) positions.set(matches[0], elevationM === undefined ? { place } : { place, elevationM });
    else warn(`atmosphere.stations names "${name}", which is no station or file among: ${listIds(stations)}.`);
  }
  return positions;
}
