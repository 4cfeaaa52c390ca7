/* The rows of the tables that a radial gives, under their column names. A value that does not exist is null. */
import type { Quality } from '@anaprop/result';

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
  quality: Exclude<Quality, 'distorted' | 'direct'>;
}
