/*
 * The Propagator contract. The host has already flattened the earth, so a propagator sees a plane: range runs along
 * the sea's surface, every height is a flattened one, and the curvature is part of the medium's index m.
 *
 * The field ψ obeys ∇²ψ + k²m²ψ = 0, with k the wavenumber in a vacuum and time as exp(−iωt). A propagator returns the
 * reduced field u = ψ·exp(−ik·range). At range 0, before any reflection (Heo et al. 2023, eq. 12),
 *
 *     u(height) = (1/λ) ∫ amplitude(θ)/√cos θ · exp(i·k·m₀·sin θ·(height − source height)) d(sin θ),
 *
 * where m₀ is the index at the source. Far out on a level beam's axis in free space, |u| is then 1/√(λ·range).
 */
import type { Complex } from '@anaprop/core';
import type { BoundaryModel, Polarization, TerrainProfile } from '@anaprop/ground';

export interface Source {
  readonly frequencyHz: number;
  readonly heightM: number;
  /** The far field at an elevation between −π/2 and π/2. The antenna's tilt is already in it. */
  amplitude(elevationRad: number): Complex;
}

/**
 * The air, as (m − 1)·10⁶ on a grid. It is linear between heights and between ranges, and constant beyond their ends.
 */
export interface Medium {
  /** Ascending from 0. If the air does not change with range, 0 is the only one. */
  readonly rangesM: Float64Array;
  /** Ascending, from the lowest ground to well above the highest stop. */
  readonly heightsM: Float64Array;
  /** For each range, a value at each height. */
  readonly mUnits: readonly Float64Array[];
}

/**
 * A range at which the field is wanted, and the heights between which it must be right. Both are on or over the ground.
 */
export interface Stop {
  readonly rangeM: number;
  readonly bottomM: number;
  readonly topM: number;
}

export interface PropagationProblem {
  readonly source: Source;
  readonly polarization: Polarization;
  readonly medium: Medium;
  readonly terrain: TerrainProfile;
  /** Give it `rangeM` with each incidence, so that it reflects as the ground does there. */
  readonly boundary: BoundaryModel;
  /** One or more, by strictly ascending range above 0. */
  readonly stops: readonly Stop[];
  /** False where only the lit part of the beam matters, so that the field deep in shadows need not be right. */
  readonly shadows: boolean;
  /** 1 for the propagator's own grid, 2 for one twice as fine, and below 1 where a rough picture will do. */
  readonly refinement: number;
}

/** The reduced field at one stop, sampled at even heights that cover the stop's. */
export interface FieldColumn {
  readonly rangeM: number;
  /** The height of the first sample. */
  readonly bottomM: number;
  readonly spacingM: number;
  readonly re: Float64Array;
  readonly im: Float64Array;
  /** The field at any height of the stop. Give it if the samples are too sparse for cubic interpolation. */
  at?(heightM: number): Complex;
  /** The same at many heights. Give it if that is quicker than one at a time. The host never changes `heightsM`. */
  atEach?(heightsM: Float64Array): FieldValues;
  /** The same field over fewer heights. Give it if the samples cost time, and are made only when they are read. */
  within?(bottomM: number, topM: number): FieldColumn;
}

export type FieldValues = Pick<FieldColumn, 're' | 'im'>;

/** The grid that was chosen, for the manifest. Where it changes along the path, its extremes. */
export interface GridSummary {
  readonly steps: number;
  readonly shortest_step_m: number;
  readonly longest_step_m: number;
  readonly height_points: number;
  readonly finest_spacing_m: number;
  readonly top_m: number;
}

/** A planned march. It can be run several times, with different sources. */
export interface March {
  readonly grid: GridSummary;
  /** Reasons to doubt the result, as sentences for the user. */
  readonly warnings?: readonly string[];
  /**
   * Yields a column for each stop, in order. A column's arrays may be reused for the next, so that memory does not grow
   * with range.
   *
   * The source is the problem's own, or one close to it: a slightly different frequency, or the pattern times a smooth
   * function. The host divides one such field by another, so march them all on the same grid, and their errors cancel.
   */
  columns(source: Source): Iterable<FieldColumn>;
}

/** One antenna pattern, and where its field is wanted. */
export interface Beam {
  readonly source: Source;
  /** By strictly ascending range. Beams that are marched together take most of their ranges from one list. */
  readonly stops: readonly Stop[];
}

/** Several beams from one antenna, at one frequency, over the same ground. The first has a stop, at least. */
export interface SharedProblem extends Omit<PropagationProblem, 'source' | 'stops'> {
  readonly beams: readonly Beam[];
}

export interface BeamColumn {
  /** The beam's index in the problem. */
  readonly beam: number;
  readonly column: FieldColumn;
}

export interface SharedMarch extends Pick<March, 'grid' | 'warnings'> {
  /** Yields a column for each stop of each beam. At any one range, they come in the order of the beams. */
  columns(): Iterable<BeamColumn>;
}

export interface Propagator {
  /** Chooses a grid, quickly. It throws an InputError if the problem is beyond this propagator's limits. */
  plan(problem: PropagationProblem): March;
  /**
   * Plans one march for several beams, on one grid. A propagator need not have this. It may also decline a problem, as
   * for lack of memory, and the host then asks for fewer beams at a time.
   */
  planShared?(problem: SharedProblem): SharedMarch | undefined;
}
