/*
 * The band of a grid is the range of vertical wavenumbers that it can carry: with a spacing of Δx, those within π/Δx of
 * a centre. The outer part of the band is tapered away at every step. This anti-aliasing filter also limits how far one
 * step can move the field up or down.
 */
import { complex, type Complex } from 'anaprop/plugin';
import type { ComplexArray } from './engine/engine.ts';

/** The share of the band that passes untouched. */
export const PASSBAND = 0.7;
/** The taper is the integral of a Gaussian, cut this many standard deviations to each side. */
export const FADE_SIGMAS = 4.5;
/** The Gaussian's standard deviation, in radians of phase per point. */
const SIGMA_RAD = (Math.PI * (1 - PASSBAND)) / (2 * FADE_SIGMAS);
/** The taper's impulse response spreads a point over this many points to each side, where it has fallen below 10⁻⁷. */
export const SMEAR_POINTS = 48;
/**
 * The steepest ground that is treated as a tilted mirror, as k·slope over half the band's width. Ground along which a
 * wave has the wavenumber p₀ reflects p into 2·p₀ − p. Up to this limit, no reflected wave aliases into the passband.
 */
export const STEEPEST_TILT = (1 - PASSBAND) / 2;
/**
 * The steepest slope that is treated as a tilted mirror on any grid, since that formula holds only for small angles.
 */
export const STEEPEST_FACET = 0.1;
/** The sine of the steepest wave in any band (68°). A vertical wave would move without limit in one step. */
export const STEEPEST_SINE = 0.93;

const TABLE_STEPS = 4096;
const FADE = fadeTable();

/** The integral of the Gaussian from each step to the end, as a share of the whole. */
function fadeTable(): Float64Array {
  const sums = new Float64Array(TABLE_STEPS + 2);
  for (let step = TABLE_STEPS - 1; step >= 0; step--)
    sums[step] = sums[step + 1]! + Math.exp(-((FADE_SIGMAS * ((2 * step + 1) / TABLE_STEPS - 1)) ** 2) / 2);
  return sums.map((sum) => sum / sums[0]!);
}

/** A smooth fall from 1 at a share of 0 or less, to 0 at a share of 1 or more. */
export function fade(share: number): number {
  if (share <= 0) return 1;
  if (share >= 1) return 0;
  const position = share * TABLE_STEPS;
  const step = position | 0;
  return FADE[step]! + (position - step) * (FADE[step + 1]! - FADE[step]!);
}

const PER_TAPERED_SHARE = 1 / (1 - PASSBAND);

/** The filter's gain for a wave that lies a share of the way from the band's centre (0) to its edge (1). */
export function taper(share: number): number {
  return fade((share - PASSBAND) * PER_TAPERED_SHARE);
}

/**
 * The band-limited field at a position between its points, for a band centred on so many radians per point. The weights
 * are the taper's Fourier transform: a sinc times a Gaussian. Both follow from point to point by a recurrence.
 */
export function interpolateInBand({ re, im }: ComplexArray, position: number, centreRad: number): Complex {
  const cutoff = (1 + PASSBAND) / 2;
  const first = Math.max(Math.ceil(position - SMEAR_POINTS), 0);
  const last = Math.min(Math.floor(position + SMEAR_POINTS), re.length - 1);
  const farthest = position - first;
  let { re: cosine, im: sine } = complex.polar(1, Math.PI * cutoff * farthest);
  let { re: turnRe, im: turnIm } = complex.polar(Math.exp(-((SIGMA_RAD * farthest) ** 2) / 2), centreRad * farthest);
  let { re: stepRe, im: stepIm } = complex.polar(Math.exp(SIGMA_RAD ** 2 * (farthest - 0.5)), -centreRad);
  const { re: cutoffCosine, im: cutoffSine } = complex.polar(1, -Math.PI * cutoff);
  const narrowing = Math.exp(-(SIGMA_RAD ** 2));

  let sumRe = 0;
  let sumIm = 0;
  for (let point = first; point <= last; point++) {
    const distance = position - point;
    const sinc = Math.abs(distance) < 1e-5 ? cutoff : sine / (Math.PI * distance);
    sumRe += sinc * (turnRe * re[point]! - turnIm * im[point]!);
    sumIm += sinc * (turnRe * im[point]! + turnIm * re[point]!);

    const nextCosine = cosine * cutoffCosine - sine * cutoffSine;
    sine = cosine * cutoffSine + sine * cutoffCosine;
    cosine = nextCosine;
    const nextTurnRe = turnRe * stepRe - turnIm * stepIm;
    turnIm = turnRe * stepIm + turnIm * stepRe;
    turnRe = nextTurnRe;
    stepRe *= narrowing;
    stepIm *= narrowing;
  }
  return complex.of(sumRe, sumIm);
}

/** The slope of a wave, from the sine of its angle. A wave steeper than any band is taken at that limit. */
export function tangentOf(sine: number): number {
  const held = Math.min(sine, STEEPEST_SINE);
  return held / Math.sqrt(1 - held * held);
}
