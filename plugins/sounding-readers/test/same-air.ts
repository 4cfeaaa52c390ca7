// The invented ascent as a plain table, and the check that some other way of writing it gives the same air.
import { expect } from 'vitest';
import { ASCENT, table } from './formats.ts';
import { read } from './helpers.ts';

export const HEADER = 'pressure_hPa,height_m,temperature_C,dewpoint_C';
export const CLEAN = table(HEADER, (level) => level);

/** N is 339.0 at 1000 hPa, 20 °C and a dew point of 15 °C, and the highest level is at 9420 geopotential metres. */
export async function expectAscent(content, choice = {}) {
  const sounding = await read(content, choice);
  const { levels } = sounding;
  expect(levels).toHaveLength(ASCENT.length);
  expect(Math.abs(levels[0].nUnits - 339)).toBeLessThan(0.15);
  expect([levels[0].heightM, levels.at(-1).heightM].map(Math.round)).toEqual([100, 9434]);
  return sounding;
}
