/* The answer in words. It counts every row, whether or not the figures show it. */
import { extent, formatNumber } from '@anaprop/figures';
import { QUALITIES, type ErrorRow, type Quality } from '@anaprop/radar';
import type { NumberColumn, RadialFailure } from '@anaprop/result';
import { listDucts, type Profile } from '../drawing/profiles.ts';
import { countOf, degrees, kilometres, listOf, percent, spanOf } from '../words.ts';

const QUALITY_MEANINGS: Record<Quality, string> = {
  clear: 'the beam and the ray agree',
  direct: 'the ray has met nothing',
  distorted: 'multipath, diffraction or focusing has pulled the beam off the ray',
  reflected: 'the ray has bounced off the sea',
  trapped: 'the ray has turned back toward the earth',
  blocked: 'the ray has met land',
};

export const valuesOf = (rows: readonly ErrorRow[], column: NumberColumn) => rows.flatMap((row) => row[column] ?? []);

export const largest = (values: readonly number[]) => extent(values.map(Math.abs))?.[1];

export const withQuality = (rows: readonly ErrorRow[], quality: Quality) =>
  rows.filter((row) => row.quality === quality);

/** "30 to 37 m nearer", or "between 3 m nearer and 5 m farther". */
function direction(values: readonly number[], unit: string, decimals: number, [down, up]: [string, string]): string {
  const [least, most] = extent(values)!;
  if (most <= 0 || least >= 0) return `${spanOf(values.map(Math.abs), unit, decimals)} ${most <= 0 ? down : up}`;
  return `between ${formatNumber(-least, decimals)}${unit} ${down} and ${formatNumber(most, decimals)}${unit} ${up}`;
}

/** The errors at the longest range of these rows: the beam's or, with the prefix, the ray's. */
function atLongestRange(rows: readonly ErrorRow[], prefix: '' | 'ray_') {
  const timeMs = extent(valuesOf(rows, 'echo_time_ms'))![1];
  const last = rows.filter((row) => row.echo_time_ms === timeMs);
  const range = direction(valuesOf(last, `${prefix}slant_range_error_m`), ' m', 1, ['nearer', 'farther']);
  const elevation = direction(valuesOf(last, `${prefix}elevation_error_deg`), '°', 3, ['lower', 'higher']);
  const where = `At ${kilometres(last[0]!.apparent_range_m)} (an echo time of ${timeMs} ms)`;
  return { timeMs, last, sentence: `${where} a target is ${range} than the radar reports, and ${elevation}.` };
}

/** Whether the clear cells speak for the scan. In a duct, the few that are clear have the smallest errors. */
export function isMostlyClear(rows: readonly ErrorRow[]): boolean {
  const clear = withQuality(rows, 'clear').length;
  return clear > 0 && 2 * clear >= rows.length - withQuality(rows, 'blocked').length;
}

/** The beam's errors as far out as any cell is clear, and the ray's where it goes farther or most cells are not clear. */
export function describeErrors(rows: readonly ErrorRow[]): string {
  if (rows.length === 0) return 'No radial was solved, so there are no errors to give.';
  const open = rows.filter((row) => row.quality !== 'blocked');
  if (open.length === 0)
    return 'Land blocks every cell, so no error can be trusted. Raise the elevation or the antenna.';

  const ray = atLongestRange(open, 'ray_');
  const clear = withQuality(rows, 'clear');
  if (clear.length === 0) return `${ray.sentence} No cell is clear, so these are the ray’s errors and not the beam’s.`;
  if (!isMostlyClear(rows))
    return `${ray.sentence} Most cells are not clear, so these are the ray’s errors and not the beam’s.`;

  const beam = atLongestRange(clear, '');
  return [
    beam.sentence,
    `In height it is ${direction(valuesOf(beam.last, 'height_error_m'), ' m', 0, ['lower', 'higher'])}.`,
    ...(clear.length < rows.length ? ['These are the errors of the clear cells.'] : []),
    ...(ray.timeMs > beam.timeMs ? [`Farther out none is clear, but the ray says: ${ray.sentence}`] : []),
  ].join(' ');
}

export function describeTrust(rows: readonly ErrorRow[], cellCount: number): string {
  const clear = withQuality(rows, 'clear').length;
  const cells = countOf(cellCount, 'cell');
  if (clear === cellCount) return `Every cell is clear: ${QUALITY_MEANINGS.clear} throughout the scan (${cells}).`;
  const share = (count: number, state: string, meaning: string) =>
    count > 0
      ? `${count.toLocaleString('en')} ${count > 1 ? 'are' : 'is'} ${state} (${percent(count, cellCount)}; ${meaning})`
      : [];
  const shares = [
    ...QUALITIES.toReversed().map((quality) =>
      share(withQuality(rows, quality).length, quality, QUALITY_MEANINGS[quality]),
    ),
    share(cellCount - rows.length, 'missing', 'their radial failed'),
  ].flat();
  const doubtful = rows.filter(({ quality }) => quality !== 'clear' && quality !== 'blocked');
  const [beamDeg, rayDeg] = (['elevation_error_deg', 'ray_elevation_error_deg'] as const).map((column) =>
    largest(valuesOf(doubtful, column)),
  );
  const reach =
    beamDeg === undefined || rayDeg === undefined
      ? ''
      : ` In cells that are neither clear nor blocked, the beam’s elevation error reaches ${formatNumber(beamDeg, 3)}° and the ray’s ${formatNumber(rayDeg, 3)}°. There, “anaprop correct” uses the ray.`;
  return `Of the scan’s ${cells}, ${listOf(shares)}.${reach}`;
}

export function describeSpread(rows: readonly ErrorRow[]): string | undefined {
  const spreadM = largest(valuesOf(rows, 'slant_range_spread_m'));
  const spreadDeg = largest(valuesOf(rows, 'elevation_spread_deg'));
  if (spreadM === undefined || spreadDeg === undefined) return undefined;
  return `With each station left out in turn, the errors spread by up to ${formatNumber(spreadM, 1)} m and ${formatNumber(spreadDeg, 3)}°.`;
}

const MOST_STATIONS_NAMED = 4;

export function describeDucts(profiles: readonly Profile[]): string {
  const ducted = profiles.filter(({ ducts }) => ducts.length > 0);
  if (!profiles[0]!.station) {
    return ducted[0] ? `The atmosphere traps waves: ${listDucts(ducted[0].ducts)}.` : 'The atmosphere has no duct.';
  }
  if (ducted.length === 0) {
    return profiles.length === 1
      ? 'The sounding shows no duct.'
      : `None of the ${profiles.length} soundings shows a duct.`;
  }
  const named = ducted
    .slice(0, MOST_STATIONS_NAMED)
    .map(
      (profile) =>
        `Station ${profile.name}, ${kilometres(profile.station!.distanceM)} away: ${listDucts(profile.ducts)}.`,
    );
  const rest = ducted.length > named.length ? ['The others are listed under Atmosphere.'] : [];
  return [`Found in ${ducted.length} of ${countOf(profiles.length, 'sounding')}.`, ...named, ...rest].join(' ');
}

export const describeFailure = (failure: RadialFailure) =>
  `The radial at azimuth ${degrees(failure.azimuth_deg)}, elevation ${degrees(failure.elevation_deg)} failed: ${failure.cause}`;
