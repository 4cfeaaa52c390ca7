/* Choosing a fan's rays: as many as it takes for a straight line between neighbours to be right. */
import { pathOf, type Plane, type SampledRay } from './plane.ts';

/**
 * How far a ray may lie from the line between its two neighbours. The ray then joins them, which leaves about a quarter
 * of that miss. Plots are promised 0.3 m and 0.001°, and range and azimuth each take a share of that too.
 */
export const TOLERANCE = { rangeM: 0.15, elevationDeg: 0.0005 };

/**
 * A ray that starts downward runs level somewhere, and the errors have a cusp wherever it does so on the edge of a layer.
 * A cusp can lie far from the line while the middle ray lies near it, so such rays get this share of the tolerance.
 */
export const DESCENDING_SHARE = 0.2;

/** Rays are no closer than this, and no more than these, however rough the air. */
const FINEST_STEP_DEG = 1 / 400;
const MOST_RAYS = 400;

export interface RefinedRay extends SampledRay {
  /** For each range, whether a line from this ray to the next higher one is known to miss. */
  missesAbove: boolean[];
}

/** Traces rays at these elevations, which ascend, and then halves each gap until it passes or a limit is reached. */
export function refineRays(plane: Plane, elevationsDeg: readonly number[], rangesM: readonly number[]): RefinedRay[] {
  const trace = (elevationDeg: number): RefinedRay => ({ ...plane.sample(elevationDeg, rangesM), missesAbove: [] });
  const byElevation = (a: SampledRay, b: SampledRay) => a.elevationDeg - b.elevationDeg;
  const steepestFirst = elevationsDeg.toSorted((a, b) => Math.abs(b) - Math.abs(a));
  const rays = steepestFirst.map(trace).sort(byElevation);
  const reachM = rangesM.at(-1)!;
  const endOf = ({ bounceM, turnM }: SampledRay) => pathOf(bounceM, turnM, reachM);

  // The queue grows as it is gone through, so the widest gaps are halved first.
  const gaps = rays.slice(1).map((above, index) => [rays[index]!, above] as const);
  for (const [below, above] of gaps) {
    if (rays.length >= MOST_RAYS) break;
    const middle = trace((below.elevationDeg + above.elevationDeg) / 2);
    const misses = rangesM.map((_, node) => missOf(middle, below, above, node));
    below.missesAbove = middle.missesAbove = misses.map(
      (miss) => miss > (below.elevationDeg < 0 ? 2 * DESCENDING_SHARE : 1),
    );
    rays.push(middle);
    if (middle.elevationDeg - below.elevationDeg < 2 * FINEST_STEP_DEG) continue;

    // Next to a bounce no step is fine enough, so a few misses there are left to rays of their own.
    const bounceM = Math.min(below.bounceM, middle.bounceM, above.bounceM);
    const worst = Math.max(0, ...misses.filter((_, node) => rangesM[node]! < bounceM));
    const allowed = below.elevationDeg < 0 ? DESCENDING_SHARE : 1;
    const isRough = worst > allowed || misses.filter((miss) => miss > 1).length > misses.length / 4;
    const halves = [
      [below, middle],
      [middle, above],
    ] as const;
    for (const [low, high] of halves) {
      // The edge of a duct and the sea's horizon are each found closely, since a plot's quality changes there.
      if (isRough || endOf(low) !== endOf(high)) gaps.push([low, high]);
    }
  }
  return rays.sort(byElevation);
}

/** How far a ray lies from the line between its neighbours at a node, in tolerances. */
function missOf(middle: SampledRay, below: SampledRay, above: SampledRay, node: number): number {
  const rangeM = middle.rangeErrorsM[node]! - (below.rangeErrorsM[node]! + above.rangeErrorsM[node]!) / 2;
  const elevationDeg =
    middle.elevationErrorsDeg[node]! - (below.elevationErrorsDeg[node]! + above.elevationErrorsDeg[node]!) / 2;
  return Math.max(Math.abs(rangeM) / TOLERANCE.rangeM, Math.abs(elevationDeg) / TOLERANCE.elevationDeg);
}
