import { formatTime, InputError, parseTime, type SiteContext } from '@anaprop/plugin';
import { IN_FILES, LEVELS_ADVICE } from './advice.ts';
import type { ModelFile } from './fields.ts';

const HOUR_MS = 3_600_000;
/** A time this near to the first or the last in the files takes that one's air. */
const TOLERANCE_MS = HOUR_MS / 2;
/** A straight line between times farther apart than this misses much of the day's cycle. */
const WIDE_GAP_MS = 6 * HOUR_MS;
const WIDEST_GAP_MS = 24 * HOUR_MS;
const IN_TIME = { key: 'atmosphere.time' };

export interface TimeChoice {
  readonly timeMs: number;
  /** The one or two times of the files that make it up. Their weights add up to 1. */
  readonly parts: readonly { readonly timeMs: number; readonly weight: number }[];
}

export function chooseTimes(
  files: readonly ModelFile[],
  written: string | undefined,
  { warn, note }: Pick<SiteContext, 'warn' | 'note'>,
): TimeChoice {
  const timesMs = [...new Set(files.flatMap((file) => file.timesMs))].filter(isDate).sort((a, b) => a - b);
  if (timesMs.length === 0) {
    throw new InputError(
      'The files hold no temperature or humidity on pressure or model levels.',
      LEVELS_ADVICE,
      IN_FILES,
    );
  }
  const only = (timeMs: number): TimeChoice => ({ timeMs, parts: [{ timeMs, weight: 1 }] });
  const [first, last] = [formatTime(timesMs[0]!), formatTime(timesMs.at(-1)!)];
  const held = timesMs.length === 1 ? `only ${first}` : `${timesMs.length} times, from ${first} to ${last}`;
  if (written === undefined) {
    if (timesMs.length === 1) return only(timesMs[0]!);
    throw new InputError(`The model's files hold ${held}.`, `Choose one, as in "time: ${first}".`, IN_TIME);
  }

  const timeMs = parseTime(written);
  if (timeMs === undefined)
    throw new InputError(`"${written}" is not a time.`, `Write it in UTC, as in ${first}.`, IN_TIME);
  if (timesMs.includes(timeMs)) return only(timeMs);
  const [beforeMs = -Infinity, afterMs = Infinity] = [
    timesMs.findLast((t) => t < timeMs),
    timesMs.find((t) => t > timeMs),
  ];
  const gapMs = afterMs - beforeMs;
  if (gapMs <= WIDEST_GAP_MS) {
    if (gapMs > WIDE_GAP_MS) {
      warn(
        `The model is interpolated between times ${gapMs / HOUR_MS} hours apart. Download a time nearer to ${formatTime(timeMs)}.`,
      );
    }
    const weight = (timeMs - beforeMs) / gapMs;
    return {
      timeMs,
      parts: [
        { timeMs: beforeMs, weight: 1 - weight },
        { timeMs: afterMs, weight },
      ],
    };
  }

  const nearestMs = timeMs - beforeMs < afterMs - timeMs ? beforeMs : afterMs;
  if (Math.abs(nearestMs - timeMs) > TOLERANCE_MS) {
    const gap = Number.isFinite(gapMs) ? `, but none between ${formatTime(beforeMs)} and ${formatTime(afterMs)}` : '';
    throw new InputError(
      `The model's files do not hold ${formatTime(timeMs)}. They hold ${held}${gap}.`,
      `Download that time, or one on each side of it, at most ${WIDEST_GAP_MS / HOUR_MS} hours apart.`,
      IN_TIME,
    );
  }
  note(`The model's air is of ${formatTime(nearestMs)}, the nearest time in its files to ${formatTime(timeMs)}.`);
  return only(nearestMs);
}

function isDate(timeMs: number): boolean {
  const year = new Date(timeMs).getUTCFullYear();
  return year > 0 && year < 10_000;
}
