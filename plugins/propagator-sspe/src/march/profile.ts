/* Samples the profile of M at a grid's points, with a triangular average over height (plan/smoothing.ts). */
import { intervalOf } from 'anaprop/plugin';
import { fillCubics } from '../engine/cubic.ts';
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

/** Evenly spaced heights, with the width of the average at the first and its growth from each to the next. */
interface Run {
  readonly fromM: number;
  readonly spacingM: number;
  readonly widthM: number;
  readonly growthM: number;
}

/** The layer that holds a height. It is searched for from one nearby. */
function layerOf(heightsM: readonly number[], heightM: number, near: number): number {
  while (near > 0 && heightsM[near]! > heightM) near--;
  while (near + 2 < heightsM.length && heightsM[near + 1]! <= heightM) near++;
  return near;
}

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

  /** Writes the averages at some evenly spaced heights. */
  writeAverages(out: Float64Array, first: number, count: number, { fromM, spacingM, widthM, growthM }: Run): void {
    const { heightsM, values, slopes } = this;
    let { low, middle, high } = this;
    for (let index = 0; index < count; index++) {
      const heightM = fromM + index * spacingM;
      const halfM = widthM + index * growthM;
      middle = layerOf(heightsM, heightM, middle);
      if (heightM - halfM >= heightsM[middle]! && heightM + halfM <= heightsM[middle + 1]!) {
        out[first + index] = values[middle]! + slopes[middle]! * (heightM - heightsM[middle]!);
        continue;
      }
      low = layerOf(heightsM, heightM - halfM, low);
      high = layerOf(heightsM, heightM + halfM, high);
      const ends = this.integral(low, heightM - halfM) + this.integral(high, heightM + halfM);
      out[first + index] = (ends - 2 * this.integral(middle, heightM)) / (halfM * halfM);
    }
    this.low = low;
    this.middle = middle;
    this.high = high;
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

  private integral(layer: number, heightM: number): number {
    const upM = heightM - this.heightsM[layer]!;
    const curved = this.values[layer]! * 0.5 + upM * this.slopes[layer]! * (1 / 6);
    return this.secondIntegrals[layer]! + upM * (this.firstIntegrals[layer]! + upM * curved);
  }
}

function widthAtM({ bottomM, spacingM }: Grid, smoothing: Smoothing, point: number): number {
  return Math.max(smoothing.halfWidthM(bottomM + point * spacingM), NARROWEST_SPACINGS * spacingM);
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
  const marginM = widthAtM(grid, smoothing, points + BLOCK) + widthAtM(grid, smoothing, 0) + 2 * STRIDE * spacingM;
  const profile = new Averager(levelsM, mUnits, reference, bottomM - marginM, bottomM + points * spacingM + marginM);

  for (let start = 0, widthM = widthAtM(grid, smoothing, 0); start < points; start += BLOCK) {
    const nextWidthM = widthAtM(grid, smoothing, start + BLOCK);
    const run = { fromM: bottomM + start * spacingM, spacingM, widthM, growthM: (nextWidthM - widthM) / BLOCK };
    if (widthM >= 2 * STRIDE * spacingM) sampleByStrides(out, start, profile, run);
    else profile.writeAverages(out, start, BLOCK, run);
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

/** A block's averages at each stride, from one stride before it to one after its end. */
const STRIDES = new Float64Array(BLOCK / STRIDE + 3);

function sampleByStrides(out: Float64Array, start: number, profile: Averager, run: Run): void {
  const [spacingM, growthM] = [STRIDE * run.spacingM, STRIDE * run.growthM];
  const strides = { fromM: run.fromM - spacingM, spacingM, widthM: run.widthM - growthM, growthM };
  profile.writeAverages(STRIDES, 0, STRIDES.length, strides);
  fillCubics(out, STRIDES, STRIDE, BLOCK, start);
}
