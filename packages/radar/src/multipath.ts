/*
 * `multipath_elevation_deg`: how far the radar's readings scatter about the direct ray's. Targets are spread evenly in
 * height at a cell's range, within a quarter of a beamwidth of the ray and above the ground. The figure is the 68th
 * percentile of how far their monopulse readings lie from their direct rays' launch angles.
 */
import { describePattern, patternOf } from '@anaprop/antenna';
import { DEG_PER_RAD, RAD_PER_DEG } from '@anaprop/core';
import { fieldsAt, groundAtM, rayAt, type FieldColumn, type FieldValues, type Stop } from '@anaprop/propagation';
import type { AimedBeam } from './aimed-beam.ts';
import { directLaunchesDeg } from './direct-rays.ts';
import { boresightHeightM, flatHeightM, sightOf, trueHeightM } from './geometry.ts';
import { monopulseElevationsDeg } from './monopulse.ts';

const PERCENTILE = 0.68;
/** So many targets give the percentile to about 5%, however fine the interference lobes are. */
const TARGETS = 256;
/** For a fan beam, the targets lie no farther than this from the ray. The search for its peak has the same limit. */
const WIDEST_HALF_DEG = 6;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/**
 * Each target's height, as a share of the way from the lowest to the highest. The targets lie in equal bands, each at a
 * different place in its band, so that they cannot fall in step with the interference lobes.
 */
const HEIGHT_SHARES = Float64Array.from(
  { length: TARGETS },
  (_, band) => (band + ((0.5 + band * band * GOLDEN_RATIO) % 1)) / TARGETS,
);

/** The targets for one row of errors.csv, which stand one over another at its range. */
export interface TargetColumn extends Stop {
  /** The field at each target, from a column that covers them. */
  fieldsIn(column: FieldColumn): FieldValues;
  /** The percentile, or null if no target is strong enough to be read. */
  scatterDeg(sums: FieldValues, differences: FieldValues): number | null;
}

/** The targets at each of some ascending ranges. */
export function targetsAt(
  { radial, models, flat, boresight, window }: AimedBeam,
  rangesM: readonly number[],
): TargetColumn[] {
  const halfDeg = Math.min(
    (describePattern(patternOf(models.antenna, radial)).beamwidthRad * DEG_PER_RAD) / 4,
    WIDEST_HALF_DEG,
  );
  const rays = { boresight: boresight.ray, fan: window.fan, reachM: rangesM.at(-1)! };
  const pointAt = (rangeM: number, flatM: number) => ({ rangeM, heightM: trueHeightM(flatM, radial.earthRadiusM) });

  return rangesM.map((rangeM) => {
    const rayDeg = sightOf(radial, pointAt(rangeM, rayAt(boresight.ray, rangeM).heightM)).elevationDeg;
    const heightAtM = (elevationDeg: number) =>
      flatHeightM(boresightHeightM(radial, elevationDeg * RAD_PER_DEG, rangeM), radial.earthRadiusM);
    const bottomM = Math.max(heightAtM(rayDeg - halfDeg), groundAtM(flat.terrain, rangeM));
    const topM = Math.max(heightAtM(rayDeg + halfDeg), bottomM);
    const heightOfM = (share: number) => bottomM + share * (topM - bottomM);
    const heightsM = atEachShare(heightOfM);

    return {
      rangeM,
      bottomM,
      topM,
      fieldsIn: (column) => fieldsAt(column, heightsM),
      scatterDeg(sums, differences) {
        const truesDeg = atEachShare((share) => sightOf(radial, pointAt(rangeM, heightOfM(share))).elevationDeg);
        const launchesDeg = directLaunchesDeg(radial, rays, rangeM, halfDeg, truesDeg);
        const readingsDeg = monopulseElevationsDeg(radial, pointAt(rangeM, heightOfM(0.5)), sums, differences);
        const missesDeg = new Float64Array(TARGETS);
        let read = 0;
        for (let target = 0; target < TARGETS; target++) {
          const missDeg = Math.abs(readingsDeg[target]! - launchesDeg[target]!);
          if (!Number.isNaN(missDeg)) missesDeg[read++] = missDeg;
        }
        return read > 0 ? missesDeg.subarray(0, read).sort()[Math.floor(PERCENTILE * read)]! : null;
      },
    };
  });
}

/** A smooth function at each target, by Newton's cubic through four of its values. */
function atEachShare(valueAt: (share: number) => number): Float64Array {
  const [a, b, c, d] = [valueAt(0), valueAt(1 / 3), valueAt(2 / 3), valueAt(1)];
  const [first, second, third] = [b - a, (c - 2 * b + a) / 2, (d - 3 * c + 3 * b - a) / 6];
  const values = new Float64Array(TARGETS);
  for (let target = 0; target < TARGETS; target++) {
    const thirds = 3 * HEIGHT_SHARES[target]!;
    values[target] = a + thirds * (first + (thirds - 1) * (second + (thirds - 2) * third));
  }
  return values;
}
