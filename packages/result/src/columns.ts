/*
 * The columns of errors.csv. Each is declared here and nowhere else: the CSV, the NetCDF file, the GeoTIFFs, the type of
 * a row and the table in docs/reference/results.md all follow from its declaration.
 */
import type { Manifest } from './manifest.ts';
import type { Quality } from './quality.ts';
import { measuresElevation } from './reporting.ts';

export interface ColumnDeclaration {
  /** As the CF conventions spell it. */
  readonly unit: string;
  /** The decimals kept: about a millimetre in lengths, and under a centimetre at 400 km in angles and positions. */
  readonly decimals: number;
  /** A phrase, for the NetCDF `long_name`, the description of a GeoTIFF and the manual. */
  readonly meaning: string;
  /** Where the value comes from. A `scan` column is never empty, and a `field` column is empty in a run of rays only. */
  readonly from: 'scan' | 'ray' | 'field';
  /** Marks a column that a result may lack: `spread` needs three stations, and `added` a release later than the first. */
  readonly optional?: 'spread' | 'added';
  /** Whether each elevation gets a GeoTIFF of it. */
  readonly mapped?: true;
  /** Its name in the CF standard name table, if it has one. */
  readonly standardName?: string;
}

/** In the order of the file. Scripts may count columns, so a further one goes at the end, marked as `added`. */
const DECLARATIONS = {
  azimuth_deg: { unit: 'degree', decimals: 9, from: 'scan', meaning: 'azimuth, clockwise from true north' },
  elevation_deg: { unit: 'degree', decimals: 9, from: 'scan', meaning: 'elevation of the boresight' },
  echo_time_ms: { unit: 'ms', decimals: 9, from: 'scan', meaning: 'round-trip time of the echo' },
  apparent_range_m: {
    unit: 'm',
    decimals: 3,
    from: 'scan',
    meaning: 'slant range that the radar reports',
  },
  slant_range_error_m: {
    unit: 'm',
    decimals: 3,
    from: 'ray',
    mapped: true,
    meaning: 'what to add to the slant range that the radar reports',
  },
  elevation_error_deg: {
    unit: 'degree',
    decimals: 6,
    from: 'ray',
    mapped: true,
    meaning: 'what to add to the elevation that the radar reports',
  },
  height_error_m: {
    unit: 'm',
    decimals: 3,
    from: 'ray',
    mapped: true,
    meaning: 'what to add to the height that the radar reports',
  },
  ground_range_m: { unit: 'm', decimals: 3, from: 'ray', meaning: 'range of the target along the ground' },
  height_m: {
    unit: 'm',
    decimals: 3,
    from: 'ray',
    standardName: 'height_above_mean_sea_level',
    meaning: 'height of the target above mean sea level',
  },
  latitude: {
    unit: 'degrees_north',
    decimals: 7,
    from: 'ray',
    standardName: 'latitude',
    meaning: 'latitude of the target on WGS 84',
  },
  longitude: {
    unit: 'degrees_east',
    decimals: 7,
    from: 'ray',
    standardName: 'longitude',
    meaning: 'longitude of the target on WGS 84',
  },
  loss_db: { unit: 'dB', decimals: 3, from: 'field', meaning: 'one-way path loss on the beam' },
  ray_slant_range_error_m: {
    unit: 'm',
    decimals: 3,
    from: 'ray',
    mapped: true,
    meaning: 'slant range error from the air alone, against the speed of light',
  },
  ray_elevation_error_deg: {
    unit: 'degree',
    decimals: 6,
    from: 'ray',
    mapped: true,
    meaning: 'elevation error from the air alone, against a straight line',
  },
  quality: { meaning: 'what has happened to the ray, and whether the beam agrees with it' },
  slant_range_spread_m: {
    unit: 'm',
    decimals: 3,
    from: 'ray',
    optional: 'spread',
    meaning: 'spread of the slant range error of the ray, with each station left out in turn',
  },
  elevation_spread_deg: {
    unit: 'degree',
    decimals: 6,
    from: 'ray',
    optional: 'spread',
    meaning: 'spread of the elevation error of the ray, with each station left out in turn',
  },
  multipath_elevation_deg: {
    unit: 'degree',
    decimals: 6,
    from: 'field',
    optional: 'added',
    mapped: true,
    meaning: 'scatter of monopulse elevation readings about the direct ray, as a 68th percentile',
  },
  ray_height_error_m: {
    unit: 'm',
    decimals: 3,
    from: 'ray',
    optional: 'added',
    mapped: true,
    meaning: 'height error from the air alone, against a straight line',
  },
  ray_height_m: {
    unit: 'm',
    decimals: 3,
    from: 'ray',
    optional: 'added',
    standardName: 'height_above_mean_sea_level',
    meaning: 'height of the ray above mean sea level',
  },
  ray_ground_range_m: {
    unit: 'm',
    decimals: 3,
    from: 'ray',
    optional: 'added',
    meaning: 'range of the ray along the ground',
  },
  elevation_uncertainty_deg: {
    unit: 'degree',
    decimals: 6,
    from: 'ray',
    optional: 'added',
    meaning: 'one standard deviation of the elevation error of the ray, from not knowing the air',
  },
  slant_range_uncertainty_m: {
    unit: 'm',
    decimals: 3,
    from: 'ray',
    optional: 'added',
    meaning: 'one standard deviation of the slant range error of the ray, from not knowing the air',
  },
  beam_slant_range_error_m: {
    unit: 'm',
    decimals: 3,
    from: 'field',
    mapped: true,
    meaning: 'slant range error of the beam, true minus apparent',
  },
  beam_elevation_error_deg: {
    unit: 'degree',
    decimals: 6,
    from: 'field',
    mapped: true,
    meaning: 'elevation error of the beam, true minus apparent',
  },
  beam_height_error_m: {
    unit: 'm',
    decimals: 3,
    from: 'field',
    mapped: true,
    meaning: 'height error of the beam, true minus apparent',
  },
  beam_ground_range_m: { unit: 'm', decimals: 3, from: 'field', meaning: 'range of the beam along the ground' },
  beam_height_m: {
    unit: 'm',
    decimals: 3,
    from: 'field',
    standardName: 'height_above_mean_sea_level',
    meaning: 'height of the beam above mean sea level',
  },
  beam_latitude: {
    unit: 'degrees_north',
    decimals: 7,
    from: 'field',
    meaning: 'latitude of the beam on WGS 84',
  },
  beam_longitude: {
    unit: 'degrees_east',
    decimals: 7,
    from: 'field',
    meaning: 'longitude of the beam on WGS 84',
  },
} as const satisfies Record<string, ColumnDeclaration | Pick<ColumnDeclaration, 'meaning'>>;

