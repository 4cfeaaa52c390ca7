/*
 * What a step, a shift or a new spacing does to the surface mode (ghosts.ts), which is a plane wave of complex angle.
 * The mode and the rest of the field may each be large and nearly cancel. So the mode must get exactly the same taper
 * and phase as a bin of the spectrum with its wavenumber would.
 */
import { complex, type Complex } from 'anaprop/plugin';
import { taper } from '../band.ts';
import type { Grid } from '../plan/grids.ts';
import type { Diffraction } from './diffraction.ts';
import type { SurfaceMode } from './ghosts.ts';

const { abs, exp, mul, of, scale, sqrt, sub } = complex;

/**
 * A mode that shrinks by this factor or more from point to point is an artefact of the finite difference, and is
 * dropped.
 */
const FASTEST_FALL = 0.05;

/** The mode as amplitude·exp(i·perM·height), tapered by a grid's band. */
export interface ModeWave {
  readonly amplitude: Complex;
  readonly perM: Complex;
}

/** Of the phases that differ from one by whole turns, the nearest to a centre. */
function aliasNear(phaseRad: number, centreRad: number): number {
  return phaseRad - 2 * Math.PI * Math.floor((phaseRad - centreRad) / (2 * Math.PI) + 0.5);
}

/** Turns a mode on a grid's points into a wave that can be evaluated at any height. */
export function waveOf({ amplitude, root }: SurfaceMode, grid: Grid): ModeWave {
  const phaseRad = aliasNear(complex.arg(root), grid.centrePerM * grid.spacingM);
  const perM = scale(of(phaseRad, -Math.log(Math.max(abs(root), FASTEST_FALL))), 1 / grid.spacingM);
  return tapered({ amplitude: abs(root) > FASTEST_FALL ? amplitude : of(0), perM }, grid);
}

export function tapered({ amplitude, perM }: ModeWave, grid: Grid): ModeWave {
  return { amplitude: scale(amplitude, taper(Math.abs(perM.re - grid.centrePerM) / grid.halfBandPerM)), perM };
}

export const waveAt = ({ amplitude, perM }: ModeWave, heightM: number): Complex =>
  mul(amplitude, exp(mul(of(0, heightM), perM)));

/** The wave on a grid's points, starting from a height over its own origin. */
export const modeOf = (wave: ModeWave, grid: Grid, heightM: number): SurfaceMode => ({
  amplitude: waveAt(wave, heightM),
  root: exp(mul(of(0, grid.spacingM), wave.perM)),
});

/**
 * The wave at the end of a step along a slope: Heo et al. 2023, eq. 8, in its wide-angle form. A mode that this would
 * make grow is an artefact of the finite difference, and is dropped.
 */
export function advanceWave(
  { amplitude, perM }: ModeWave,
  { wavenumberPerM, index }: Diffraction,
  stepM: number,
  slope: number,
): ModeWave {
  const horizontalPerM = sqrt(sub(of((wavenumberPerM * index) ** 2), mul(perM, perM)));
  const alongPerM = complex.add(sub(horizontalPerM, of(wavenumberPerM)), scale(perM, slope));
  return { amplitude: alongPerM.im >= 0 ? mul(amplitude, exp(mul(of(0, stepM), alongPerM))) : of(0), perM };
}
