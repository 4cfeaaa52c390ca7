/*
 * The ground, by the discrete mixed Fourier transform (Heo et al. 2023, eq. 5–11).
 *
 * The DMFT rests on one fact: if ∂u/∂x + αu vanishes at the ground, then w = ∂u/∂x + αu marches as an odd function. The
 * paper takes w's sine transform over the whole column. A step reaches only so many points, though, so it is the same
 * thing to continue u that far under the ground in such a way that w is odd, and take one plain transform. These are the
 * ghost points. The recursion that fills them is a few hundred long, whatever the column's height.
 *
 * The difference is the compact one, w = P·(u₊ − u₋)/2 + Q·(β·u₊ + (1 − 2β)·u + β·u₋). The paper's has β = 0, and takes a
 * wave at half the band for 36% shallower than it is. With the β here that is 0.5%.
 */
import { complex, type Complex } from '@anaprop/core';
import type { ComplexArray } from '../engine/engine.ts';

const { add, sub, mul, div, scale, abs, of } = complex;

const BETA = 0.18;
/** The recursion may run downward from the ground if it grows by no more than this on the way. */
const TOLERABLE_GROWTH = 30;
const NEGLIGIBLE = 1e-9;

/** w = above·u₊ + at·u + below·u₋, and the two roots of its recursion. */
export interface Stencil {
  /** P, the weight of the difference. */
  readonly slope: Complex;
  readonly above: Complex;
  readonly at: Complex;
  readonly below: Complex;
  /** The paper's r: w vanishes for the surface mode u = rʲ. |r| ≤ 1. */
  readonly root: Complex;
  /** The reciprocal of the other root, which is also within the unit circle. */
  readonly mirrorRoot: Complex;
}

/** The stencil that reflects with exactly Γ a wave whose phase advances so much from point to point. */
export function stencilFor(reflection: Complex, phaseRad: number): Stencil {
  // For u = exp(−ipx) + Γ·exp(ipx), α = ip·(1 − Γ)/(1 + Γ). Keeping its two sides apart lets Γ be −1 or +1.
  const seenRad = Math.sin(phaseRad) / (1 - 2 * BETA * (1 - Math.cos(phaseRad)));
  const slope = add(of(1), reflection);
  const value = mul(of(0, seenRad), sub(of(1), reflection));
  const above = add(scale(value, BETA), scale(slope, 0.5));
  const below = sub(scale(value, BETA), scale(slope, 0.5));
  const at = scale(value, 1 - 2 * BETA);

  // above·r² + at·r + below = 0, solved without cancellation.
  const radical = complex.sqrt(sub(mul(at, at), scale(mul(above, below), 4)));
  const larger = scale(abs(add(at, radical)) >= abs(sub(at, radical)) ? add(at, radical) : sub(at, radical), -0.5);
  return { slope, above, at, below, root: div(below, larger), mirrorRoot: div(above, larger) };
}

/** amplitude·rootʲ at the j-th point over the ground. It would grow without limit under it, so it is marched apart. */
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
 * and returns it, unless the mode is tame enough to be continued along with the rest.
 *
 * With e the even part of the continued field, w is odd if for j ≥ 1
 *     below·eⱼ₊₁ + at·eⱼ + above·eⱼ₋₁ = −P·(uⱼ₊₁ − uⱼ₋₁)/2,   and   2·below·e₁ + at·e₀ = −P·u₁.
 * That factors into two first-order recursions through yⱼ = eⱼ₊₁ − mirrorRoot·eⱼ, and the ghost is u₋ⱼ = 2eⱼ − uⱼ.
 */
export function fillGhosts(
  field: ComplexArray,
  ground: number,
  depth: number,
  end: number,
  stencil: Stencil,
): SurfaceMode | undefined {
  const { slope, at, below, root, mirrorRoot } = stencil;
  const valueAt = (point: number) => of(field.re[point]!, field.im[point]!);
  const surface = valueAt(ground);
  const drive = scale(mul(slope, valueAt(ground + 1)), -1);
  // The weights of e₀ in the equation at the ground, and of uⱼ₊₁ − uⱼ₋₁ in the recursion for y. Neither divides by
  // `below`, which may vanish: below/root = −at − below·mirrorRoot.
  const surfaceWeight = add(at, scale(mul(below, mirrorRoot), 2));
  const gain = div(scale(slope, -0.5), add(at, mul(below, mirrorRoot)));

  if (abs(root) ** depth * TOLERABLE_GROWTH > 1) {
    const first = div(sub(drive, mul(surfaceWeight, surface)), scale(below, 2));
    recurDownward(field, ground, depth, first, div(of(1), root), gain);
    unfold(field, ground, depth, surface, mirrorRoot);
    return undefined;
  }

  const span = Math.min(depth + Math.ceil(Math.log(NEGLIGIBLE) / Math.log(abs(root))), end - ground - 2);
  const first = recurUpward(field, ground, depth, span, root, gain);
  const even = div(sub(drive, scale(mul(below, first), 2)), surfaceWeight);
  unfold(field, ground, depth, even, mirrorRoot);
  const amplitude = sub(surface, even);
  addMode(field, ground - 1, ground - depth - 1, { amplitude: mul(amplitude, mirrorRoot), root: mirrorRoot });
  addMode(field, ground, end, { amplitude: scale(amplitude, -1), root });
  return { amplitude, root };
}

/** yⱼ₋₁ = root·yⱼ + gain·(uⱼ₊₁ − uⱼ₋₁), from far off back to the ground. It parks yⱼ₋₁ in ghost j, and returns y₀. */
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

/** Turns the parked y into e, and e into the ghosts. */
function unfold({ re, im }: ComplexArray, ground: number, depth: number, even: Complex, mirrorRoot: Complex): void {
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
