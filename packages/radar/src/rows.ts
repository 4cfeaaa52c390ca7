/* The rows of the tables that a radial gives, under their column names. A value that does not exist is null. */

/** How far a cell can be trusted, from worst to best. A cell takes the first that applies. */
export const QUALITIES = ['blocked', 'trapped', 'reflected', 'distorted', 'clear'] as const;
export type Quality = (typeof QUALITIES)[number];

/** A row of errors.csv. Errors are true minus apparent. The `ray_` columns are the ray's, and the rest the beam's. */
export interface ErrorRow {
  azimuth_deg: number;
  elevation_deg: number;
  echo_time_ms: number;
  apparent_range_m: number;
  slant_range_error_m: number | null;
  elevation_error_deg: number | null;
  height_error_m: number | null;
  ground_range_m: number | null;
  height_m: number | null;
  latitude: number | null;
  longitude: number | null;
  loss_db: number | null;
  ray_slant_range_error_m: number | null;
  ray_elevation_error_deg: number | null;
  quality: Quality;
  /** Present with three stations or more. */
  slant_range_spread_m?: number | null;
  elevation_spread_deg?: number | null;
}

export interface LossRow {
  range_m: number;
  height_m: number;
  loss_db: number | null;
  propagation_factor_db: number | null;
}

export interface TargetRow {
  range_m: number;
  height_m: number;
  apparent_range_m: number | null;
  apparent_elevation_deg: number | null;
  slant_range_error_m: number | null;
  elevation_error_deg: number | null;
  loss_db: number | null;
}

/** What the boresight's ray gives at one echo time. Its errors are null once it is blocked. */
export interface RayRow {
  echo_time_ms: number;
  slant_range_error_m: number | null;
  elevation_error_deg: number | null;
  ground_range_m: number | null;
  height_m: number | null;
  quality: Exclude<Quality, 'distorted'>;
}
