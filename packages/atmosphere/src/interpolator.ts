import type { Place } from '@anaprop/core';

/** A station as an interpolator sees it. */
export interface StationSample extends Place {
  readonly id: string;
  /** Refractivity at a series of heights in the lower troposphere, which are the same for every station. */
  readonly nUnits: Float64Array;
}

/** One weight for each station, in the order given. They sum to 1. */
export type StationWeights = (place: Place) => ArrayLike<number>;

/**
 * Spreads soundings over the map. It gives weights and not values, and the host applies them at every height:
 * radar errors come from the vertical gradient of refractivity, so interpolation must not be able to make one.
 */
export interface Interpolator {
  /** Takes one station or more. Two may be in the same place. */
  fit(stations: readonly StationSample[]): StationWeights;
}
