/*
 * A grid of spacing Δx carries vertical wavenumbers within π/Δx of a centre. The outer part of that band is tapered
 * away at every step, so that nothing aliases, and so that a step reaches only a known distance up and down.
 */

/** The share of the band that passes untouched. */
export const PASSBAND = 0.7;
/** The taper is the integral of a Gaussian, cut this many standard deviations to each side. */
const TAPER_SIGMAS = 4.5;
/** The Gaussian's standard deviation, in radians of phase per point. */
const SIGMA_RAD = (Math.PI * (1 - PASSBAND)) / (2 * TAPER_SIGMAS);
/** The taper smears a point over this many to each side, at which it has fallen below 10⁻⁷. */
export const SMEAR_POINTS = 48;
/**
 * The steepest ground that is followed as a slope, as a share of the half band. A slope mirrors a wavenumber p into
 * 2·p₀ − p, and up to this no wave at all is mirrored so far as to alias back into the passband.
 */
export const STEEPEST_TILT = (1 - PASSBAND) / 2;
/** Nor is any slope followed beyond this, since that mirror is true only of small angles. */
export const STEEPEST_TREAD = 0.1;
/** The band ends short of the vertical, where a step would reach without limit. */
export const STEEPEST_SINE = 0.93;

const TABLE_STEPS = 4096;
const FALL = new Float64Array(TABLE_STEPS + 2);
for (let step = TABLE_STEPS - 1; step >= 0; step--) {
  FALL[step] = FALL[step + 1]! + Math.exp(-((TAPER_SIGMAS * ((2 * step + 1) / TABLE_STEPS - 1)) ** 2) / 2);
}
const FULL = FALL[0]!;

/** What is kept of a wave that lies a share of the way from the band's centre to its edge. */
export function taper(share: number): number {
  if (share <= PASSBAND) return 1;
  if (share >= 1) return 0;
  const position = ((share - PASSBAND) / (1 - PASSBAND)) * TABLE_STEPS;
  const step = Math.floor(position);
  return (FALL[step]! + (position - step) * (FALL[step + 1]! - FALL[step]!)) / FULL;
}

/** The taper's Fourier transform: the weight of a sample so many points from where the field is wanted. */
export function interpolationWeight(points: number): number {
  const cutoff = (1 + PASSBAND) / 2;
  const sinc = Math.abs(points) < 1e-9 ? cutoff : Math.sin(Math.PI * cutoff * points) / (Math.PI * points);
  return sinc * Math.exp(-((SIGMA_RAD * points) ** 2) / 2);
}

export function tangentOf(sine: number): number {
  const held = Math.min(sine, STEEPEST_SINE);
  return held / Math.sqrt(1 - held * held);
}
