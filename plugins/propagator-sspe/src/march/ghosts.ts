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

/** Adds a multiple of a mode to the points from `first` up, for as long as it is more than rounding. */
export function addMode({ re, im }: ComplexArray, first: number, end: number, mode: SurfaceMode, times: Complex): void {
  const { amplitude, root } = mode;
  let modeRe = amplitude.re * times.re - amplitude.im * times.im;
  let modeIm = amplitude.re * times.im + amplitude.im * times.re;
  const floor = NEGLIGIBLE * (Math.abs(modeRe) + Math.abs(modeIm));
  for (let point = first; point < end && Math.abs(modeRe) + Math.abs(modeIm) > floor; point++) {
    re[point]! += modeRe;
    im[point]! += modeIm;
    const nextRe = modeRe * root.re - modeIm * root.im;
    modeIm = modeRe * root.im + modeIm * root.re;
    modeRe = nextRe;
  }
}

/**
 * Fills the ghost points of any number of fields over the same ground. It serves only until the next one is made.
 *
 * With e the even part of the continued field, w is odd if for j ≥ 1
 *     below·eⱼ₊₁ + at·eⱼ + above·eⱼ₋₁ = −P·(uⱼ₊₁ − uⱼ₋₁)/2,   and   2·below·e₁ + at·e₀ = −P·u₁.
 * That factors into two first-order recursions through yⱼ = eⱼ₊₁ − mirrorRoot·eⱼ, and the ghost is u₋ⱼ = 2eⱼ − uⱼ.
 * The solution that stays bounded misses e₀ = u₀ by exactly the surface mode's amplitude.
 */
export class Ghosts {
  /**
   * The surface mode, with an amplitude of 1. It is undefined if the mode grows so slowly under the ground that it can
   * be continued with the rest of the field.
   */
  readonly mode: SurfaceMode | undefined;
  /** The number of points over the ground that the recursion reads. */
  readonly #span: number;
  /** The weight of e₀ in the equation at the ground, and that of uⱼ₊₁ − uⱼ₋₁ in the recursion for y. */
  readonly #surfaceWeight: Complex;
  readonly #gain: Complex;
  readonly #arrays: typeof arrays;

