import { InputError, type Place, type Warn } from '@anaprop/core';
import type { Launch, Level } from '../readers/reader.ts';
import { formatTime } from '../readers/times.ts';
import { refractivityNUnits, unmodifiedUnits } from '../refractivity.ts';
import { checkGiven } from './given.ts';
import { geometricHeightM, withHeights, withPressures } from './heights.ts';
import { vapourOf, withVapour } from './humidity.ts';
import { ascentOf } from './order.ts';
import { counted, Notes } from './notes.ts';
import { screen } from './screen.ts';

/** An ascent sampled ten times a second has under 80,000. */
const MOST_LEVELS = 200_000;
/** A station's stated elevation and its barometer's height often differ by a few metres. */
const GROUND_TOLERANCE_M = 5;

export interface SoundingLevel {
  /** Geometric, above mean sea level, to the centimetre unless the file gives N or M. */
  readonly heightM: number;
  readonly pressureHpa: number | null;
  readonly temperatureC: number | null;
  readonly nUnits: number;
}

/** A launch, turned into refractivity. */
export interface Sounding {
  readonly file: string;
  readonly time?: string;
  readonly place?: Place;
  /** Two or more, strictly ascending. */
  readonly levels: readonly SoundingLevel[];
  /** Whether the file gave N or M, in place of the weather. */
  readonly isGiven: boolean;
  /** Phrases about what was dropped, derived or assumed. */
  readonly notes: readonly string[];
}

export function soundingOf(launch: Launch, earthRadiusM: number): Sounding {
  const { file, place, elevationM } = launch;
  const time = launch.timeMs === undefined ? undefined : formatTime(launch.timeMs);
  const subject = ['The launch', launch.ids[0] && `of ${launch.ids[0]}`, time && `at ${time}`]
    .filter(Boolean)
    .join(' ');
  const notes = new Notes();

  const rows = launch.levels(notes.add);
  if (rows.length > MOST_LEVELS) {
    const problem = `${subject} has ${rows.length} levels, over the limit of ${MOST_LEVELS}.`;
    throw new InputError(problem, 'Thin it, or add a time column if it is several launches.', { file });
  }
  const reported = screen(rows, file, notes.add).map((level) => aboveSea(level, elevationM, notes.add));
  const isGiven = reported.some(givesRefractivity) && !reported.some((level) => vapourOf(level) !== undefined);
  const found = isGiven
    ? givenLevels(reported, earthRadiusM, file, notes)
    : weatherLevels(reported, launch, subject, notes);

  const levels = ascending(
    notes.keep(found, (level) => level.heightM >= (elevationM ?? -Infinity) - GROUND_TOLERANCE_M, 'under the ground'),
    notes,
  );
  if (levels.length < 2) {
    const problem = `${subject} has ${counted(levels.length, 'usable level')}, and needs two or more (${notes.list().join('; ') || 'the file has no more'}).`;
    throw new InputError(problem, 'Check that the file is whole, or use another launch.', { file });
  }
  return { file, time, place, levels, isGiven, notes: notes.list() };
}

function givesRefractivity(level: Level): boolean {
  return (level.nUnits ?? level.mUnits) !== undefined;
}

function aboveSea(level: Level, elevationM: number | undefined, note: Warn): Level {
  if (level.aboveGroundM === undefined) return level;
  if (elevationM === undefined) note('its heights are above a ground of unknown elevation, taken as sea level');
  return { ...level, geometricHeightM: level.aboveGroundM + (elevationM ?? 0) };
}

function givenLevels(reported: Level[], earthRadiusM: number, file: string, notes: Notes): SoundingLevel[] {
  const heightOf = (level: Level) => level.geometricHeightM ?? level.heightM;
  const usable = notes.keep(
    reported,
    (level) => givesRefractivity(level) && heightOf(level) !== undefined,
    'without a height or a value',
  );
  const levels = usable.map((level) => ({
    heightM: heightOf(level)!,
    pressureHpa: level.pressureHpa ?? null,
    temperatureC: level.temperatureC ?? null,
    nUnits: level.nUnits ?? unmodifiedUnits(level.mUnits!, heightOf(level)!, earthRadiusM),
  }));
  const ascent = ascentOf(
    levels,
    (level) => level.heightM,
    (level) => level.nUnits,
    file,
    notes,
  );
  checkGiven(ascent, usable.some((level) => level.nUnits !== undefined) ? 'N' : 'M', earthRadiusM, file, notes.add);
  return ascent;
}

function weatherLevels(reported: Level[], launch: Launch, subject: string, notes: Notes): SoundingLevel[] {
  const { file } = launch;
  const refuse = (lack: string, remedy = 'Use another launch.') =>
    new InputError(`${subject} has ${lack}.`, remedy, { file });
  if (reported.length === 0)
    throw refuse('no levels: the file ends after its header', 'Use another launch, or download the file again.');

  const warm = notes.keep(reported, (level) => level.temperatureC !== undefined, 'without temperature');
  if (warm.length === 0) throw refuse('no temperature at any level, as when a balloon measures only the wind');
  const placed = notes.keep(
    withPressures(warm, notes.add),
    (level) => level.pressureHpa !== undefined,
    'without pressure',
  );
  if (placed.length === 0) throw refuse('no pressure at any level with a temperature');

  const surfaceHpa = reported.find((level) => level.isSurface)?.pressureHpa ?? Infinity;
  const aloft = notes.keep(placed, (level) => level.pressureHpa! <= surfaceHpa, 'under the ground');
  const ascent = ascentOf(
    aloft,
    (level) => -level.pressureHpa!,
    (level) => level.temperatureC!,
    file,
    notes,
    tieBreak,
  );
  if (!ascent.some((level) => vapourOf(level) !== undefined)) {
    throw refuse(
      'no humidity at any level, and taking its air as dry would put N out by as much as 100',
      'Use another launch, or add a column of dew point, relative humidity or mixing ratio.',
    );
  }

  return withHeights(withVapour(ascent, notes.add), launch, notes).map((level) => ({
    heightM: Math.round(100 * geometricHeightM(level.geopotentialM)) / 100,
    pressureHpa: level.pressureHpa,
    temperatureC: level.temperatureC,
    nUnits: refractivityNUnits(level.pressureHpa, level.temperatureC, level.vapourHpa),
  }));
}

/** Among levels at one pressure: the lower first, then the one that reports more. */
function tieBreak(first: Level, second: Level): number {
  const heightOf = (level: Level): number => level.heightM ?? level.geometricHeightM ?? Number.MAX_VALUE;
  const lacksHumidity = (level: Level): number => Number(vapourOf(level) === undefined);
  return heightOf(first) - heightOf(second) || lacksHumidity(first) - lacksHumidity(second);
}

function ascending(levels: readonly SoundingLevel[], notes: Notes): SoundingLevel[] {
  let highestM = -Infinity;
  const isHighest = ({ heightM }: SoundingLevel): boolean => {
    if (heightM <= highestM) return false;
    highestM = heightM;
    return true;
  };
  return notes.keep(levels, isHighest, 'repeated or out of order');
}
