import { apparentRangeM } from '@anaprop/core';
import type { Quality } from '@anaprop/radar';

/** What a radar measured of one target: where the antenna pointed, and the slant range in one of four units. */
export type Plot = { azimuth_deg: number; elevation_deg: number } & (
  { range_m: number } | { range_km: number } | { range_nm: number } | { echo_time_ms: number }
);

/** Where the target is. Everything but `quality` is null for a plot that could not be corrected. */
export interface CorrectedPlot {
  /** The length of the straight line from the antenna to the target. */
  corrected_range_m: number | null;
  /** That line's angle above the horizontal. */
  corrected_elevation_deg: number | null;
  latitude: number | null;
  longitude: number | null;
  /** Above mean sea level. */
  height_m: number | null;
  /** Whose errors were used: the tracked beam's or the ray's. */
  source: 'beam' | 'ray' | null;
  /** The worst of the cells around the plot, or `outside` the table, or `invalid` if no radar could measure it. */
  quality: Quality | 'outside' | 'invalid';
}

export const CORRECTED_COLUMNS = [
  'corrected_range_m',
  'corrected_elevation_deg',
  'latitude',
  'longitude',
  'height_m',
  'source',
  'quality',
] as const satisfies readonly (keyof CorrectedPlot)[];

/** The metres in one unit of each column that can give the range. */
export const RANGE_UNITS_M = { range_m: 1, range_km: 1000, range_nm: 1852, echo_time_ms: apparentRangeM(1) };
export type RangeColumn = keyof typeof RANGE_UNITS_M;
export const RANGE_COLUMNS = Object.keys(RANGE_UNITS_M) as RangeColumn[];

export function rangeOf(plot: Plot): number {
  const ranges: Partial<Record<RangeColumn, unknown>> = plot;
  for (const column of RANGE_COLUMNS) {
    const value = ranges[column];
    if (typeof value === 'number') return value * RANGE_UNITS_M[column];
  }
  return NaN;
}

/** Why no radar could have measured this, if that is so. */
export function faultOf(azimuthDeg: number, elevationDeg: number, rangeM: number): string | undefined {
  if (!Number.isFinite(azimuthDeg) || azimuthDeg < -360 || azimuthDeg > 720) {
    return `${azimuthDeg} is not an azimuth in degrees.`;
  }
  if (!Number.isFinite(elevationDeg) || Math.abs(elevationDeg) > 90) {
    return `${elevationDeg} is not an elevation in degrees.`;
  }
  return Number.isFinite(rangeM) && rangeM >= 0 ? undefined : 'The range is not a distance of zero or more.';
}

export function uncorrected(quality: CorrectedPlot['quality']): CorrectedPlot {
  return {
    corrected_range_m: null,
    corrected_elevation_deg: null,
    latitude: null,
    longitude: null,
    height_m: null,
    source: null,
    quality,
  };
}
