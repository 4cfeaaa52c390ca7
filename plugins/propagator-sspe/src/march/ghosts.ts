/*
 * The ground, by the discrete mixed Fourier transform (Heo et al. 2023, eq. 5–11).
 *
 * The DMFT rests on one fact: if ∂u/∂x + αu vanishes at the ground, then w = ∂u/∂x + αu marches as an odd function. The
 * paper takes w's sine transform over the whole column. A step reaches only so many points, though, so it is the same
 * thing to continue u that far under the ground in such a way that w is odd, and take one plain transform. These are the
 * ghost points. The recursion that fills them is a few hundred long, whatever the column's height.
 *
 * Over a slope the same holds in a frame that climbs with the ground, where the field is u·exp(−i·k·slope·x).
 */
import { complex, type Complex } from 'anaprop/plugin';
import type { ComplexArray } from '../engine/engine.ts';
import type { Stencil } from './stencil.ts';

const { add, sub, mul, div, scale, abs, of } = complex;

/** The recursion may run downward from the ground if it grows by no more than this on the way. */
const TOLERABLE_GROWTH = 30;
const NEGLIGIBLE = 1e-9;

/** amplitude·rootʲ at the j-th point over the ground. It would grow without limit under it, so it is marched by itself. */
export interface SurfaceMode {
  readonly amplitude: Complex;
  readonly root: Complex;
}

/** Adds a mode to the points from `first` on, going up or down, for as long as it is more than rounding. */
export function addMode({ re, im }: ComplexArray, first: number, end: number, { amplitude, root }: SurfaceMode): void {
  const direction = Math.sign(end - first);
  const floor = NEGLIGIBLE * (Math.abs(amplitude.re) + Math.abs(amplitude.im));
  let { re: modeRe, im: modeIm } = amplitude;
  for (let point = first; point !== end && Math.abs(modeRe) + Math.abs(modeIm) > floor; point += direction) {
    re[point]! += modeRe;
    im[point]! += modeIm;
    const nextRe = modeRe * root.re - modeIm * root.im;
    modeIm = modeRe * root.im + modeIm * root.re;
    modeRe = nextRe;
  }
}

/**
 * Fills `depth` points under the ground, reading none at or beyond `end`. It takes the surface mode out of the field
 * and returns it, unless the mode grows so slowly under the ground that it can be continued with the rest.
 * @param ground The index of the point on the ground.
 */
export function fillGhosts(
  field: ComplexArray,
  ground: number,
  depth: number,
  end: number,
  stencil: Stencil,
): SurfaceMode | undefined {
  const decay = abs(stencil.root);
  const isModeContinued = decay ** depth * TOLERABLE_GROWTH > 1;
  const span = isModeContinued
    ? depth
    : Math.min(depth + Math.ceil(Math.log(NEGLIGIBLE) / Math.log(decay)), end - ground - 2);

  applyPhaseRamp(field, ground, ground, ground + span + 2, -stencil.tiltRad);
  const amplitude = fillLevelGhosts(field, ground, depth, span, stencil, isModeContinued);
  applyPhaseRamp(field, ground, ground - depth, ground + span + 2, stencil.tiltRad);
  if (isModeContinued) return undefined;

  const root = mul(stencil.root, complex.polar(1, stencil.tiltRad));
  addMode(field, ground, end, { amplitude: scale(amplitude, -1), root });
  return { amplitude, root };
}

/** Multiplies some points by a phase that is 0 at the ground and grows so much from point to point. */
function applyPhaseRamp(
  { re, im }: ComplexArray,
  ground: number,
  first: number,
  end: number,
  perPointRad: number,
): void {
  if (perPointRad === 0) return;
  const { re: stepRe, im: stepIm } = complex.polar(1, perPointRad);
  let { re: turnRe, im: turnIm } = complex.polar(1, perPointRad * (first - ground));
  for (let point = first; point < end; point++) {
    const real = re[point]!;
    re[point] = real * turnRe - im[point]! * turnIm;
    im[point] = real * turnIm + im[point]! * turnRe;
    const nextRe = turnRe * stepRe - turnIm * stepIm;
    turnIm = turnRe * stepIm + turnIm * stepRe;
    turnRe = nextRe;
  }
}

/**
 * Fills the ghosts of the field less its surface mode, and returns that mode's amplitude.
 *
 * With e the even part of the continued field, w is odd if for j ≥ 1
 *     below·eⱼ₊₁ + at·eⱼ + above·eⱼ₋₁ = −P·(uⱼ₊₁ − uⱼ₋₁)/2,   and   2·below·e₁ + at·e₀ = −P·u₁.
 * That factors into two first-order recursions through yⱼ = eⱼ₊₁ − mirrorRoot·eⱼ, and the ghost is u₋ⱼ = 2eⱼ − uⱼ.
 * The solution that stays bounded misses e₀ = u₀ by exactly the mode's amplitude.
 */
