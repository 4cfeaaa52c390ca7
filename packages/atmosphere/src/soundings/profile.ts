import { fractionOf, intervalOf } from '@anaprop/core';
import { COLUMN_BOTTOM_M, COLUMN_TOP_M, exponentialHeightsM, sampleProfile, unionOf, type Profile } from '../column.ts';
import { STANDARD_SCALE_HEIGHT_M } from '../refractivity.ts';
import type { SoundingLevel } from './level.ts';
import type { Sounding } from './sounding.ts';

/** Below this, every measured level is kept. */
const THINNED_ABOVE_M = 10_000;
const THINNING_ERROR_N_UNITS = 0.008;
/** Across a thinner layer, the curve is as good as straight. */
const DENSE_LAYER_M = 40;
/** Fine enough for the most humid air. Every station has the same heights, so they add nothing to a union. */
const CURVE_HEIGHTS_M = exponentialHeightsM(400);

/** A sounding over the whole column. Beyond its ends, N follows the standard scale height without a step. */
export function profileOf({ levels, isGiven }: Sounding): Profile {
  const kept = isGiven ? levels : thinned(levels);
  const heightsM = kept.map((level) => level.heightM);
  const [lowest, highest] = [kept[0]!, kept.at(-1)!];

  function nUnitsAt(heightM: number): number {
    const end = heightM < lowest.heightM ? lowest : heightM >= highest.heightM ? highest : undefined;
    if (end) return end.nUnits * Math.exp((end.heightM - heightM) / STANDARD_SCALE_HEIGHT_M);
    const layer = intervalOf(heightsM, heightM);
    const fraction = fractionOf(heightsM, layer, heightM);
    const [below, above] = [kept[layer]!.nUnits, kept[layer + 1]!.nUnits];
    // Real air thins exponentially between sparse levels. A profile given as N or M means straight lines.
    return isGiven ? below + fraction * (above - below) : below * (above / below) ** fraction;
  }

  const needsCurve = (heightM: number): boolean => {
    if (heightM <= lowest.heightM || heightM >= highest.heightM) return true;
    const layer = intervalOf(heightsM, heightM);
    return !isGiven && heightsM[layer + 1]! - heightsM[layer]! > DENSE_LAYER_M;
  };
  const inColumn = heightsM.filter((heightM) => heightM > COLUMN_BOTTOM_M && heightM < COLUMN_TOP_M);
  return sampleProfile(
    unionOf([COLUMN_BOTTOM_M, COLUMN_TOP_M], inColumn, CURVE_HEIGHTS_M.filter(needsCurve)),
    nUnitsAt,
  );
}

/** Drops the upper levels that lie on the curve between those that stay. */
function thinned(levels: readonly SoundingLevel[]): SoundingLevel[] {
  const kept = [levels[0]!];
  // The slopes of ln N from the last level kept that pass close enough to every level dropped since.
  let [leastSlope, greatestSlope] = [-Infinity, Infinity];
  const slopeTo = (heightM: number, nUnits: number): number =>
    Math.log(Math.max(nUnits, Number.MIN_VALUE) / kept.at(-1)!.nUnits) / (heightM - kept.at(-1)!.heightM);

  levels.slice(1).forEach((level, index) => {
    const next = levels[index + 2];
    leastSlope = Math.max(leastSlope, slopeTo(level.heightM, level.nUnits - THINNING_ERROR_N_UNITS));
    greatestSlope = Math.min(greatestSlope, slopeTo(level.heightM, level.nUnits + THINNING_ERROR_N_UNITS));
    const slope = next && level.heightM > THINNED_ABOVE_M ? slopeTo(next.heightM, next.nUnits) : NaN;
    if (slope >= leastSlope && slope <= greatestSlope) return;
    kept.push(level);
    [leastSlope, greatestSlope] = [-Infinity, Infinity];
  });
  return kept;
}
