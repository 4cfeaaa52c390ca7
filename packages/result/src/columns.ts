import type { ErrorRow } from '@anaprop/radar';

export type ErrorColumn = keyof ErrorRow;
export type NumberColumn = Exclude<ErrorColumn, 'quality'>;

/** The columns of errors.csv, in order. */
export const ERROR_COLUMNS = [
  'azimuth_deg',
  'elevation_deg',
  'echo_time_ms',
  'apparent_range_m',
  'slant_range_error_m',
  'elevation_error_deg',
  'height_error_m',
  'ground_range_m',
  'height_m',
  'latitude',
  'longitude',
  'loss_db',
  'ray_slant_range_error_m',
  'ray_elevation_error_deg',
  'quality',
] as const satisfies readonly ErrorColumn[];

/** These follow the others where there are three stations or more. */
export const SPREAD_COLUMNS = [
  'slant_range_spread_m',
  'elevation_spread_deg',
] as const satisfies readonly ErrorColumn[];

/** The decimals kept: about a millimetre in lengths, and under a centimetre at 400 km in angles and positions. */
export const DECIMALS: Readonly<Record<NumberColumn, number>> = {
  azimuth_deg: 9,
  elevation_deg: 9,
  echo_time_ms: 9,
  apparent_range_m: 3,
  slant_range_error_m: 3,
  elevation_error_deg: 6,
  height_error_m: 3,
  ground_range_m: 3,
  height_m: 3,
  latitude: 7,
  longitude: 7,
  loss_db: 3,
  ray_slant_range_error_m: 3,
  ray_elevation_error_deg: 6,
  slant_range_spread_m: 3,
  elevation_spread_deg: 6,
};

export function errorColumns(withSpread: boolean): readonly ErrorColumn[] {
  return withSpread ? [...ERROR_COLUMNS, ...SPREAD_COLUMNS] : ERROR_COLUMNS;
}

/** A value as errors.csv holds it. Adding 0 turns −0 into 0. */
export function roundFor(column: NumberColumn, value: number): number {
  const scale = 10 ** DECIMALS[column];
  return Math.round(value * scale) / scale + 0;
}
