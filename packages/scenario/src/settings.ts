import type { Polarization } from '@anaprop/ground';

/** A number, a list, or from/to/step with both ends included. */
export type Sweep = number | number[] | { from: number; to: number; step: number };

/** A choice by `type`, with its options beside it. */
export interface Typed {
  type: string;
  [option: string]: unknown;
}

/** A scenario's keys, with the defaults filled in. */
export interface Settings {
  radar: {
    latitude: number;
    longitude: number;
    height_m: number;
    frequency_ghz: number;
    polarization: Polarization;
    antenna: Typed;
  };
  scan: { azimuth_deg: Sweep; elevation_deg: Sweep; echo_time_ms: Sweep };
  atmosphere: Typed;
  terrain: Typed;
  ground: Typed;
  propagator: Typed;
  tracker: Typed;
  earth_radius_km: number;
  plugins: string[];
}
