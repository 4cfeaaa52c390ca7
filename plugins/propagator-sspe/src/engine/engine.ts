import type { Complex } from 'anaprop/plugin';

/** Single precision has twice the lanes, and its rounding lies over 80 dB under the strongest field. */
export type Precision = 'single' | 'double';

export type Reals = Float32Array | Float64Array;

export interface ComplexArray {
  readonly re: Reals;
  readonly im: Reals;
}

/** What a march asks of its engine. */
export interface Needs {
  /** The size of the largest transform. */
  readonly capacity: number;
  /** How many fields are marched side by side. They share every table. */
  readonly fields: number;
  readonly precision: Precision;
}

/** The arrays that a step through uniform air needs. Each operation uses the first `points` of them. */
export interface GridArrays {
  readonly fields: readonly ComplexArray[];
  /** What the step does to each bin of the spectrum. */
  readonly propagator: ComplexArray;
  /** Each bin's vertical wavenumber, per metre. */
  readonly wavenumbers: Float64Array;
  /** Each bin's horizontal wavenumber less that of a vacuum, per metre. */
  readonly horizontalPerM: Float64Array;
}

/** The arrays of a march: those of the height grid, its strip along the ground, and the angle grid. */
export interface Workspace extends GridArrays {
  /** What half a step's air and absorber do to each point. */
  readonly screen: ComplexArray;
  /** What the screen is multiplied by from one step to the next. */
  readonly screenChange: ComplexArray;
  /** M less its reference at each point, at the start of a stage, and its change to the end. */
  readonly profile: Float64Array;
  readonly profileChange: Float64Array;
  readonly strip: GridArrays;
  /** The angle grid's fields. */
  readonly envelopes: readonly ComplexArray[];
  /** For each place of an envelope's spectrum: the square of its wave's offset, and what the band's taper keeps of it. */
  readonly envelopeSquaresM2: Float64Array;
  readonly envelopeKept: ComplexArray;
  /** The weighted sum of the fields, and of the envelopes, that is being read at a stop. */
  readonly mixedField: ComplexArray;
  readonly mixedEnvelope: ComplexArray;
  /** These hold nothing from one operation to the next. */
  readonly scratch: { readonly values: ComplexArray; readonly factors: ComplexArray; readonly phases: Float64Array };
}

/** @param reals Allocates an array of the engine's precision. Phases and wavenumbers are always `doubles`. */
export function createWorkspace(fields: number, reals: () => Reals, doubles: () => Float64Array): Workspace {
  const pair = () => ({ re: reals(), im: reals() });
  const pairs = () => Array.from({ length: fields }, pair);
  const gridArrays = () => ({ fields: pairs(), propagator: pair(), wavenumbers: doubles(), horizontalPerM: doubles() });
  return {
    ...gridArrays(),
    ...{ screen: pair(), screenChange: pair(), profile: doubles(), profileChange: doubles() },
    ...{ strip: gridArrays(), envelopes: pairs(), envelopeSquaresM2: doubles(), envelopeKept: pair() },
    ...{ mixedField: pair(), mixedEnvelope: pair(), scratch: { values: pair(), factors: pair(), phases: doubles() } },
  };
}

/** The numbers of each kind of array in a workspace. */
export function arraysOfWorkspace(fields: number): { reals: number; doubles: number } {
  const counts = { reals: 0, doubles: 0 };
  const counting = (kind: keyof typeof counts) => () => {
    counts[kind]++;
    return new Float64Array(0);
  };
  createWorkspace(fields, counting('reals'), counting('doubles'));
  return counts;
}

/**
 * The arithmetic of a march, on its own workspace. A transform's `points` is a size from sizes.ts, and no transform is
 * scaled. A product takes any number of points, and may also change the next three.
 */
export interface Engine {
  readonly workspace: Workspace;
  /** The spectrum may be out of order. This gives the index of each bin. Do not change it, since it is kept. */
  placesOfBins(points: number): Int32Array;
  /** Transforms an array of the workspace into its spectrum, in place. */
  forward(target: ComplexArray, points: number): void;
  /** The inverse of `forward`, without the division by the number of points. */
  back(target: ComplexArray, points: number): void;
  /** Transforms an array forward, multiplies its spectrum by another, and transforms it back. */
  filter(target: ComplexArray, by: ComplexArray, points: number): void;
  multiply(target: ComplexArray, by: ComplexArray, points: number): void;
  multiplyTwice(target: ComplexArray, by: ComplexArray, points: number): void;
  /** Adds another array times a number. */
  addTimes(target: ComplexArray, other: ComplexArray, by: Complex, points: number): void;
  /** Multiplies each point by exp(i·scale·phase). */
  rotate(target: ComplexArray, phases: Float64Array, scale: number, points: number): void;
  /**
   * Fills every point by cubics through values that lie `stride` points apart, from one stride under point 0 to two over
   * the last. The stride is a power of two. The values need not be in the workspace.
   */
  fillCubics(out: Float64Array, values: Float64Array, stride: number, points: number): void;
  /** `interpolateAt` and `spreadInto` of interpolation.ts. Only the field must be in the workspace. */
  interpolate(field: ComplexArray, points: number, positions: Float64Array, out: ComplexArray): void;
  spread(field: ComplexArray, points: number, positions: Float64Array, samples: ComplexArray): void;
  /** Ends this engine's use, so that its memory may serve the next march. */
  release(): void;
}

export type EngineFactory = (needs: Needs) => Engine;
