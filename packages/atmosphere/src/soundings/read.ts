import { basename } from 'node:path';
import { InputError, type Warn } from '@anaprop/core';
import {
  choiceNotes,
  launchAt,
  nameKey,
  noLaunchError,
  stationsIn,
  wantedTime,
  type StationLaunches,
} from './choose.ts';
import { soundingOf, type Sounding } from './sounding.ts';

export interface SoundingChoice {
  readonly time?: string;
  readonly station?: string;
  readonly earthRadiusM: number;
  readonly warn: Warn;
}

/** One launch from a file of any known format. Errors about the choice name the flags `--time` and `--station`. */
export async function readSounding(file: string, choice: SoundingChoice): Promise<Sounding & { id: string }> {
  const wanted = wantedTime(choice.time, '--time');
  const stations = named(await stationsIn([file], wanted, choice.warn), choice.station);
  const present = wanted.timeMs === undefined ? stations : stations.filter((station) => launchAt(station, wanted));
  const [station] = present;
  if (!station) throw noLaunchError(stations, wanted);
  if (present.length > 1) {
    const problem = `The file has ${present.length} stations: ${listIds(present)}.`;
    throw new InputError(problem, 'Choose one with --station.', { file });
  }

  const sounding = soundingOf(launchAt(station, wanted)!, choice.earthRadiusM);
  const notes = [...sounding.notes, ...choiceNotes(station, wanted)];
  if (notes.length > 0) choice.warn(describe(station.id, sounding, notes));
  return { ...sounding, id: station.id };
}

function named(stations: StationLaunches[], name: string | undefined): StationLaunches[] {
  const found = name === undefined ? stations : stations.filter((station) => station.names.has(nameKey(name)));
  if (found.length > 0) return found;
  throw new InputError(`The file has no station "${name!}".`, `Choose from: ${listIds(stations)}.`, {
    key: '--station',
  });
}

export function listIds(stations: readonly { id: string }[]): string {
  const ids = stations.slice(0, 20).map((station) => station.id);
  return ids.join(', ') + (stations.length > ids.length ? '…' : '');
}

/** One line for all that was done to a sounding. */
export function describe(id: string, { file, time }: Sounding, notes: readonly string[]): string {
  const origin = [basename(file), time].filter(Boolean).join(', ');
  return `Sounding ${id} (${origin}): ${notes.join('; ')}.`;
}
