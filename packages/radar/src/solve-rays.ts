/* The rows of errors.csv without a field: all the elevations of one azimuth at once, since they share its air. */
import type { RefractivitySection } from '@anaprop/atmosphere';
import type { ComputedRow } from '@anaprop/result';
import { traceAzimuth } from './boresight-ray.ts';
import { rayOnlyRow, uncertaintyAlong } from './error-row.ts';
import type { Radial } from './radial.ts';
import { spreadsAlong } from './spread.ts';

export interface RaysOptions {
  readonly elevationsDeg: readonly number[];
  readonly echoTimesMs: readonly number[];
  /** The air with each station left out in turn, for the spread columns. */
  readonly leftOut?: readonly RefractivitySection[];
}

/** For each elevation, a row for each echo time. The radial's own elevation is not used. */
export function solveRays(along: Radial, { elevationsDeg, echoTimesMs, leftOut = [] }: RaysOptions): ComputedRow[][] {
  const spreads = leftOut.length > 0 ? spreadsAlong(along, leftOut, elevationsDeg, echoTimesMs) : undefined;
  const uncertainty = uncertaintyAlong(along);
  return traceAzimuth(along, elevationsDeg, echoTimesMs).map((rays, elevation) => {
    const radial = { ...along, elevationDeg: elevationsDeg[elevation]! };
    return rays.map((ray, time) => {
      const row = rayOnlyRow(radial, ray, uncertainty);
      if (!spreads) return row;
      const spread = ray.quality === 'blocked' ? undefined : spreads[elevation]![time];
      row.slant_range_spread_m = spread?.slant_range_spread_m ?? null;
      row.elevation_spread_deg = spread?.elevation_spread_deg ?? null;
      return row;
    });
  });
}
