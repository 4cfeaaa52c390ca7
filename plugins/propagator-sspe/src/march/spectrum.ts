/* A grid's spectrum. Its band may be centred far from 0, and each bin stands for its alias within that band. */
import { PASSBAND, taper } from '../band.ts';
import type { ComplexArray } from '../engine/engine.ts';

/** Of the values that differ from one by whole periods, the nearest to a centre. */
export function aliasNear(value: number, centre: number, period: number): number {
  return value - period * Math.floor((value - centre) / period + 0.5);
}

/** Writes each place's wavenumber, given the band's centre in bins and the wavenumber of one bin. */
export function listWaves(bins: Int32Array, centre: number, perBin: number, out: Float64Array): void {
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
