/*
 * A grid's spectrum. Bin b is the wave that makes b whole turns across the grid. The engine's FFT leaves the bins out of
 * order, and a `place` is an index into its output. The band may be centred far from 0, so each place stands for the one
 * of its aliases that lies within the band.
 */
import { PASSBAND, taper } from '../band.ts';
import { copy } from '../engine/arrays.ts';
import type { ComplexArray, Engine } from '../engine/engine.ts';

/** The remainder from 0 up, whatever the sign of the bin. The `| 0` tells V8 that it is an integer. */
const wrap = (bin: number, points: number) => (bin - points * Math.floor(bin / points)) | 0;

export class Spectrum {
  /** The band's bins run from this one up. */
  readonly lowestBin: number;
  readonly #places: Int32Array;

  constructor(
    engine: Engine,
    readonly points: number,
    centreBin: number,
  ) {
    this.lowestBin = Math.ceil(centreBin - points / 2);
    this.#places = engine.placesOfBins(points);
  }

  placeOf(bin: number): number {
    return this.#places[wrap(bin, this.points)]!;
  }

  /** Writes each place's wavenumber, given that of bin 1. */
  listWavenumbers(perBin: number, out: Float64Array): void {
    const { points, lowestBin } = this;
    const places = this.#places;
    for (let step = 0, alias = wrap(lowestBin, points); step < points; step++, alias++) {
      if (alias === points) alias = 0;
      out[places[alias]!] = perBin * (lowestBin + step);
    }
  }

  /** Multiplies some factors by the taper of a band, which need not be this spectrum's own. */
  applyTaper(factors: ComplexArray, centreBin: number, halfBandBins: number): void {
    const { lowestBin, points } = this;
    const firstPassed = Math.ceil(centreBin - PASSBAND * halfBandBins);
    const lastPassed = Math.floor(centreBin + PASSBAND * halfBandBins);
    this.#taperBetween(factors, lowestBin, Math.min(firstPassed, lowestBin + points), centreBin, halfBandBins);
    this.#taperBetween(factors, Math.max(lastPassed + 1, lowestBin), lowestBin + points, centreBin, halfBandBins);
  }

  #taperBetween({ re, im }: ComplexArray, firstBin: number, endBin: number, centreBin: number, halfBandBins: number) {
    const { points } = this;
    const places = this.#places;
    const perBand = 1 / halfBandBins;
    for (let step = 0, alias = wrap(firstBin, points); step < endBin - firstBin; step++, alias++) {
      if (alias === points) alias = 0;
      const kept = taper(Math.abs(firstBin + step - centreBin) * perBand);
      re[places[alias]!]! *= kept;
      im[places[alias]!]! *= kept;
    }
  }

  /**
   * For each place, the place of its bin in a spectrum of another size, in which every bin is `shiftBins` higher.
   * @param others The engine's places for that size.
   */
  placesIn(others: Int32Array, shiftBins: number): Int32Array {
    const { points, lowestBin } = this;
    const places = this.#places;
    const found = new Int32Array(points);
    let alias = wrap(lowestBin, points);
    let otherAlias = wrap(lowestBin + shiftBins, others.length);
    for (let step = 0; step < points; step++, alias++, otherAlias++) {
      if (alias === points) alias = 0;
      if (otherAlias === others.length) otherAlias = 0;
      found[places[alias]!] = others[otherAlias]!;
    }
    return found;
  }
}

/**
 * Changes the number of points of some arrays, by way of their spectra.
 * @param oldPlaces For each place of the new spectrum, the place of the old one that it takes.
 * @param factors What each place of the new spectrum is multiplied by. The old transform's scale must be in them.
 */
export function resize(
  engine: Engine,
  arrays: readonly ComplexArray[],
  oldPoints: number,
  oldPlaces: Int32Array,
  factors: ComplexArray,
): void {
  const { values: old } = engine.workspace.scratch;
  for (const array of arrays) {
    engine.forward(array, oldPoints);
    copy(array, old, oldPoints);
    gather(old, oldPlaces, array);
    engine.multiply(array, factors, oldPlaces.length);
    engine.back(array, oldPlaces.length);
  }
}

function gather({ re, im }: ComplexArray, places: Int32Array, { re: outRe, im: outIm }: ComplexArray): void {
  for (let index = 0; index < places.length; index++) {
    const place = places[index]!;
    outRe[index] = re[place]!;
    outIm[index] = im[place]!;
  }
}
