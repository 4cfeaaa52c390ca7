/* Holds a sounding reader to its contract. The values of its levels are checked later, against physics. */
import type { Ascent, Launch, SoundingReader } from '@anaprop/atmosphere';
import { blame, guarded, guardedAsync, type Culprit } from './blame.ts';

/** The times that a Date can hold. */
const LATEST_MS = 8.64e15;

export function guardSoundingReader(plugin: Culprit, reader: SoundingReader): SoundingReader {
  return {
    recognises: guarded(plugin, (file) => {
      const answer: unknown = reader.recognises(file);
      // A promise would count as true, and so take every file from the other readers.
      if (answer instanceof Promise) throw new Error('recognises() must return true or false, and not a promise.');
      return Boolean(answer);
    }),
    async *launches(file, columns) {
      try {
        for await (const launch of reader.launches(file, columns)) yield checkedLaunch(plugin, launch);
      } catch (error) {
        throw blame(plugin, error);
      }
    },
  };
}

function checkedLaunch(plugin: Culprit, launch: Launch): Launch {
  const { ids = [], timeMs, releaseMs, read } = (launch as Partial<Record<keyof Launch, unknown>> | undefined) ?? {};
  if (typeof read !== 'function') throw new Error('Each launch must have the method read().');
  if (!Array.isArray(ids) || !ids.every((id) => typeof id === 'string' && id !== '')) {
    throw new Error("A launch's ids must be a list of texts, none of them empty.");
  }
  if (![timeMs, releaseMs].every((ms) => ms === undefined || (typeof ms === 'number' && Math.abs(ms) <= LATEST_MS))) {
    throw new Error("A launch's timeMs and releaseMs must be milliseconds since 1970, or be left out.");
  }
  return {
    ids: launch.ids,
    timeMs: launch.timeMs,
    releaseMs: launch.releaseMs,
    read: guardedAsync(plugin, async (context) => checkedAscent(await launch.read(context))),
  };
}

function checkedAscent(ascent: Partial<Ascent> | undefined): Ascent {
  const { levels, place, elevationM, columns } = ascent ?? {};
  if (!Array.isArray(levels)) throw new Error('read() must return an object with a list of levels.');
  for (const level of levels as Record<string, unknown>[]) {
    for (const [name, value] of Object.entries(level)) {
      if (value === undefined || name === 'isSurface' || (typeof value === 'number' && !Number.isNaN(value))) continue;
      throw new Error(`A level's ${name} must be a number. Leave out a value that is missing.`);
    }
  }
  if (place && !(Math.abs(place.latitude) <= 90 && Math.abs(place.longitude) <= 180)) {
    throw new Error('A place must have a latitude from -90 to 90 and a longitude from -180 to 180.');
  }
  if (elevationM !== undefined && !Number.isFinite(elevationM))
    throw new Error('elevationM must be a number, or be left out.');
  return { levels, place, elevationM, columns };
}
