/* Samples the profile of M at a grid's points, with a triangular average over height (plan/smoothing.ts). */
import { intervalOf } from 'anaprop/plugin';
import { fillCubic } from '../engine/cubic.ts';
import type { Smoothing } from '../plan/smoothing.ts';
import type { Grid } from '../plan/grids.ts';

/** No average is narrower than this, so that a layer thinner than the grid still counts for what it is. */
const NARROWEST_SPACINGS = 0.5;
/**
 * Points are sampled in blocks of this many, across which the average's width is linear. Every grid is whole blocks.
 */
const BLOCK = 64;
/** A wide average changes slowly, so it is computed only at every so many points, and interpolated by a cubic. */
const STRIDE = 8;

/** A piecewise-linear profile with its second integral, which gives any triangular average in three look-ups. */
class Averager {
  private readonly heightsM: number[];
  private readonly values: number[];
  private readonly slopes: number[] = [];
  private readonly firstIntegrals = [0];
  private readonly secondIntegrals = [0];
  /** The layers in which the last look-ups ended. The next search starts from them. */
  private low = 0;
  private middle = 0;
  private high = 0;

  constructor(levelsM: Float64Array, mUnits: Float64Array, reference: number, bottomM: number, topM: number) {
    // The profile is level beyond its ends.
    const [first, last] = [intervalOf(levelsM, bottomM), intervalOf(levelsM, topM) + 1];
    this.heightsM = [Math.min(bottomM, levelsM[first]!) - 1];
    this.values = [mUnits[first]! - reference];
    for (let level = first; level <= last; level++) this.extend(levelsM[level]!, mUnits[level]! - reference);
    this.extend(Math.max(topM, levelsM[last]!) + 1, mUnits[last]! - reference);
  }

  average(heightM: number, widthM: number): number {
    const { heightsM } = this;
    const middle = (this.middle = this.layerOf(heightM, this.middle));
    if (heightM - widthM >= heightsM[middle]! && heightM + widthM <= heightsM[middle + 1]!) {
      return this.values[middle]! + this.slopes[middle]! * (heightM - heightsM[middle]!);
    }
    this.low = this.layerOf(heightM - widthM, this.low);
    this.high = this.layerOf(heightM + widthM, this.high);
    const ends = this.integral(this.low, heightM - widthM) + this.integral(this.high, heightM + widthM);
    return (ends - 2 * this.integral(middle, heightM)) / (widthM * widthM);
  }

  private extend(heightM: number, value: number): void {
    const layer = this.slopes.length;
    const thicknessM = heightM - this.heightsM[layer]!;
    this.slopes.push((value - this.values[layer]!) / thicknessM);
    this.firstIntegrals.push(this.firstIntegrals[layer]! + ((this.values[layer]! + value) * thicknessM) / 2);
    this.secondIntegrals.push(this.integral(layer, heightM));
    this.heightsM.push(heightM);
    this.values.push(value);
  }

  private layerOf(heightM: number, near: number): number {
    const { heightsM } = this;
    while (near > 0 && heightsM[near]! > heightM) near--;
    while (near + 2 < heightsM.length && heightsM[near + 1]! <= heightM) near++;
    return near;
  }

  private integral(layer: number, heightM: number): number {
    const upM = heightM - this.heightsM[layer]!;
    const curved = this.values[layer]! / 2 + (upM * this.slopes[layer]!) / 6;
    return this.secondIntegrals[layer]! + upM * (this.firstIntegrals[layer]! + upM * curved);
  }
}

/** Writes M less a reference at each point, averaged over the smoothing's width. */
export function sampleProfile(
  out: Float64Array,
  grid: Grid,
  levelsM: Float64Array,
  mUnits: Float64Array,
  reference: number,
  smoothing: Smoothing,
): void {
  const { bottomM, spacingM, points } = grid;
  const widthAtM = (point: number) =>
    Math.max(smoothing.halfWidthM(bottomM + point * spacingM), NARROWEST_SPACINGS * spacingM);
  const marginM = widthAtM(points + BLOCK) + widthAtM(0) + 2 * STRIDE * spacingM;
  const profile = new Averager(levelsM, mUnits, reference, bottomM - marginM, bottomM + points * spacingM + marginM);

  for (let start = 0, widthM = widthAtM(0); start < points; start += BLOCK) {
    const nextWidthM = widthAtM(start + BLOCK);
    const sample = widthM >= 2 * STRIDE * spacingM ? sampleByStrides : sampleEach;
    sample(out, start, profile, bottomM + start * spacingM, spacingM, widthM, (nextWidthM - widthM) / BLOCK);
    widthM = nextWidthM;
  }

  // The average at a point on the lowest ground should cover only the air above it. Its lower half was the value at the
  // very surface, which is far greater in an evaporation duct, so that half is removed. This matters where the field
  // does not vanish at the ground, as on a rough sea.
  const floor = Math.round((levelsM[0]! - bottomM) / spacingM);
  if (floor >= 0 && floor < points && Math.abs(bottomM + floor * spacingM - levelsM[0]!) < 1e-3 * spacingM) {
    out[floor] = 2 * out[floor]! - (mUnits[0]! - reference);
  }
}

function sampleEach(
  out: Float64Array,
  start: number,
  profile: Averager,
  fromM: number,
  spacingM: number,
  widthM: number,
  growthM: number,
): void {
  for (let point = 0; point < BLOCK; point++)
    out[start + point] = profile.average(fromM + point * spacingM, widthM + point * growthM);
}

/** Lagrange's cubic through four strides' values. */
function sampleByStrides(
  out: Float64Array,
  start: number,
  profile: Averager,
  fromM: number,
  spacingM: number,
  widthM: number,
  growthM: number,
): void {
  let before = profile.average(fromM - STRIDE * spacingM, widthM - STRIDE * growthM);
  let here = profile.average(fromM, widthM);
  let next = profile.average(fromM + STRIDE * spacingM, widthM + STRIDE * growthM);
  for (let first = 0; first < BLOCK; first += STRIDE) {
    const after = profile.average(fromM + (first + 2 * STRIDE) * spacingM, widthM + (first + 2 * STRIDE) * growthM);
    fillCubic(out, start + first, STRIDE, before, here, next, after);
    before = here;
    here = next;
    next = after;
  }
}
