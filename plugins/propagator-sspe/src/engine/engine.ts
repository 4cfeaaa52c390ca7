export interface ComplexArray {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** The arrays that a step through uniform air needs. Each operation uses the first `points` of them. */
export interface GridArrays {
  readonly field: ComplexArray;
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
  /** The angle grid's field, and a scratch array for the optical paths that give its next change of phase. */
  readonly envelope: ComplexArray;
  readonly envelopePaths: Float64Array;
  /** For each place of the envelope's spectrum: its wave's offset, and what the band's taper keeps of it. */
  readonly envelopeOffsetsM: Float64Array;
  readonly envelopeKept: Float64Array;
}

/** The number of float64 arrays in a workspace. */
export const WORKSPACE_ARRAYS = 23;

export function createWorkspace(allocate: () => Float64Array): Workspace {
  const pair = () => ({ re: allocate(), im: allocate() });
  const gridArrays = () => ({ field: pair(), propagator: pair(), wavenumbers: allocate(), horizontalPerM: allocate() });
  return {
    ...gridArrays(),
    ...{ screen: pair(), screenChange: pair(), profile: allocate(), profileChange: allocate() },
    ...{ strip: gridArrays(), envelope: pair(), envelopePaths: allocate() },
    ...{ envelopeOffsetsM: allocate(), envelopeKept: allocate() },
  };
}

/** The arithmetic of a march, on its own workspace. `points` is a size from sizes.ts. No transform is scaled. */
export interface Engine {
  readonly workspace: Workspace;
  /** The spectrum may be out of order. This gives the bin at each index, and is valid until the next call. */
  bins(points: number): Int32Array;
  /** Transforms an array of the workspace into its spectrum, in place. */
  forward(target: ComplexArray, points: number): void;
  /** The inverse of `forward`, without the division by the number of points. */
  back(target: ComplexArray, points: number): void;
  /** Transforms the field forward, multiplies it by the propagator, and transforms it back. */
  diffract(arrays: GridArrays, points: number): void;
  multiply(target: ComplexArray, by: ComplexArray, points: number): void;
  multiplyTwice(target: ComplexArray, by: ComplexArray, points: number): void;
  multiplyReal(target: ComplexArray, by: Float64Array, points: number): void;
  /** Multiplies each point by exp(i·scale·phase). */
  rotate(target: ComplexArray, phases: Float64Array, scale: number, points: number): void;
  /** Writes x·(linear + square·x) for each x. */
  fillParabola(out: Float64Array, xs: Float64Array, linear: number, square: number, points: number): void;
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

export type EngineFactory = (capacity: number) => Engine;
