import type { Warn } from '@anaprop/core';
import { decodeStream } from '@anaprop/files';
import type { Corrector } from '../corrector.ts';
import { uncorrected, type CorrectedPlot } from '../plot.ts';
import { HeaderFinder, type Header } from './header.ts';
import { linesOf, type Lines } from './lines.ts';
import { PlotReader } from './reader.ts';
import { csvWriter, distinctNames, jsonWriter } from './writer.ts';

export interface CorrectFileOptions {
  /** What messages call the input. */
  readonly file: string;
  readonly json: boolean;
  /** Takes the output piece by piece. No more is read until it resolves. */
  readonly write: (text: string) => Promise<void>;
  readonly warn: Warn;
}

export interface Tally {
  rows: number;
  corrected: number;
  readonly qualities: Record<CorrectedPlot['quality'], number>;
}

const FAULTS_TO_EXPLAIN = 10;

/** Copies a table of plots with their corrections beside them, holding only one chunk of it at a time. */
export async function correctFile(
  chunks: AsyncIterable<Uint8Array>,
  correct: Corrector,
  options: CorrectFileOptions,
): Promise<Tally> {
  const { file, write, warn } = options;
  const finder = new HeaderFinder(file);
  let table: ReturnType<typeof startTable> | undefined;
  for await (const { lines, isLast } of linesOf(decodeStream(chunks, file, warn), file)) {
    let used = 0;
    while (!table && used < lines.length) {
      const header = finder.offer(lines[used++]!);
      if (header) table = startTable(header, correct, options);
    }
    if (table) await write(table.textOf({ lines: lines.slice(used), isLast }));
  }
  if (!table) throw finder.notFound();
  return table.tally;
}

function startTable(header: Header, correct: Corrector, { file, json, warn }: CorrectFileOptions) {
  if (header.titleLines > 0) warn(`${file}:${header.line}: The table starts here. The text above it is not copied.`);
  const reader = new PlotReader(header);
  const writer = (json ? jsonWriter : csvWriter)(distinctNames(header.names, warn));
  const qualities = { direct: 0, clear: 0, distorted: 0, reflected: 0, trapped: 0, blocked: 0, outside: 0, invalid: 0 };
  const tally: Tally = { rows: 0, corrected: 0, qualities };
  let start = writer.start;

  function textOf(lines: Lines): string {
    let text = start;
    start = '';
    for (const { line, cells, plot } of reader.read(lines)) {
      const isBad = typeof plot === 'string';
      if (isBad && qualities.invalid < FAULTS_TO_EXPLAIN) warn(`${file}:${line}: ${plot} The row is marked invalid.`);
      const outcome = isBad ? uncorrected('invalid') : correct(plot);
      tally.rows++;
      if (outcome.source) tally.corrected++;
      qualities[outcome.quality]++;
      text += writer.row(cells, outcome);
    }
    return lines.isLast ? text + writer.end : text;
  }
  return { tally, textOf };
}

/** Such as `Corrected 3 of 5 rows: 3 clear, 1 outside, 1 invalid.` */
export function describeTally({ rows, corrected, qualities }: Tally): string {
  if (rows === 0) return 'There are no rows below the header.';
  const counts = Object.entries(qualities).flatMap(([quality, count]) => (count > 0 ? [`${count} ${quality}`] : []));
  return `Corrected ${corrected} of ${rows} ${rows === 1 ? 'row' : 'rows'}: ${counts.join(', ')}.`;
}
