import type { ComplexArray } from '../engine/engine.ts';
import type { Window } from '../plan/windows.ts';

/**
 * Where the engine's field lies. Its points are the window's, moved by under half a spacing so that one of them is
 * exactly on the ground: the grid slides with the terrain, and no height is rounded.
 */
export interface Placement {
  readonly window: Window;
  /** The height of point 0. */
  readonly originM: number;
  /** The point on the ground. Aloft it has no meaning. */
  readonly ground: number;
}

/** The placement in a window that has a point at a height, which is the ground's if the window has any. */
export function placeThrough(window: Window, heightM: number): Placement {
  const ground = Math.round((heightM - window.bottomM) / window.spacingM);
  return { window, ground, originM: heightM - ground * window.spacingM };
}

export const groundOfM = ({ window, originM, ground }: Placement): number => originM + ground * window.spacingM;

export function clear({ re, im }: ComplexArray, first: number, end: number): void {
  if (end <= first) return;
  re.fill(0, first, end);
  im.fill(0, first, end);
}
