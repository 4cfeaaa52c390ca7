/*
 * The YAML parser takes about a kilobyte of memory for each value. So where a list has a long run of simple items, in
 * brackets or one to a line, they are read here, and the parser is shown one empty item in their place.
 */
import { isScalar, visit, type Document, type Node, type YAMLSeq } from 'yaml';

const SHORTEST_RUN = 100;

/** A decimal number, a quoted text without escapes, or a word that YAML reads as text. */
const ITEM = [
  /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/,
  /"[^"\\\r\n]{0,200}"|'[^'\r\n]{0,200}'/,
  /(?!null|true|false)[a-z][\w./-]*/,
]
  .map(({ source }) => source)
  .join('|');
/** Spaces, line ends and comments. The bounds keep the search linear in time; an item beyond them is left to the parser. */
const GAP = /[ \t\r\n]*(?:(?<=[ \t\n])#[^\n]{0,200}\n[ \t\r\n]*){0,2}/.source;
const REST_OF_LINE = /(?:[ \t]+#[^\n]*|[ \t\r]*)(?:\n[ \t]*(?:#[^\n]*|\r)?){0,2}(?=\n|$)/.source;
const IN_BRACKETS = `([[,]${GAP})(${ITEM})${GAP}(?=[,\\]])`;
const ON_A_LINE = `(\\n( *)- +)(${ITEM})${REST_OF_LINE}`;

/** Items that follow one another in a list. */
export interface Run {
  readonly values: (number | string)[];
  /** Where each item starts in the text. */
  readonly offsets: number[];
  /** Where the last item ends. */
  end: number;
}

/** What look like long runs. Only the parser can tell whether one is part of a comment or of a text. */
export function findRuns(text: string): Run[] {
  const runs: Run[] = [];
  let run: Run = { values: [], offsets: [], end: 0 };
  let [nextOffset, runIndent]: [number, string | undefined] = [-1, undefined];
  for (const match of text.matchAll(new RegExp(`${IN_BRACKETS}|${ON_A_LINE}`, 'gi'))) {
    const [lead, item, indent] = [match[1] ?? match[3]!, match[2] ?? match[5]!, match[4]];
    if (match.index !== nextOffset || indent !== runIndent) run = { values: [], offsets: [], end: 0 };
    run.values.push(valueOf(item));
    run.offsets.push(match.index + lead.length);
    run.end = match.index + lead.length + item.length;
    if (run.values.length === SHORTEST_RUN) runs.push(run);
    nextOffset = match.index + match[0].length;
    runIndent = indent;
  }
  return runs;
}

function valueOf(item: string): number | string {
  if (item.startsWith('"') || item.startsWith("'")) return item.slice(1, -1);
  return /^[a-z]/i.test(item) ? item : Number(item);
}

/** The text with an empty item for each run, padded so that no offset changes. */
export function hideRuns(text: string, runs: readonly Run[]): string {
  const pieces = runs.map(({ offsets: [start = 0], end }, index) => {
    return text.slice(runs[index - 1]?.end ?? 0, start) + '""'.padEnd(end - start);
  });
  return pieces.join('') + text.slice(runs.at(-1)?.end ?? 0);
}

/** The runs that the parser took for items of a list, by the node that stands for each. */
export function placeRuns(documents: readonly Document[], runs: readonly Run[]): Map<Node, Run> {
  const byOffset = new Map(runs.map((run) => [run.offsets[0], run]));
  const placed = new Map<Node, Run>();
  if (runs.length === 0 || documents.some(({ errors }) => errors.length > 0)) return placed;
  for (const document of documents) {
    visit(document, {
      Seq(_, list) {
        for (const item of list.items.filter(isScalar)) {
          const run = byOffset.get(item.range?.[0]);
          if (run && !item.tag && !item.anchor) placed.set(item, run);
        }
      },
    });
  }
  return placed;
}

/** Puts a list's runs back as plain values, and gives the offset of each of its items. */
export function restoreRuns(list: YAMLSeq, placed: ReadonlyMap<unknown, Run>): number[] {
  const [items, offsets]: [unknown[], number[]] = [[], []];
  for (const item of list.items as Node[]) {
    const run = placed.get(item) ?? { values: [item], offsets: [item.range?.[0] ?? 0] };
    for (const value of run.values) items.push(value);
    for (const offset of run.offsets) offsets.push(offset);
  }
  list.items = items;
  return offsets;
}
