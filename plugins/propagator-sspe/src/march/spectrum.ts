/*
 * Helpers for a grid's spectrum. The engine's FFT leaves the bins out of order: a `place` is an index into its output,
 * and `engine.bins` says which bin is at each place. The band may be centred far from 0, so each bin stands for its
 * alias within the band.
 */
import { PASSBAND, taper } from '../band.ts';
import type { ComplexArray } from '../engine/engine.ts';

/** Of the values that differ from one by whole periods, the nearest to a centre. */
export function aliasNear(value: number, centre: number, period: number): number {
  return value - period * Math.floor((value - centre) / period + 0.5);
}

/** Writes each place's wavenumber, given the band's centre in bins and the wavenumber of one bin. */
export function listWavenumbers(bins: Int32Array, centre: number, perBin: number, out: Float64Array): void {
  const points = bins.length;
  const lowest = Math.ceil(centre - points / 2);
  const base = points * Math.floor(lowest / points);
  const split = lowest - base;
  for (let place = 0; place < points; place++) {
    const bin = bins[place]!;
    out[place] = perBin * (base + (bin < split ? bin + points : bin));
  }
}

export function applyTaper(
  { re, im }: ComplexArray,
  waves: Float64Array,
  points: number,
  centre: number,
  halfBand: number,
): void {
  const perBand = 1 / halfBand;
  for (let place = 0; place < points; place++) {
    const share = Math.abs(waves[place]! - centre) * perBand;
    if (share <= PASSBAND) continue;
    const kept = taper(share);
    re[place]! *= kept;
    im[place]! *= kept;
  }
}

/** Puts a spectrum in the order of its bins. */
export function sortByBin({ re, im }: ComplexArray, bins: Int32Array, out: ComplexArray): void {
  const { re: outRe, im: outIm } = out;
  for (let place = 0; place < bins.length; place++) {
    outRe[bins[place]!] = re[place]!;
    outIm[bins[place]!] = im[place]!;
  }
}

/**
 * Builds a spectrum of another size from a sorted one of `from` points. `waves` gives the bin that each place takes.
 * The result is scaled for the inverse transform.
 */
export function gatherBins(
  { re, im }: ComplexArray,
  from: number,
  waves: Float64Array,
  out: ComplexArray,
  points: number,
): void {
  const { re: outRe, im: outIm } = out;
  const scale = 1 / from;
  for (let place = 0; place < points; place++) {
    const rest = (waves[place]! | 0) % from;
    const bin = rest < 0 ? rest + from : rest;
    outRe[place] = scale * re[bin]!;
    outIm[place] = scale * im[bin]!;
  }
}
