/*
 * `multipath_elevation_deg`: how far the radar's readings scatter about the direct ray's. Targets are spread evenly in
 * height at a cell's range, within a quarter of a beamwidth of the ray and above the ground. The figure is the 68th
 * percentile of how far their monopulse readings lie from their direct rays' launch angles.
 */
import { describePattern, patternOf } from '@anaprop/antenna';
import { DEG_PER_RAD, RAD_PER_DEG } from '@anaprop/core';
import { fieldsAt, groundAtM, rayAt, type FieldColumn, type FieldValues, type Stop } from '@anaprop/propagation';
import type { AimedBeam } from './aimed-beam.ts';
import { directLaunchesDeg, type BeamRays } from './direct-rays.ts';
import { boresightHeightM, flatHeightM, sightOf, trueHeightM } from './geometry.ts';
import { monopulseElevationsDeg } from './monopulse.ts';
import type { PlanePoint, Radial } from './radial.ts';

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

/** The targets at each of some ascending ranges. */
export function targetsAt(
  { radial, models, flat, boresight, window }: AimedBeam,
  rangesM: readonly number[],
): TargetColumn[] {
  const { beamwidthRad } = describePattern(patternOf(models.antenna, radial));
  const halfDeg = Math.min((beamwidthRad * DEG_PER_RAD) / 4, WIDEST_HALF_DEG);
  const rays = { boresight: boresight.ray, fan: window.fan, reachM: rangesM.at(-1)! };
  return rangesM.map((rangeM) => new TargetColumn(radial, rays, halfDeg, rangeM, groundAtM(flat.terrain, rangeM)));
}

/** The targets for one row of errors.csv, which stand one over another at its range. */
export class TargetColumn implements Stop {
  readonly bottomM: number;
  readonly topM: number;
  readonly #heightsM: Float64Array;

  /** @param halfDeg How far from the boresight's ray the targets lie. */
  constructor(
    private readonly radial: Radial,
    private readonly rays: BeamRays,
    private readonly halfDeg: number,
    readonly rangeM: number,
    groundM: number,
  ) {
    const rayDeg = this.#elevationToDeg(rayAt(rays.boresight, rangeM).heightM);
    this.bottomM = Math.max(this.#heightAtM(rayDeg - halfDeg), groundM);
    this.topM = Math.max(this.#heightAtM(rayDeg + halfDeg), this.bottomM);
    this.#heightsM = atEachTarget(this.#nodesM());
  }

  /** The field at each target, from a column that covers them. */
  fieldsIn(column: FieldColumn): FieldValues {
    return fieldsAt(column, this.#heightsM);
  }

  /** The percentile, or null if no target is strong enough to be read. */
  scatterDeg(sums: FieldValues, differences: FieldValues): number | null {
    const { radial } = this;
    const truesDeg = atEachTarget(this.#nodesM().map((flatM) => this.#elevationToDeg(flatM)));
    const launchesDeg = directLaunchesDeg(radial, this.rays, this.rangeM, this.halfDeg, truesDeg);
    const readingsDeg = monopulseElevationsDeg(
      radial,
      this.#pointAt((this.bottomM + this.topM) / 2),
      sums,
      differences,
    );
    const missesDeg = new Float64Array(TARGETS);
    let read = 0;
    for (let target = 0; target < TARGETS; target++) {
      const missDeg = Math.abs(readingsDeg[target]! - launchesDeg[target]!);
      if (!Number.isNaN(missDeg)) missesDeg[read++] = missDeg;
    }
    return read > 0 ? missesDeg.subarray(0, read).sort()[Math.floor(PERCENTILE * read)]! : null;
  }

  /** Four evenly spaced heights from the bottom to the top. */
  #nodesM(): number[] {
    const thirdM = (this.topM - this.bottomM) / 3;
    return [this.bottomM, this.bottomM + thirdM, this.topM - thirdM, this.topM];
  }

  #pointAt(flatM: number): PlanePoint {
    return { rangeM: this.rangeM, heightM: trueHeightM(flatM, this.radial.earthRadiusM) };
  }

  #elevationToDeg(flatM: number): number {
    return sightOf(this.radial, this.#pointAt(flatM)).elevationDeg;
  }

  #heightAtM(elevationDeg: number): number {
    const { radial } = this;
    return flatHeightM(boresightHeightM(radial, elevationDeg * RAD_PER_DEG, this.rangeM), radial.earthRadiusM);
  }
}

/** A smooth function at each target, by Newton's cubic through its values at four evenly spaced heights. */
function atEachTarget(nodes: readonly number[]): Float64Array {
  const [a, b, c, d] = nodes as [number, number, number, number];
  const [first, second, third] = [b - a, (c - 2 * b + a) / 2, (d - 3 * c + 3 * b - a) / 6];
  const values = new Float64Array(TARGETS);
  for (let target = 0; target < TARGETS; target++) {
    const thirds = 3 * HEIGHT_SHARES[target]!;
    values[target] = a + thirds * (first + (thirds - 1) * (second + (thirds - 2) * third));
  }
  return values;
}
