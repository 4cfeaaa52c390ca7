/*
 * The YAML parser takes about a kilobyte of memory for each value. So a long list of numbers in brackets is read here
 * and not by the parser, and a document with too many other values is refused before it is parsed.
 */
import { InputError } from '@anaprop/core';
import { Lexer, visit, type Document } from 'yaml';
import { LIMITS } from '../limits.ts';
import { mixesCommas } from './keys.ts';

const LONG_LIST = /\[[-+.\deE,\s]{10000}[-+.\deE,\s]*\]/g;
const NUMBER = /^\s*[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?\s*$/;

export interface HiddenLists {
  /** The document with quotes for the brackets of each long list, so that it is one value and no offset changes. */
  readonly text: string;
  /** The numbers of each list, by its offset. */
  readonly lists: ReadonlyMap<number, number[]>;
}

export function hideLongLists(written: string): HiddenLists {
  const lists = new Map<number, number[]>();
  const text = written.replace(LONG_LIST, (list: string, offset: number) => {
    const inside = list.slice(1, -1);
    const items = inside.replace(/,\s*$/, '').split(',');
    if (!items.every((item) => NUMBER.test(item)) || mixesCommas(list)) return list;
    lists.set(offset, items.map(Number));
    return `"${inside}"`;
  });
  return { text, lists };
}

/** Puts the numbers back into the parsed documents. It is false if any was not a list, but part of a comment or a text. */
export function restoreLongLists(documents: readonly Document[], { lists }: HiddenLists): boolean {
  let restored = 0;
  for (const document of lists.size > 0 ? documents : []) {
    if (document.errors.length > 0) return false;
    visit(document, {
      Scalar(place, node) {
        const numbers = lists.get(node.range?.[0] ?? -1);
        if (!numbers || place === 'key') return;
        node.value = numbers;
        restored++;
      },
    });
  }
  return restored === lists.size;
}

/** Counts the tokens that separate values, and those that end lines. Splitting a text into tokens takes no memory. */
export function checkValueCount(text: string, file: string): void {
  if (text.length <= LIMITS.scenarioValues) return;
  let [values, lines] = [0, 0];
  for (const token of new Lexer().lex(text)) {
    if (token === ',' || token === '-' || token === ':') values++;
    else if (token.endsWith('\n')) lines++;
    if (Math.max(values, lines) <= LIMITS.scenarioValues) continue;
    throw new InputError(
      `The scenario has more ${values > lines ? 'values' : 'lines'} than the limit of ${LIMITS.scenarioValues}.`,
      'Shorten its lists, or write them as plain numbers in brackets, as in [1, 2.5, 4].',
      { file },
    );
  }
}
