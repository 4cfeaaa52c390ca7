import type { Place } from '@anaprop/core';
import type { Surface } from './boundary.ts';

/** The ground along one radial, as plain data. It is linear between points, and level after the last. */
export interface TerrainProfile {
  /** Ascending from 0, at any spacing. Every crest has a point of its own. */
  readonly rangesM: Float64Array;
  readonly heightsM: Float64Array;
  /** The surface from each point to the next. The last one continues beyond the last point. */
  readonly surfaces: readonly Surface[];
}

export interface GroundSample {
  /** The height of the surface, which for sea is 0. */
  readonly heightM: number;
  readonly surface: Surface;
}

/** The ground about one radar, as the host derives it from a plugin's `TerrainModel`. */
export interface Terrain {
  /** The profile from the radar to `reachM`. It throws an InputError where the ground is not known. */
  along(azimuthDeg: number, reachM: number): Promise<TerrainProfile>;
  /** The ground at exactly these ranges. It throws an InputError where the ground is not known. */
  at(azimuthDeg: number, rangesM: readonly number[]): Promise<GroundSample[]>;
  /** The ground at any places, for drawing a map: null where it is not known. */
  survey(places: readonly Place[]): Promise<(GroundSample | null)[]>;
  /** Releases open files. */
  close(): Promise<void>;
}
