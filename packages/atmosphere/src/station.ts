import type { Place } from '@anaprop/core';
import type { WeatherProfile } from './model.ts';

/** One station's sounding, as the host has read and checked it. */
export interface Station extends Place {
  readonly id: string;
  /** Where it came from. */
  readonly file: string;
  /** The launch, in ISO 8601 UTC, where the file gives it. */
  readonly time?: string;
  /** Refractivity from 500 m below sea level to 200 km, linear between these heights. */
  readonly heightsM: Float64Array;
  readonly nUnits: Float64Array;
  /** The span that was measured. Beyond it the profile is extended. */
  readonly measuredBottomM: number;
  readonly measuredTopM: number;
  /** What the sonde measured. A file that gives only N or M has none. */
  readonly weather?: WeatherProfile;
}
