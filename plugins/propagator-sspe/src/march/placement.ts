import type { ComplexArray } from '../engine/engine.ts';
import type { Grid } from '../plan/grids.ts';

/**
 * Where the engine's field lies. Its points are the grid's, moved by under half a spacing so that one of them is
 * exactly on the ground: the grid slides with the terrain, and no height is rounded.
 */
export interface Placement {
  readonly grid: Grid;
  /** The height of point 0. */
  readonly originM: number;
  /** The point on the ground. Aloft it has no meaning. */
  readonly ground: number;
}

/** The placement in a grid that has a point at a height, which is the ground's if the grid has any. */
export function placeThrough(grid: Grid, heightM: number): Placement {
  const ground = Math.round((heightM - grid.bottomM) / grid.spacingM);
  return { grid, ground, originM: heightM - ground * grid.spacingM };
}

export const groundOfM = ({ grid, originM, ground }: Placement): number => originM + ground * grid.spacingM;

export function clear({ re, im }: ComplexArray, first: number, end: number): void {
  if (end <= first) return;
  re.fill(0, first, end);
  im.fill(0, first, end);
}
