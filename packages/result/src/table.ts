/* Reads errors.csv. Its cells are numbers and fixed words, so nothing in it is ever quoted. */
import { InputError, plainDecimal } from '@anaprop/core';
import { COLUMNS, ERROR_COLUMNS, type ErrorColumn, type ErrorRow } from './columns.ts';
import { WRITE_AGAIN } from './files.ts';
import { FORMAT_VERSION } from './manifest.ts';
import { isPlainColumn } from './plain-columns.ts';
import { QUALITIES } from './quality.ts';

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,2})?$/;
const COMMA = ','.charCodeAt(0);

/** The index in `QUALITIES` of the word between two positions of a text, or −1. */
const qualityIndex = (text: string, start: number, end: number) =>
  QUALITIES.findIndex((word) => word.length === end - start && text.startsWith(word, start));

/** Reads the cell between two positions of a line. It gives undefined for one that the column cannot hold. */
function parseCell(kind: CellKind, content: string, start: number, end: number): number | string | null | undefined {
  if (kind === 'quality') return QUALITIES[qualityIndex(content, start, end)];
  if (start === end) return kind === 'number' ? undefined : null;
  const plain = plainDecimal(content, start, end);
  if (!Number.isNaN(plain)) return plain;
  const cell = content.slice(start, end);
  return DECIMAL.test(cell) ? Number(cell) : undefined;
}

type CellKind = 'quality' | 'number' | 'number or empty';

function kindOf(column: ErrorColumn): CellKind {
  if (column === 'quality') return 'quality';
  return COLUMNS[column].from === 'scan' ? 'number' : 'number or empty';
}

/** Finds the columns by name, passing over those that it does not know. In version 1 the beam had the plain names. */
function rowParser(headerLine: string, file: string, version: number): (content: string, line: number) => ErrorRow {
  const header = headerLine.split(',').map((name) => (version === 1 && isPlainColumn(name) ? `beam_${name}` : name));
  const ofRow = ERROR_COLUMNS.filter((column) => !COLUMNS[column].optional || header.includes(column));
  const columns = version === 1 ? ofRow.filter((column) => !isPlainColumn(column)) : ofRow;
  const positions = columns.map((column) => header.indexOf(column));
  const missing = columns[positions.indexOf(-1)];
  if (missing) {
    const heading = version === 1 ? missing.replace('beam_', '') : missing;
    throw new InputError(`The column ${heading} is missing.`, WRITE_AGAIN, { file, line: 1 });
  }
  const kinds = columns.map(kindOf);
  const starts = [0];
  // Rows that are copies of one object share its layout, which halves their time and their memory.
  const blank: Record<string, unknown> = Object.fromEntries(ofRow.map((column) => [column, null]));

  return (content, line) => {
    let cells = 1;
    for (let at = 0; at < content.length; at++) if (content.charCodeAt(at) === COMMA) starts[cells++] = at + 1;
    starts[cells] = content.length + 1;
    if (cells !== header.length) {
      throw new InputError(`This row has ${cells} cells, not ${header.length}.`, WRITE_AGAIN, { file, line });
    }
    const row = { ...blank };
    for (let column = 0; column < columns.length; column++) {
      const key = columns[column]!;
      const start = starts[positions[column]!]!;
      const end = starts[positions[column]! + 1]! - 1;
      const value = parseCell(kinds[column]!, content, start, end);
      if (value === undefined) {
        throw new InputError(`"${content.slice(start, end)}" cannot stand here.`, WRITE_AGAIN, { file, line, key });
      }
      if (value !== null) row[key] = value;
    }
    return row as unknown as ErrorRow;
  };
}

/** The rows of errors.csv, from its lines with the header first. */
export function* parseErrors(lines: Iterable<string>, file: string, version = FORMAT_VERSION): Generator<ErrorRow> {
  let parseRow: ReturnType<typeof rowParser> | undefined;
  let line = 0;
  for (const content of lines) {
    line++;
    if (!parseRow) parseRow = rowParser(content.trimEnd(), file, version);
    else if (content.trimEnd() !== '') yield parseRow(content.trimEnd(), line);
  }
}
