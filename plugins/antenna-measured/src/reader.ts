import type { Warn } from '@anaprop/core';

export const UNITS = ['db', 'db-down', 'voltage', 'power'] as const;
export type Unit = (typeof UNITS)[number];

export interface Sample {
  /** Above the file's 0°. */
  readonly angleDeg: number;
  /** Against any reference. A perfect null is −Infinity. */
  readonly levelDb: number;
  /** As instruments give it, with time as exp(+jωt). */
  readonly phaseDeg: number;
  readonly line: number;
}

export interface PatternFile {
  readonly samples: readonly Sample[];
  /** The step to which levels near the peak were rounded, or 0 if none shows. */
  readonly roundingDb: number;
}

export interface ReaderContext {
  readonly file: string;
  readonly unit: Unit | undefined;
  readonly warn: Warn;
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
