import { intervalOf } from '@anaprop/core';
import type { TerrainProfile } from '@anaprop/ground';
import type { Ray } from './ray.ts';

/** A ray that bounces off the sea touches the coast's foot to within rounding, which is not a contact. */
const GRAZE_M = 1e-6;

/** The range at which a ray first goes under the terrain, or Infinity. */
export function firstContactM(ray: Ray, terrain: TerrainProfile): number {
  const reachM = ray.rangesM.at(-1)!;
  let arc = 0;
  let facet = intervalOf(terrain.rangesM, 0);

  // Between one vertex of either line and the next, the clearance is a single parabola.
  for (let startM = 0; startM < reachM;) {
    while (ray.rangesM[arc + 1]! <= startM) arc++;
    while (terrain.rangesM[facet + 1]! <= startM) facet++;
    const facetEndM = terrain.rangesM[facet + 1] ?? Infinity;
    const facetRiseM = (terrain.heightsM[facet + 1] ?? 0) - terrain.heightsM[facet]!;
    const facetSlope = facetRiseM / (facetEndM - terrain.rangesM[facet]!);
    const groundM = terrain.heightsM[facet]! + facetSlope * (startM - terrain.rangesM[facet]!);

    const alongM = startM - ray.rangesM[arc]!;
    const bendPerM = ray.bendsPerM[arc]!;
    const clearanceM = ray.heightsM[arc]! + (ray.slopes[arc]! + (bendPerM * alongM) / 2) * alongM - groundM + GRAZE_M;
    if (clearanceM < 0) return startM;

    const endM = Math.min(ray.rangesM[arc + 1]!, facetEndM);
    const opening = ray.slopes[arc]! + bendPerM * alongM - facetSlope;
    const hitM = (2 * clearanceM) / (Math.sqrt(opening * opening - 2 * bendPerM * clearanceM) - opening);
    if (hitM >= 0 && startM + hitM < endM) return startM + hitM;
    startM = endM;
  }
  return Infinity;
}
