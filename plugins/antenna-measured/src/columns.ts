import { InputError, type Warn } from '@anaprop/core';

export interface Columns {
  readonly angle: number;
  readonly level: number;
  readonly phase: number | undefined;
}

const PHASE = /phase|\barg\b/;
const ANGLE = /angle|elev|theta|θ|\bel\b|offset|\b(deg|rad)|°/;
const LEVEL = /db|gain|level|\bamp|\bmag|power|volt|field|pattern|loss|atten|linear|directivity/;
const HORIZONTAL = /azim|\baz\b|horiz|\bphi\b/;
const CROSS_POLAR = /cross|\bx ?pol/;

/** A heading in lower case, with words parted by spaces. */
export function wordsOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[_\-()[\]#/]+/g, ' ')
    .trim();
}

/**
 * Finds the columns by their headings, or else by their order.
 * @param filled The columns that hold numbers.
 */
export function findColumns(headings: readonly string[], filled: readonly number[], file: string, warn: Warn): Columns {
  const named = (pattern: RegExp, among: readonly number[]) =>
    among.filter((column) => pattern.test(headings[column] ?? ''));
  const without = (columns: readonly number[], others: readonly number[]) =>
    columns.filter((column) => !others.includes(column));
  /** Narrows a choice to the elevation cut's co-polar column, if that leaves any. */
  const preferred = (columns: readonly number[]) => {
    const kept = without(columns, [...named(HORIZONTAL, columns), ...named(CROSS_POLAR, columns)]);
    return kept.length > 0 ? kept : columns;
  };
  const phases = named(PHASE, filled);
  const levels = named(LEVEL, without(filled, phases));
  const rest = without(filled, [...phases, ...levels]);
  const angles = preferred(named(ANGLE, rest));

  if (phases.length + levels.length + angles.length === 0 && filled.length === 3) {
    warn('Its third column has no known heading, and is taken for phase in degrees.');
    return { angle: filled[0]!, level: filled[1]!, phase: filled[2] };
  }
  const angleChoice = angles.length > 0 ? angles : levels.length > 0 ? rest : rest.slice(0, 1);
  const levelChoice = levels.length > 0 ? preferred(levels) : without(rest, angleChoice);
  const isPair = filled.length === 2 && (angleChoice.length !== 1 || levelChoice.length !== 1) && phases.length === 0;
  const [angle, level] = isPair
    ? filled
    : [angleChoice, levelChoice].map((choice) => (choice.length === 1 ? choice[0] : undefined));
  if (angle === undefined || level === undefined || preferred(phases).length > 1) {
    throw new InputError(
      `It is not clear which of its ${filled.length} columns of numbers are the angle and the level.`,
      'Keep one of each, and phase if you have it, under headings such as angle_deg, gain_db, phase_deg.',
      { file },
    );
  }
  if (/azim|\baz\b/.test(`${headings[angle] ?? ''} ${headings[level] ?? ''}`)) {
    warn('Its heading speaks of azimuth, but it is used as the pattern in elevation.');
  }
  return { angle, level, phase: preferred(phases)[0] };
}
