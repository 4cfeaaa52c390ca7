import { InputError } from '@anaprop/core';
import type { Notes } from './notes.ts';

const MOST_CONFLICTS = 2;

export interface Ordering<Level> {
  /** Any measure that grows upward. */
  readonly altitudeOf: (level: Level) => number;
  /** Whether two rows at one altitude can be of one launch. */
  readonly agree: (first: Level, second: Level) => boolean;
  readonly tieBreak?: (first: Level, second: Level) => number;
}

/** The levels from the lowest up, whatever their order in the file, without any fall after the balloon burst. */
export function ascentOf<Level>(
  levels: readonly Level[],
  ordering: Ordering<Level>,
  file: string,
  notes: Notes,
): Level[] {
  const { altitudeOf, agree, tieBreak = () => 0 } = ordering;
  const burst = burstOf(levels.map(altitudeOf));
  const rows = notes.keep(levels, (_, row) => row <= burst, 'on the way down').map((level, row) => ({ level, row }));
  rows.sort((a, b) => altitudeOf(a.level) - altitudeOf(b.level) || tieBreak(a.level, b.level));

  const conflicts = rows.filter(({ level, row }, index) => {
    const below = rows[index - 1];
    if (!below || altitudeOf(level) !== altitudeOf(below.level)) return false;
    // In a long run of rows at one altitude the sonde was at rest, and its readings may drift.
    const isApart =
      altitudeOf(levels[(row + below.row) >> 1]!) !== altitudeOf(level) || Math.abs(row - below.row) === 1;
    return isApart && !agree(level, below.level);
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