type Declarations = typeof DECLARATIONS;

export type ErrorColumn = keyof Declarations;
export type NumberColumn = Exclude<ErrorColumn, 'quality'>;

type ColumnsWith<Trait> = { [Name in NumberColumn]: Declarations[Name] extends Trait ? Name : never }[NumberColumn];
type ScanColumn = ColumnsWith<{ from: 'scan' }>;
type OptionalColumn = ColumnsWith<{ optional: string }>;
export type FieldColumn = ColumnsWith<{ from: 'field' }>;
export type SpreadColumn = ColumnsWith<{ optional: 'spread' }>;

/**
 * A row of errors.csv, under its column names. Errors are true minus apparent, and a value that does not exist is null.
 * A column that the result lacks is left out.
 */
export interface ErrorRow
  extends
    Record<ScanColumn, number>,
    Record<Exclude<NumberColumn, ScanColumn | OptionalColumn>, number | null>,
    Partial<Record<OptionalColumn, number | null>> {
  quality: Quality;
}

/** A row as a run computes it, in which only the spread may be left out. */
export type ComputedRow = Required<Omit<ErrorRow, SpreadColumn>> & Pick<ErrorRow, SpreadColumn>;

export const COLUMNS: Readonly<
  Record<NumberColumn, ColumnDeclaration> & { quality: Partial<ColumnDeclaration> & { meaning: string } }
> = DECLARATIONS;

/** Every column, in the order of the file. */
export const ERROR_COLUMNS = Object.keys(COLUMNS) as readonly ErrorColumn[];

export const NUMBER_COLUMNS = ERROR_COLUMNS.filter((column) => column !== 'quality');

/** The columns that a run writes. */
export function errorColumns(withSpread: boolean): readonly ErrorColumn[] {
  return ERROR_COLUMNS.filter((column) => withSpread || COLUMNS[column].optional !== 'spread');
}

/** A 2-D radar reports no elevation and no height, so it has no errors in them. */
const NEED_AN_ELEVATION: readonly NumberColumn[] = ['elevation_error_deg', 'height_error_m', 'multipath_elevation_deg'];

/** Whether a result's column can have values. Some columns need a field, and some a radar that measures elevation. */
export function canHaveValues(manifest: Manifest, column: NumberColumn): boolean {
  if (manifest.rays_only && COLUMNS[column].from === 'field') return false;
  return measuresElevation(manifest.scenario) || !NEED_AN_ELEVATION.includes(column);
}

/** A value as errors.csv holds it. Adding 0 turns −0 into 0. */
export function roundFor(column: NumberColumn, value: number): number {
  return roundTo(COLUMNS[column].decimals, value);
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => 10 ** power);

export function roundTo(decimals: number, value: number): number {
  const scale = POWERS_OF_TEN[decimals]!;
  return Math.round(value * scale) / scale + 0;
}
