import type { RefractivitySection } from '@anaprop/atmosphere';
import type { ErrorRow, SpreadColumn } from '@anaprop/result';
import { traceAzimuth } from './boresight-ray.ts';
import type { Radial } from './radial.ts';

type Spread = Pick<ErrorRow, SpreadColumn>;

/** The jackknife's standard error, √((n − 1)/n·Σ(xᵢ − x̄)²), or null with fewer than two values. */
function jackknife(values: readonly (number | null)[]): number | null {
  const present = values.filter((value) => value !== null);
  if (present.length < 2) return null;
  const mean = present.reduce((sum, value) => sum + value, 0) / present.length;
  const squares = present.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return Math.sqrt((squares * (present.length - 1)) / present.length);
}

/** How much the ray's errors depend on any one station, for each elevation along a radial's azimuth and each echo time. */
export function spreadsAlong(
  along: Radial,
  leftOut: readonly RefractivitySection[],
  elevationsDeg: readonly number[],
  echoTimesMs: readonly number[],
): Spread[][] {
  const traces = leftOut.map((refractivity) => traceAzimuth({ ...along, refractivity }, elevationsDeg, echoTimesMs));
  return elevationsDeg.map((_, elevation) =>
    echoTimesMs.map((_, time) => ({
      slant_range_spread_m: jackknife(traces.map((rays) => rays[elevation]![time]!.slant_range_error_m)),
      elevation_spread_deg: jackknife(traces.map((rays) => rays[elevation]![time]!.elevation_error_deg)),
    })),
  );
}

/** The same for the radial's own elevation. */
export function spreads(
  radial: Radial,
  leftOut: readonly RefractivitySection[],
  echoTimesMs: readonly number[],
): Spread[] {
  return spreadsAlong(radial, leftOut, [radial.elevationDeg], echoTimesMs)[0]!;
}
