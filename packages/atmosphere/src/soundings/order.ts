import { InputError } from '@anaprop/core';
import type { Notes } from './notes.ts';

/** Rows of one launch that repeat a level agree to about this, in °C or in N-units. */
const AGREEMENT = 1;
const MOST_CONFLICTS = 2;

/**
 * The levels from the lowest up, whatever their order in the file, without any fall after the balloon burst.
 * `altitudeOf` grows upward. `valueOf` is something measured, by which two launches in one list give themselves away.
 */
export function ascentOf<Level>(
  levels: readonly Level[],
  altitudeOf: (level: Level) => number,
  valueOf: (level: Level) => number,
  file: string,
  notes: Notes,
  tieBreak: (first: Level, second: Level) => number = () => 0,
): Level[] {
  const burst = burstOf(levels.map(altitudeOf));
  const rows = notes.keep(levels, (_, row) => row <= burst, 'on the way down').map((level, row) => ({ level, row }));
  rows.sort((a, b) => altitudeOf(a.level) - altitudeOf(b.level) || tieBreak(a.level, b.level));

  const conflicts = rows.filter(({ level, row }, index) => {
    const below = rows[index - 1];
    if (!below || altitudeOf(level) !== altitudeOf(below.level)) return false;
    const isApart =
      altitudeOf(levels[(row + below.row) >> 1]!) !== altitudeOf(level) || Math.abs(row - below.row) === 1;
    return isApart && Math.abs(valueOf(level) - valueOf(below.level)) > AGREEMENT;
  });
  if (conflicts.length > MOST_CONFLICTS) {
    throw new InputError(
      `${conflicts.length} levels are given twice with different values, as if several launches were run together.`,
      'Add a column of time or station that tells them apart, or put each in its own file.',
      { file },
    );
  }
  return rows.map(({ level }) => level);
}

/** The highest row, if the rows climb to it and then fall; or else the last row. */
function burstOf(altitudes: readonly number[]): number {
  const apex = altitudes.reduce((best, altitude, row) => (altitude > altitudes[best]! ? row : best), 0);
  const trend = (part: readonly number[]): number => {
    const steps = part
      .slice(1)
      .map((altitude, row) => Math.sign(altitude - part[row]!))
      .filter((step) => step !== 0);
    return steps.length < 3 ? 0 : steps.reduce((sum, step) => sum + step) / steps.length;
  };
  const hasBurst = trend(altitudes.slice(0, apex + 1)) > 0.9 && trend(altitudes.slice(apex)) < -0.9;
  return hasBurst ? apex : altitudes.length - 1;
}
