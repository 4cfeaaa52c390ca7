import type { Quality } from '@anaprop/result';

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
  /**
   * What the ray met on its way, or why there is no answer: the plot is `outside` the result's scan, its target is
   * `below_horizon`, it has `no_height` and no elevation, or it is `invalid` because no radar could measure it.
   */
  quality: Quality | 'outside' | 'below_horizon' | 'no_height' | 'invalid';
  /**
   * One standard deviation of `height_m`, from the air and, where a result has it, multipath. It is null for a plot
   * that brought its own height, and with a result that has no uncertainty. Every corrector sets it.
   */
  height_uncertainty_m?: number | null;
}

export const CORRECTED_COLUMNS = [
  'corrected_range_m',
  'corrected_elevation_deg',
  'latitude',
  'longitude',
  'height_m',
  'source',
  'quality',
  'height_uncertainty_m',
] as const satisfies readonly (keyof CorrectedPlot)[];

export function uncorrected(quality: CorrectedPlot['quality']): CorrectedPlot {
  return {
    corrected_range_m: null,
    corrected_elevation_deg: null,
    latitude: null,
    longitude: null,
    height_m: null,
    source: null,
    quality,
    height_uncertainty_m: null,
  };
}