function fillLevelGhosts(
  field: ComplexArray,
  ground: number,
  depth: number,
  span: number,
  stencil: Stencil,
  isModeContinued: boolean,
): Complex {
  const { derivative, at, below, root, mirrorRoot } = stencil;
  const surface = of(field.re[ground]!, field.im[ground]);
  const drive = scale(mul(derivative, of(field.re[ground + 1]!, field.im[ground + 1])), -1);
  // The weights of e₀ in the equation at the ground, and of uⱼ₊₁ − uⱼ₋₁ in the recursion for y. Neither divides by
  // `below`, which may vanish: below/root = −at − below·mirrorRoot.
  const surfaceWeight = add(at, scale(mul(below, mirrorRoot), 2));
  const gain = div(scale(derivative, -0.5), add(at, mul(below, mirrorRoot)));

  if (isModeContinued) {
    const first = div(sub(drive, mul(surfaceWeight, surface)), scale(below, 2));
    recurDownward(field, ground, depth, first, div(of(1), root), gain);
    finishGhosts(field, ground, depth, surface, mirrorRoot);
    return of(0);
  }

  const first = recurUpward(field, ground, depth, span, root, gain);
  const even = div(sub(drive, scale(mul(below, first), 2)), surfaceWeight);
  finishGhosts(field, ground, depth, even, mirrorRoot);
  const amplitude = sub(surface, even);
  addMode(field, ground - 1, ground - depth - 1, { amplitude: mul(amplitude, mirrorRoot), root: mirrorRoot });
  return amplitude;
}

/** yⱼ₋₁ = root·yⱼ + gain·(uⱼ₊₁ − uⱼ₋₁), from far off back to the ground. It stores yⱼ₋₁ in ghost j, and returns y₀. */
function recurUpward(
  { re, im }: ComplexArray,
  ground: number,
  depth: number,
  span: number,
  root: Complex,
  gain: Complex,
): Complex {
  const { re: rootRe, im: rootIm } = root;
  const { re: gainRe, im: gainIm } = gain;
  let yRe = 0;
  let yIm = 0;
  for (let j = span; j >= 1; j--) {
    const riseRe = re[ground + j + 1]! - re[ground + j - 1]!;
    const riseIm = im[ground + j + 1]! - im[ground + j - 1]!;
    const nextRe = rootRe * yRe - rootIm * yIm + (gainRe * riseRe - gainIm * riseIm);
    yIm = rootRe * yIm + rootIm * yRe + (gainRe * riseIm + gainIm * riseRe);
    yRe = nextRe;
    if (j > depth) continue;
    re[ground - j] = yRe;
    im[ground - j] = yIm;
  }
  return of(yRe, yIm);
}

/** The same recursion the other way, from a known y₀. */
function recurDownward(
  { re, im }: ComplexArray,
  ground: number,
  depth: number,
  first: Complex,
  growth: Complex,
  gain: Complex,
): void {
  let { re: yRe, im: yIm } = first;
  for (let j = 1; j <= depth; j++) {
    re[ground - j] = yRe;
    im[ground - j] = yIm;
    const riseRe = re[ground + j + 1]! - re[ground + j - 1]!;
    const riseIm = im[ground + j + 1]! - im[ground + j - 1]!;
    const restRe = yRe - (gain.re * riseRe - gain.im * riseIm);
    const restIm = yIm - (gain.re * riseIm + gain.im * riseRe);
    yRe = growth.re * restRe - growth.im * restIm;
    yIm = growth.re * restIm + growth.im * restRe;
  }
}

/** Replaces the y that is stored in each ghost point by that point's field, working out e on the way. */
function finishGhosts(
  { re, im }: ComplexArray,
  ground: number,
  depth: number,
  even: Complex,
  mirrorRoot: Complex,
): void {
  const { re: rootRe, im: rootIm } = mirrorRoot;
  let { re: evenRe, im: evenIm } = even;
  for (let j = 1; j <= depth; j++) {
    const nextRe = re[ground - j]! + rootRe * evenRe - rootIm * evenIm;
    evenIm = im[ground - j]! + rootRe * evenIm + rootIm * evenRe;
    evenRe = nextRe;
    re[ground - j] = 2 * evenRe - re[ground + j]!;
    im[ground - j] = 2 * evenIm - im[ground + j]!;
  }
}
