import type { Warn } from 'anaprop/plugin';

export const UNITS = ['db', 'db-down', 'voltage', 'power'] as const;
export type Unit = (typeof UNITS)[number];

/** What a file's angles measure: up from the horizon, down from the horizon, or down from the zenith. */
export const ANGLE_CONVENTIONS = ['elevation', 'depression', 'zenith'] as const;
export type AngleConvention = (typeof ANGLE_CONVENTIONS)[number];

/** The scenario's keys under `radar.antenna`. */
export interface Options {
  readonly file: string;
  readonly unit?: Unit;
  readonly axis_deg?: number;
  readonly angles?: AngleConvention;
  readonly two_way?: boolean;
  readonly column?: string;
  readonly phi_deg?: number;
  readonly frequency_mhz?: number;
}

export interface Sample {
  /** As the file gives it, until `toElevations` makes it positive upward. */
  readonly angleDeg: number;
  /** Relative to any reference level. A perfect null is −Infinity. */
  readonly levelDb: number;
  /** As instruments give it, with time as exp(+jωt). */
  readonly phaseDeg: number;
  readonly line: number;
}

export interface PatternFile {
  readonly samples: readonly Sample[];
  /** The step to which levels near the peak were rounded, or 0 if none shows. */
  readonly roundingDb: number;
  /** What the file says that its angles measure. `theta` is one of two things, which the peak's angle tells apart. */
  readonly angles: AngleConvention | 'theta';
  /** Whether the file says that its levels are for the way out and back together. */
  readonly isTwoWay?: boolean;
}

export interface ReaderContext extends Options {
  /** For something that may make the answer wrong. */
  readonly warn: Warn;
  /** For a routine remark on how the file was read. */
  readonly note: Warn;
}

/** One format of antenna pattern. */
export interface PatternReader {
  recognises(text: string): boolean;
  read(text: string, context: ReaderContext): PatternFile | Promise<PatternFile>;
}

/** The largest round step of which every value is a multiple, or 0. */
export function roundingOf(values: readonly number[]): number {
  const divides = (step: number) =>
    values.every((value) => !(Math.abs(value / step - Math.round(value / step)) > 1e-6));
  return [1, 0.5, 0.1, 0.01, 0.001, 0.0001].find(divides) ?? 0;
}

/** The largest value, of a list too long to spread into Math.max. */
export const greatest = (values: readonly number[]) => values.reduce((a, b) => Math.max(a, b), -Infinity);
export const least = (values: readonly number[]) => values.reduce((a, b) => Math.min(a, b), Infinity);