  /**
   * @param ground The index of the point on the ground.
   * @param depth The number of points to fill under it.
   * @param end No point at or beyond this is read.
   */
  constructor(
    private readonly stencil: Stencil,
    private readonly ground: number,
    private readonly depth: number,
    private readonly end: number,
  ) {
    const { derivative, at, below, root, mirrorRoot, tiltRad } = stencil;
    const decay = abs(root);
    const isModeContinued = decay ** depth * TOLERABLE_GROWTH > 1;
    this.mode = isModeContinued ? undefined : { amplitude: of(1), root: mul(root, complex.polar(1, tiltRad)) };
    const settling = Math.ceil(Math.log(NEGLIGIBLE) / Math.log(decay));
    this.#span = isModeContinued ? depth : Math.min(depth + settling, end - ground - 2);
    // Neither divides by `below`, which may vanish: below/root = −at − below·mirrorRoot.
    this.#surfaceWeight = add(at, scale(mul(below, mirrorRoot), 2));
    this.#gain = div(scale(derivative, -0.5), add(at, mul(below, mirrorRoot)));
    this.#arrays = arraysFor(depth + Math.max(this.#span, depth) + 2);
    writeTurns(this.#arrays.turns, Math.max(this.#span, depth) + 2, tiltRad);
  }

  /** Fills a field's ghosts. If there is a surface mode, it takes that out of the field, and returns its amplitude. */
  fill(field: ComplexArray): Complex {
    const { ground, depth, end, mode } = this;
    const { level, turns } = this.#arrays;
    // The field is copied into the frame that climbs with the ground, and its ghosts are turned back from it.
    copyUpward(field, ground, level, depth, Math.max(this.#span, depth) + 2, turns);
    const { even, amplitude } = this.#recur(level, depth);
    writeGhosts(level, depth, even, this.stencil.mirrorRoot, field, ground, turns);
    if (mode) addMode(field, ground, end, mode, scale(amplitude, -1));
    return amplitude;
  }

  /** Stores yⱼ₋₁ in each ghost point j. It gives the e₀ that the ghosts start from, and the mode's amplitude. */
  #recur(field: Doubles, ground: number): { even: Complex; amplitude: Complex } {
    const { depth } = this;
    const { derivative, below, root } = this.stencil;
    const surface = of(field.re[ground]!, field.im[ground]);
    const drive = scale(mul(derivative, of(field.re[ground + 1]!, field.im[ground + 1])), -1);

    if (!this.mode) {
      const first = div(sub(drive, mul(this.#surfaceWeight, surface)), scale(below, 2));
      recurDownward(field, ground, depth, first, div(of(1), root), this.#gain);
      return { even: surface, amplitude: of(0) };
    }

    const first = recurUpward(field, ground, depth, this.#span, root, this.#gain);
    const even = div(sub(drive, scale(mul(below, first), 2)), this.#surfaceWeight);
    const amplitude = sub(surface, even);
    // With the mode taken out of the field, each ghost gains amplitude·mirrorRootʲ. Half of that in e₀ does the same.
    return { even: add(even, scale(amplitude, 0.5)), amplitude };
  }
}

type Doubles = Record<'re' | 'im', Float64Array>;

const doubles = (length: number): Doubles => ({ re: new Float64Array(length), im: new Float64Array(length) });

/** These are kept, since a march fills ghosts thousands of times. */
let arrays = { level: doubles(0), turns: doubles(0) };

function arraysFor(points: number): typeof arrays {
  if (arrays.level.re.length < points) arrays = { level: doubles(2 * points), turns: doubles(2 * points) };
  return arrays;
}

/** Writes exp(−i·j·tilt) for each j. */
function writeTurns({ re, im }: Doubles, count: number, tiltRad: number): void {
  const stepRe = Math.cos(tiltRad);
  const stepIm = -Math.sin(tiltRad);
  for (let j = 0, turnRe = 1, turnIm = 0; j < count; j++) {
    re[j] = turnRe;
    im[j] = turnIm;
    const nextRe = turnRe * stepRe - turnIm * stepIm;
    turnIm = turnRe * stepIm + turnIm * stepRe;
    turnRe = nextRe;
  }
}

/** Copies the j-th point over the ground times the j-th turn. In the copy, the ground is at point `depth`. */
function copyUpward(
  { re, im }: ComplexArray,
  ground: number,
  level: Doubles,
  depth: number,
  count: number,
  turns: Doubles,
): void {
  const { re: turnRe, im: turnIm } = turns;
  const { re: outRe, im: outIm } = level;
  for (let j = 0; j < count; j++) {
    const real = re[ground + j]!;
    const imaginary = im[ground + j]!;
    outRe[depth + j] = real * turnRe[j]! - imaginary * turnIm[j]!;
    outIm[depth + j] = real * turnIm[j]! + imaginary * turnRe[j]!;
  }
}

/** yⱼ₋₁ = root·yⱼ + gain·(uⱼ₊₁ − uⱼ₋₁), from far off back to the ground. It stores yⱼ₋₁ in ghost j, and returns y₀. */
function recurUpward(
  { re, im }: Doubles,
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
  { re, im }: Doubles,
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

/** Works out e from the y that are stored in the copy's ghost points, and writes each ghost of the field, times its turn. */
function writeGhosts(
  { re: levelRe, im: levelIm }: Doubles,
  depth: number,
  even: Complex,
  { re: rootRe, im: rootIm }: Complex,
  { re, im }: ComplexArray,
  ground: number,
  { re: turnRe, im: turnIm }: Doubles,
): void {
  let { re: evenRe, im: evenIm } = even;
  for (let j = 1; j <= depth; j++) {
    const nextRe = levelRe[depth - j]! + rootRe * evenRe - rootIm * evenIm;
    evenIm = levelIm[depth - j]! + rootRe * evenIm + rootIm * evenRe;
    evenRe = nextRe;
    const ghostRe = 2 * evenRe - levelRe[depth + j]!;
    const ghostIm = 2 * evenIm - levelIm[depth + j]!;
    re[ground - j] = ghostRe * turnRe[j]! - ghostIm * turnIm[j]!;
    im[ground - j] = ghostRe * turnIm[j]! + ghostIm * turnRe[j]!;
  }
}
