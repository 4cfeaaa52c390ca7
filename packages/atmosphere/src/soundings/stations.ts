import { distanceM, InputError, isInputError, type Place, type Warn } from '@anaprop/core';
import type { Station } from '../atmosphere.ts';
import { formatTime, HOUR_MS } from '../readers/times.ts';
import {
  choiceNotes,
  launchAt,
  nameKey,
  noLaunchError,
  stationsIn,
  wantedTime,
  type StationLaunches,
} from './choose.ts';
import { profileOf } from './profile.ts';
import { describe, listIds } from './read.ts';
import { soundingOf, type Sounding } from './sounding.ts';

const MOST_STATIONS = 200;
/** Launches for one synoptic hour lie closer together than this. */
const SAME_WEATHER_MS = 3 * HOUR_MS;
/** About the spacing of a dense national network. */
const FAR_M = 300_000;

export interface StationSettings {
  readonly time?: string;
  readonly stations?: Readonly<Record<string, Place & { readonly height_m?: number }>>;
}

export interface StationContext {
  readonly site: Place;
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
    const extension = `extended below ${Math.round(measuredBottomM)} m and above ${Math.round(measuredTopM)} m`;
    warn(
      describe(id, sounding, [...notes, extension, ...(place ? [] : ['it has no position, and is put at the radar'])]),
    );
    const { latitude, longitude } = place ?? site;
    return { id, file, time, latitude, longitude, ...profileOf(sounding), measuredBottomM, measuredTopM };
  });
  if (settings.time === undefined) warnOfTimes(stations, warn);
  warnOfDistance(stations, site, warn);
  return stations;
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

/** What `atmosphere.stations` says of each station. An id outranks a file's name. */
function positionsFor(
  stations: readonly StationLaunches[],
  given: NonNullable<StationSettings['stations']>,
  warn: Warn,
) {
  const positions = new Map<StationLaunches, { place: Place; elevationM?: number }>();
  for (const [name, { latitude, longitude, height_m: elevationM }] of Object.entries(given)) {
    const byId = stations.filter((station) => nameKey(station.id) === nameKey(name));
    const keys = [name, name.replace(/.*[\\/]/, '')].map(nameKey);
    const matches = byId.length > 0 ? byId : stations.filter((station) => keys.some((key) => station.names.has(key)));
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

function warnOfTimes(stations: readonly Station[], warn: Warn): void {
  const timed = stations.filter((station) => station.time).sort((a, b) => Date.parse(a.time!) - Date.parse(b.time!));
  const [first, last] = [timed[0], timed.at(-1)];
  if (!first || !last || Date.parse(last.time!) - Date.parse(first.time!) <= SAME_WEATHER_MS) return;
  warn(
    `The soundings are not of one time: ${first.id} is of ${first.time!}, and ${last.id} of ${last.time!}. ` +
      'They are mixed as if they were. Set atmosphere.time to keep only those of one hour.',
  );
}

function warnOfDistance(stations: readonly Station[], site: Place, warn: Warn): void {
  const nearest = stations.reduce((a, b) => (distanceM(site, b) < distanceM(site, a) ? b : a));
  const nearestM = distanceM(site, nearest);
  if (nearestM <= FAR_M) return;
  warn(
    `The nearest sounding, ${nearest.id}, is ${Math.round(nearestM / 1000)} km from the radar, and may say little of ` +
      'the air there. Check both positions: south and west are negative.',
  );
}
