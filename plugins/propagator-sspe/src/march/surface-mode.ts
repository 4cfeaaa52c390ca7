/* What a step, a shift or a new spacing does to the surface mode, which is a plane wave of complex angle. */
import { complex, type Complex } from '@anaprop/core';
import { taper } from '../band.ts';
import { mirroredBandPerM, type Window } from '../plan/windows.ts';
import type { SurfaceMode } from './ghosts.ts';
import type { StageTables } from './tables.ts';

const { exp, log, mul, of, scale, sqrt, sub } = complex;

/** The mode's value so many points over the ground, tapered as any other wave of its angle is. */
export function modeAt({ amplitude, root }: SurfaceMode, window: Window, points: number): Complex {
  const kept = taper(Math.abs(complex.arg(root)) / (mirroredBandPerM(window) * window.spacingM));
  // A mode that dies within a point or two is the stencil's own, and no wave.
  if (kept === 0 || complex.abs(root) < 0.05) return of(0);
  return scale(mul(amplitude, exp(scale(log(root), points))), kept);
}

/**
 * What a step along the ground multiplies the mode by: Heo et al. 2023, eq. 8, in its wide-angle form. A mode that it
 * would make grow is the stencil's own, and is dropped.
 * @param root The mode's root in the frame of the ground.
 */
export function modeAdvance(root: Complex, window: Window, tables: StageTables, stepM: number, slope: number): Complex {
  const decayPerM = scale(log(root), 1 / window.spacingM);
  const alongPerM = sqrt(complex.add(of((tables.wavenumberPerM * tables.index) ** 2), mul(decayPerM, decayPerM)));
  if (!(alongPerM.im >= 0)) return of(0);
  return exp(mul(of(0, stepM), sub(scale(alongPerM, Math.sqrt(1 + slope * slope)), of(tables.wavenumberPerM))));
}
