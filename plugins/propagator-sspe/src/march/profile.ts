/* The air's profile at a window's points. */
import { interpolate } from '@anaprop/core';
import type { Smoothing } from '../plan/smoothing.ts';
import type { Window } from '../plan/windows.ts';

/** The smoothing's width is worked out at every so many points, and is linear between. */
const WIDTH_STRIDE = 64;
const NARROWEST_SPACINGS = 0.5;

/** A piecewise-linear profile with its second integral, which gives any triangular average in three look-ups. */
class Integrals {
  readonly heightsM: Float64Array;
  readonly values: Float64Array;
  readonly slopes: Float64Array;
  readonly #first: Float64Array;
  readonly #second: Float64Array;

  constructor(levelsM: Float64Array, mUnits: Float64Array, reference: number, bottomM: number, topM: number) {
    const within = levelsM.filter((heightM) => heightM > bottomM && heightM < topM);
    this.heightsM = Float64Array.from([bottomM, ...within, topM]);
    this.values = this.heightsM.map((heightM) => interpolate(levelsM, mUnits, heightM) - reference);
    const count = this.heightsM.length;
    [this.slopes, this.#first, this.#second] = [
      new Float64Array(count),
      new Float64Array(count),
      new Float64Array(count),
    ];
    for (let layer = 0; layer + 1 < count; layer++) {
      const thicknessM = this.heightsM[layer + 1]! - this.heightsM[layer]!;
      this.slopes[layer] = (this.values[layer + 1]! - this.values[layer]!) / thicknessM;
      this.#first[layer + 1] = this.#first[layer]! + ((this.values[layer]! + this.values[layer + 1]!) * thicknessM) / 2;
      this.#second[layer + 1] = this.second(layer, this.heightsM[layer + 1]!);
    }
  }

  /** The layer that holds a height, searching from one that is near it. */
  layerOf(heightM: number, near: number): number {
    const { heightsM } = this;
    while (near > 0 && heightsM[near]! > heightM) near--;
    while (near + 2 < heightsM.length && heightsM[near + 1]! <= heightM) near++;
    return near;
  }

  second(layer: number, heightM: number): number {
    const upM = heightM - this.heightsM[layer]!;
    return (
      this.#second[layer]! +
      upM * (this.#first[layer]! + upM * (this.values[layer]! / 2 + (upM * this.slopes[layer]!) / 6))
    );
  }
}

/**
 * Writes M less a reference at each point, averaged over the smoothing's width and over no less than half a spacing, so
 * that a layer thinner than the grid still counts for what it is.
 */
export function sampleProfile(
  out: Float64Array,
  window: Window,
  levelsM: Float64Array,
  mUnits: Float64Array,
  reference: number,
  smoothing: Smoothing,
): void {
  const { bottomM, spacingM, points } = window;
  const widthAtM = (point: number) =>
    Math.max(smoothing.halfWidthM(bottomM + point * spacingM), NARROWEST_SPACINGS * spacingM);
  const marginM = widthAtM(points + WIDTH_STRIDE) + widthAtM(0);
  const profile = new Integrals(levelsM, mUnits, reference, bottomM - marginM, bottomM + points * spacingM + marginM);
  const { heightsM, values, slopes } = profile;

  let [low, middle, high, nextWidthM] = [0, 0, 0, widthAtM(0)];
  for (let start = 0; start < points; start += WIDTH_STRIDE) {
    const firstWidthM = nextWidthM;
    nextWidthM = widthAtM(start + WIDTH_STRIDE);
    const growthM = (nextWidthM - firstWidthM) / WIDTH_STRIDE;
    for (let point = start; point < start + WIDTH_STRIDE; point++) {
      const heightM = bottomM + point * spacingM;
      const widthM = firstWidthM + growthM * (point - start);
      while (heightsM[middle + 1]! <= heightM) middle++;
      if (heightM - widthM >= heightsM[middle]! && heightM + widthM <= heightsM[middle + 1]!) {
        out[point] = values[middle]! + slopes[middle]! * (heightM - heightsM[middle]!);
        continue;
      }
      low = profile.layerOf(heightM - widthM, low);
      high = profile.layerOf(heightM + widthM, high);
      const bend =
        profile.second(low, heightM - widthM) -
        2 * profile.second(middle, heightM) +
        profile.second(high, heightM + widthM);
      out[point] = bend / (widthM * widthM);
    }
  }
}
