/* The height grid hands its rising waves to the angle grid. */
import { clamp } from 'anaprop/plugin';
import type { AngleMarch } from '../angles/angle-march.ts';
import { fade, SMEAR_POINTS } from '../band.ts';
import { clear, pointsFrom } from '../engine/arrays.ts';
import type { Mixture } from './mixture.ts';
import type { Placement } from './placement.ts';

/**
 * Moves the fields between the heights `fromM` and `toM` to the angle grid. Across the overlap, the share that stays on
 * the height grid fades smoothly to nothing.
 */
export function handOver(
  mixture: Mixture,
  { grid, originM }: Placement,
  angles: AngleMarch,
  rangeM: number,
  { fromM, toM }: { fromM: number; toM: number },
): void {
  const { spacingM } = grid;
  const first = Math.max(Math.floor((fromM - originM) / spacingM), 0);
  const end = Math.min(Math.ceil((toM - originM) / spacingM) + SMEAR_POINTS, grid.points - grid.ghostPoints);
  if (first >= end) return;
  const bottomM = originM + first * spacingM;
  const perOverlap = 1 / angles.grid.handover.overlapAtM(rangeM);
  const shared = clamp(Math.ceil((fromM + 1 / perOverlap - bottomM) / spacingM), 0, end - first);
  const taken = new Float64Array(end - first).fill(1);
  for (let sample = 0; sample < shared; sample++)
    taken[sample] = 1 - fade((bottomM + sample * spacingM - fromM) * perOverlap);
  const partOf = (index: number) => pointsFrom(mixture.field(index, grid.points), first);
  angles.receive(partOf, taken, { rangeM, bottomM, spacingM, count: end - first });

  for (const field of mixture.marched) {
    const { re, im } = field;
    for (let sample = 0; sample < shared; sample++) {
      re[first + sample]! *= 1 - taken[sample]!;
      im[first + sample]! *= 1 - taken[sample]!;
    }
    clear(field, first + shared, grid.points);
  }
}
