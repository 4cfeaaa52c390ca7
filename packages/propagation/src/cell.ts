/* The refractive index about a ray, as the ray moves through the medium. */
import { intervalOf } from '@anaprop/core';
import type { Medium } from './propagator.ts';

/** A medium that works out M only where it is asked. That is quicker for a few rays, which meet little of it. */
export interface LazyMedium extends Omit<Medium, 'mUnits'> {
  mUnitsAt(node: number, level: number): number;
}

export type RayMedium = Medium | LazyMedium;

/**
 * One layer of the medium between two of its ranges, in which m is bilinear. Over and under the medium, m does not
 * change with height.
 */
export class Cell {
  // Starting at NaN, and not 0, makes V8 store these as floating-point numbers from the start, which is faster.
  /** The ray's tip. Its range must never decrease. */
  rangeM = NaN;
  heightM = NaN;
  /** m at the tip, and its derivatives there. */
  index = NaN;
  perHeight = NaN;
  perRange = NaN;
  perHeightPerRange = NaN;
  bottomM = NaN;
  topM = NaN;
  endM = NaN;
  /** M at the corners. */
  private nearLow = NaN;
  private nearHigh = NaN;
  private farLow = NaN;
  private farHigh = NaN;
  private level: number;
  /** It is far before the first until a cell has been entered. */
  private node = -2;

  constructor(
    private readonly medium: RayMedium,
    heightM: number,
  ) {
    this.heightM = heightM;
    this.level = intervalOf(medium.heightsM, heightM);
  }

  /** Moves to the cell that holds the tip. For a tip exactly between two layers, `upward` chooses the upper one. */
  enter(upward: boolean): void {
    const { rangeM, heightM } = this;
    const { heightsM, rangesM } = this.medium;
    const last = heightsM.length - 1;
    let { level } = this;
    let node = this.node < 0 ? 0 : this.node;
    while (level < last && heightsM[level + 1]! <= heightM) level++;
    while (level >= 0 && (heightsM[level]! > heightM || (!upward && heightsM[level] === heightM))) level--;
    while (node + 1 < rangesM.length && rangesM[node + 1]! <= rangeM) node++;
    const low = level < 0 ? 0 : level;
    if (level !== this.level || node !== this.node) {
      this.findCorners(node, level, low, level < last ? level + 1 : last);
      this.bottomM = level < 0 ? -Infinity : heightsM[level]!;
      this.topM = level < last ? heightsM[level + 1]! : Infinity;
      this.endM = node + 1 < rangesM.length ? rangesM[node + 1]! : Infinity;
    }

    const { nearLow, nearHigh, farLow, farHigh } = this;
    const perThickness = 1e-6 / (this.topM - this.bottomM);
    const perLength = 1 / (this.endM - rangesM[node]!);
    const alongM = rangeM - rangesM[node]!;
    const upM = heightM - heightsM[low]!;
    const nearPerHeight = (nearHigh - nearLow) * perThickness;
    const lowPerRange = 1e-6 * (farLow - nearLow) * perLength;
    this.perHeightPerRange = ((farHigh - farLow) * perThickness - nearPerHeight) * perLength;
    this.perHeight = nearPerHeight + alongM * this.perHeightPerRange;
    this.perRange = lowPerRange + upM * this.perHeightPerRange;
    this.index = 1 + 1e-6 * nearLow + alongM * lowPerRange + upM * this.perHeight;
  }

  /** A cell next to the last has two of its corners. */
  private findCorners(node: number, level: number, low: number, high: number): void {
    const { medium, nearLow, nearHigh, farLow, farHigh } = this;
    const far = node + 1 < medium.rangesM.length ? node + 1 : node;
    const isAbove = node === this.node && level === this.level + 1;
    const isBelow = node === this.node && level === this.level - 1;
    const isBeyond = node === this.node + 1 && level === this.level;
    if ('mUnits' in medium) {
      this.nearLow = medium.mUnits[node]![low]!;
      this.nearHigh = medium.mUnits[node]![high]!;
      this.farLow = medium.mUnits[far]![low]!;
      this.farHigh = medium.mUnits[far]![high]!;
    } else {
      this.nearLow = isAbove ? nearHigh : isBeyond ? farLow : medium.mUnitsAt(node, low);
      this.nearHigh = isBelow ? nearLow : isBeyond ? farHigh : medium.mUnitsAt(node, high);
      this.farLow = isAbove ? farHigh : medium.mUnitsAt(far, low);
      this.farHigh = isBelow ? farLow : medium.mUnitsAt(far, high);
    }
    this.node = node;
    this.level = level;
  }
}
