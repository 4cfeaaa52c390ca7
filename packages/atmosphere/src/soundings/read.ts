import { InputError, type Warn } from '@anaprop/core';
import { FileStore } from '@anaprop/files';
import {
  noteChoice,
  launchAt,
  listIds,
  nameKey,
  noLaunchError,
  stationsIn,
  wantedTime,
  type StationLaunches,
} from './choose.ts';
import { checkNamedColumns } from './columns.ts';
import type { SoundingFile, SoundingReader } from './reader.ts';
import { foundIn } from './launches.ts';
import { Notes } from './notes.ts';
import { reportNotes, soundingOf, type Sounding } from './sounding.ts';

export interface SoundingChoice {
  readonly time?: string;
  readonly station?: string;
  readonly columns?: Readonly<Record<string, string>>;
  readonly readers: readonly SoundingReader[];
  readonly earthRadiusM: number;
  readonly warn: Warn;
  readonly note: Warn;
}

/** One launch from a file of any known format. Errors about the choice name the flags of `anaprop sounding`. */
export async function readSounding(file: string, choice: SoundingChoice): Promise<Sounding> {
  const { columns = {} } = choice;
  const wanted = wantedTime(choice.time, '--time');
  const store = new FileStore();
  try {
    const stations = named(await stationsIn([file], wanted, { ...choice, columns, store }), choice.station);
    const present = wanted.timeMs === undefined ? stations : stations.filter((station) => launchAt(station, wanted));
    const [station] = present;
    if (!station) throw noLaunchError(stations, wanted);
    if (present.length > 1) {
      const problem = `The file has ${present.length} stations: ${listIds(present)}.`;
      throw new InputError(problem, 'Choose one with --station.', { file });
    }

    const notes = new Notes();
    const sounding = await soundingOf(station.id, launchAt(station, wanted)!, choice.earthRadiusM, notes);
    checkNamedColumns(columns, sounding.columns, '--column');
    noteChoice(station, wanted, notes);
    reportNotes(sounding, notes, choice);
    return sounding;
  } finally {
    store.close();
  }
}

/** Every launch that one reader finds in a file, as the host would use it. This is for checking a reader. */
export async function soundingsIn(
  file: SoundingFile,
  reader: SoundingReader,
  earthRadiusM = 6_378_000,
): Promise<Sounding[]> {
  const soundings: Sounding[] = [];
  for await (const launch of reader.launches(file, {})) {
    soundings.push(
      await soundingOf(launch.ids?.[0] ?? file.name, foundIn(file.name, launch), earthRadiusM, new Notes()),
    );
  }
  return soundings;
}

function named(stations: StationLaunches[], name: string | undefined): StationLaunches[] {
  const found = name === undefined ? stations : stations.filter((station) => station.names.has(nameKey(name)));
  if (found.length > 0) return found;
  throw new InputError(`The file has no station "${name!}".`, `Choose from: ${listIds(stations)}.`, {
    key: '--station',
  });
}
