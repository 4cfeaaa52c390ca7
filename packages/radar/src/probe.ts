/* The field at points that the user names. */
import type { Complex, Warn } from '@anaprop/core';
import { fieldAt, groundAtM, type Source, type Stop } from '@anaprop/propagation';
import { flatHeightM, sightOf } from './geometry.ts';
import { propagationProblem } from './problem.ts';
import type { PlanePoint, Radial, RadialModels } from './radial.ts';

/** The parabolic equation is not marched for points steeper than this from the antenna. */
const STEEPEST_DEG = 35;
/**
 * Points are marched in bands of elevation this wide, but for those about the horizon, which go together.
 * A split step is exact at one angle only, and a narrow band also needs far fewer points than its share of a wide one.
 */
const BAND_DEG = 4;

export interface ProbeOptions {
  readonly refinement?: number;
  readonly warn?: Warn;
}

/**
 * For each point, the reduced field of each source that `sourcesFrom` makes from the radar's own.
 * It is undefined for a point that is under the ground or out of the method's reach.
 */
export function probeField(
  radial: Radial,
  models: RadialModels,
  points: readonly PlanePoint[],
  sourcesFrom: (source: Source) => Source[],
  { refinement, warn }: ProbeOptions,
): (Complex[] | undefined)[] {
  const fields = points.map((): Complex[] | undefined => undefined);
  const warnings = new Set<string>();

  for (const band of bandsOf(radial, points, warn)) {
    const flatM = (point: number) => flatHeightM(points[point]!.heightM, radial.earthRadiusM);
    const columns = [...band].sort(([nearM], [farM]) => nearM - farM);
    const stops = columns.map(([rangeM, members]): Stop => {
      const heightsM = members.map(flatM).sort((a, b) => a - b);
      return { rangeM, bottomM: heightsM[0]!, topM: heightsM.at(-1)! };
    });
    const problem = propagationProblem(radial, models, stops, refinement);
    const march = models.propagator.plan(problem);
    march.warnings?.forEach((warning) => warnings.add(warning));

    for (const source of sourcesFrom(problem.source)) {
      let next = 0;
      for (const column of march.columns(source)) {
        for (const point of columns[next++]![1]) (fields[point] ??= []).push(fieldAt(column, flatM(point)));
      }
    }
  }
  warnings.forEach((warning) => warn?.(warning));
  return fields;
}

/** The points' indices, by band of elevation and then by range. */
function bandsOf(radial: Radial, points: readonly PlanePoint[], warn?: Warn): Iterable<Map<number, number[]>> {
  const bands = new Map<number, Map<number, number[]>>();
  let tooSteep = 0;
  points.forEach((point, index) => {
    if (point.heightM < groundAtM(radial.terrain, point.rangeM) - 1e-6) return;
    const { elevationDeg } = sightOf(radial, point);
    if (!(point.rangeM > 0) || Math.abs(elevationDeg) > STEEPEST_DEG) {
      tooSteep++;
      return;
    }
    const key = Math.max(Math.floor(elevationDeg / BAND_DEG), 0);
    const band = bands.get(key) ?? bands.set(key, new Map()).get(key)!;
    (band.get(point.rangeM) ?? band.set(point.rangeM, []).get(point.rangeM)!).push(index);
  });
  if (tooSteep > 0) {
    warn?.(
      `${tooSteep} of the points are at the antenna or over ${STEEPEST_DEG}° from its horizontal, and are left empty.`,
    );
  }
  return bands.values();
}
