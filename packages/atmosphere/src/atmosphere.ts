import type { Place } from '@anaprop/core';
import type { RefractivitySection } from './section.ts';

/** A station's sounding as it is used, extended to the whole column. */
export interface Station extends Place {
  readonly id: string;
  readonly file: string;
  /** The launch, in ISO 8601 UTC, where the file gives it. */
  readonly time?: string;
  readonly heightsM: Float64Array;
  readonly nUnits: Float64Array;
  /** The span that was measured. Beyond it the profile is extended. */
  readonly measuredBottomM: number;
  readonly measuredTopM: number;
}

/** The air over the whole map, from below sea level to above any beam. */
export interface Atmosphere {
  /** Empty where the air is given by a formula. */
  readonly stations: readonly Station[];
  nUnitsAt(place: Place, heightM: number): number;
  /** The section along a geodesic, from its origin to `reachM` or a little beyond. */
  along(origin: Place, azimuthDeg: number, reachM: number): RefractivitySection;
  /** The same air, interpolated as if one station had not reported. Its sections share this one's arrays. */
  without(stationId: string): Atmosphere;
}
