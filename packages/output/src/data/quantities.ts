import type { NumberColumn } from '@anaprop/result';

/** What each column means, in the attributes of the CF conventions. */
export const QUANTITIES = {
  azimuth_deg: { units: 'degree', long_name: 'azimuth, clockwise from true north' },
  elevation_deg: { units: 'degree', long_name: 'elevation of the boresight' },
  echo_time_ms: { units: 'ms', long_name: 'round-trip time of the echo' },
  apparent_range_m: { units: 'm', long_name: 'slant range that the radar reads from the echo time' },
  slant_range_error_m: { units: 'm', long_name: 'slant range error of the beam, true minus apparent' },
  elevation_error_deg: { units: 'degree', long_name: 'elevation error of the beam, true minus apparent' },
  height_error_m: { units: 'm', long_name: 'height error of the beam, true minus apparent' },
  ground_range_m: { units: 'm', long_name: 'true range along the ground' },
  height_m: { units: 'm', long_name: 'true height', standard_name: 'height_above_mean_sea_level' },
  latitude: { units: 'degrees_north', long_name: 'true latitude on WGS 84', standard_name: 'latitude' },
  longitude: { units: 'degrees_east', long_name: 'true longitude on WGS 84', standard_name: 'longitude' },
  loss_db: { units: 'dB', long_name: 'one-way path loss on the beam' },
  ray_slant_range_error_m: { units: 'm', long_name: 'slant range error of the ray, true minus apparent' },
  ray_elevation_error_deg: { units: 'degree', long_name: 'elevation error of the ray, true minus apparent' },
  slant_range_spread_m: {
    units: 'm',
    long_name: 'spread of the slant range error, with each station left out in turn',
  },
  elevation_spread_deg: {
    units: 'degree',
    long_name: 'spread of the elevation error, with each station left out in turn',
  },
} as const satisfies Record<NumberColumn, { units: string; long_name: string; standard_name?: string }>;

/** A stored code is an index into these. They are part of the files' format, so their order never changes. */
export const QUALITY_FLAGS = ['blocked', 'trapped', 'reflected', 'distorted', 'clear'] as const;
