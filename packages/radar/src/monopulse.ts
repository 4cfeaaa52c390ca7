/*
 * How a monopulse radar reads elevation. Beside the antenna's own (sum) pattern it has a difference pattern, which is
 * that pattern times (sin θ − sin θ₀), with θ₀ the boresight. The real part of the difference field over the sum field
 * is then sin(apparent elevation) − sin θ₀. That holds in multipath and in ducts, where there is no one ray to trace.
 */
import { complex, DEG_PER_RAD, RAD_PER_DEG, type Complex } from '@anaprop/core';
import type { Source } from '@anaprop/propagation';
import { spreadingM2 } from './power.ts';
import type { PlanePoint, Radial } from './radial.ts';

/** Below this (−60 dB one way, so −120 dB in the echo) a ratio of two fields means nothing. */
const WEAKEST_POWER = 1e-6;

const boresightSine = (radial: Radial) => Math.sin(radial.elevationDeg * RAD_PER_DEG);

export function differenceSource(radial: Radial, sum: Source): Source {
  const sine = boresightSine(radial);
  return {
    ...sum,
    amplitude: (elevationRad) => complex.scale(sum.amplitude(elevationRad), Math.sin(elevationRad) - sine),
  };
}

/** The apparent elevation of a target from the two fields at it, or undefined where the radar can read none. */
export function monopulseElevationDeg(
  radial: Radial,
  target: PlanePoint,
  sum: Complex,
  difference: Complex,
): number | undefined {
  const power = (sum.re * sum.re + sum.im * sum.im) * spreadingM2(radial, target);
  const sine = boresightSine(radial) + complex.div(difference, sum).re;
  return power >= WEAKEST_POWER && Math.abs(sine) <= 1 ? Math.asin(sine) * DEG_PER_RAD : undefined;
}
