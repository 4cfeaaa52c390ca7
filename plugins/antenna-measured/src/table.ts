// A table of angle, level and perhaps phase, with or without headings.
import { DEG_PER_RAD, InputError } from '@anaprop/core';
import { readTable, type TextRow } from '@anaprop/files';
import { findColumns, wordsOf } from './columns.ts';
import { greatest, least, type PatternReader, type ReaderContext, type Unit } from './reader.ts';
import { decibelsOf, roundingDbOf, unitOf } from './units.ts';

/** What is meant for a number. Accountants' (5.0) and 5.0- are among it, so that they are refused and not passed over. */
const NUMERIC = /^[(+\-−–]?[.,]?\d[\d.,]*(e[+-]?\d+)?[)-]?$/i;
const COMMENT = /^(#|%|!|\/\/)/;
const MISSING = /^(|nan|n\/?a|#n\/a|null|none|[-–—]+)$/i;
const MINUS_INFINITY = /^[-−]\s*(inf(inity)?|∞)$/i;
const UNIT_AFTER_NUMBER = /(?<=\d)\s*(°|deg|dbi?)$/i;

const isNumeric = (cell: string) => NUMERIC.test(cell.replace(UNIT_AFTER_NUMBER, '')) || MINUS_INFINITY.test(cell);
const isComment = ({ cells }: TextRow) => COMMENT.test(cells[0] ?? '');
const isData = (row: TextRow) => !isComment(row) && row.cells.filter(isNumeric).length >= 2;

/** A row at either end that must be read, and so refused, since passing over it as a title would lose part of the beam. */
function isFaultyData({ cells }: TextRow, width: number): boolean {
  return cells.length > 1 && cells.length <= width && isNumeric(cells[0]!);
}

export const tableReader: PatternReader = {
  recognises: () => true,

  async read(text, context) {
    const { file, warn } = context;
    const table = await readTable(text, file);
    const { headings, rows, filled } = splitTable(table.rows, table.delimiter === ' ', file);
    const columns = findColumns(headings, filled, file, warn);
    const numberAt = ({ cells, line }: TextRow, column: number) => {
      const cell = cells[column] ?? '';
      if (MINUS_INFINITY.test(cell)) return -Infinity;
      return MISSING.test(cell) ? undefined : table.number(cell.replace(UNIT_AFTER_NUMBER, ''), { line });
    };
    const degreesAt = (row: TextRow, column: number) => {
      const heading = headings[column] ?? '';
      const perUnit = /\bmrad/.test(heading) ? DEG_PER_RAD / 1000 : /\brad(ians?)?\b/.test(heading) ? DEG_PER_RAD : 1;
      return (numberAt(row, column) ?? NaN) * perUnit;
    };
    const read = rows.map((row) => ({
      line: row.line,
      angleDeg: degreesAt(row, columns.angle),
      value: numberAt(row, columns.level) ?? NaN,
      phaseDeg: columns.phase === undefined ? 0 : degreesAt(row, columns.phase),
    }));
    const isWhole = ({ angleDeg, value, phaseDeg }: (typeof read)[number]) =>
      Number.isFinite(angleDeg + phaseDeg) && !Number.isNaN(value);
    const whole = read.filter(isWhole);
    const gap = read.find((row) => !isWhole(row));
    if (gap) warn(`Rows that lack a value are left out: ${read.length - whole.length}, from line ${gap.line}.`);
    if (whole.length === 0) throw notAPattern(file);
    const values = whole.map(({ value }) => value);
    const unit = context.unit ?? unitOf(headings[columns.level] ?? '', values, file);
    checkUnit(whole, unit, context);
    return {
      samples: whole.map(({ value, phaseDeg, ...rest }) => ({
        ...rest,
        levelDb: decibelsOf(value, unit),
        phaseDeg: phaseDeg + (unit === 'voltage' && value < 0 ? 180 : 0),
      })),
      roundingDb: roundingDbOf(values, unit),
    };
  },
};

function notAPattern(file: string): InputError {
  return new InputError('It has no rows of an angle and a level.', 'Give a table of degrees and dB, or an MSI file.', {
    file,
  });
}

/** Parts the data from the titles and headings above it, and from any notes or checksum below it. */
function splitTable(all: readonly TextRow[], isSpaced: boolean, file: string) {
  const [first, last] = [all.findIndex(isData), all.findLastIndex(isData)];
  if (first < 0) throw notAPattern(file);
  const width = all[first]!.cells.length;
  let [start, end] = [first, last + 1];
  while (start > 0 && isFaultyData(all[start - 1]!, width)) start--;
  while (end < all.length && isFaultyData(all[end]!, width)) end++;
  const above = all.slice(Math.max(start - 2, 0), start);
  const repeatsHeading = (row: TextRow) => above.some(({ cells }) => cells.join() === row.cells.join());
  const rows = all.slice(start, end).filter((row) => !isComment(row) && !repeatsHeading(row));
  const filled = new Set<number>();
  for (const { cells } of rows) for (const [column, cell] of cells.entries()) if (isNumeric(cell)) filled.add(column);
  const columns = [...filled].sort((a, b) => a - b);
  return { headings: headingsOf(above, columns, isSpaced), rows, filled: columns };
}

/** The row above the data, joined to the one above that where it holds only units. */
function headingsOf(above: readonly TextRow[], columns: readonly number[], isSpaced: boolean): string[] {
  const cellsOf = ({ cells }: TextRow) =>
    isSpaced
      ? cells
          .join(' ')
          .replace(COMMENT, '')
          .trim()
          .split(/ (?![([])/)
      : cells;
  const rows = above
    .map(cellsOf)
    .filter((cells) => (isSpaced ? cells.length === columns.length : cells.filter(Boolean).length >= 2));
  const [names = [], units = []] = rows.map((cells) => cells.map(wordsOf));
  if (rows.length < 2) return names;
  const isUnits = units.every((cell) => /^(|°|%|deg\w*|m?rad\w*|db\w*|lin\w*|m?[vw])$/.test(cell));
  return isUnits ? units.map((unit, column) => `${names[column] ?? ''} ${unit}`) : units;
}

function checkUnit(
  rows: readonly { angleDeg: number; value: number; line: number }[],
  unit: Unit,
  context: ReaderContext,
): void {
  const { file } = context;
  const impossible = rows.find(
    ({ value }) => (unit === 'power' && value < 0) || (unit !== 'db' && value === -Infinity),
  );
  if (impossible) {
    const problem = `${impossible.value} cannot be a level in the unit "${unit}".`;
    throw new InputError(problem, 'If the levels are in decibels, set "unit: db".', { file, line: impossible.line });
  }
  const values = rows.map(({ value }) => value);
  const onAxis = rows.reduce((best, row) => (Math.abs(row.angleDeg) < Math.abs(best.angleDeg) ? row : best));
  if (context.unit === undefined && unit === 'db' && least(values) === 0 && onAxis.value < greatest(values) / 4) {
    throw new InputError(
      'Its levels rise from 0 dB away from the axis, as if they were decibels below the peak.',
      'If they are, set "unit: db-down". If they are gains, set "unit: db".',
      { file },
    );
  }
}
