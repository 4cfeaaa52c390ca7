import { InputError, messageOf, type InputLocation } from '@anaprop/core';
import { isAlias, isMap, isScalar, isSeq, LineCounter, parseAllDocuments, type Node, type YAMLError } from 'yaml';
import { childKey } from './json.ts';
import { LIMITS } from './limits.ts';
import type { Locate } from './locations.ts';
import { plainPunctuation } from './punctuation.ts';

export interface ScenarioDocument {
  readonly value: unknown;
  readonly locate: Locate;
}

const SYNTAX_REMEDIES: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  BAD_DQ_ESCAPE: 'Write paths with forward slashes.',
  BAD_ALIAS: 'Put a glob that starts with * in quotes.',
};
const SYNTAX_REMEDY = 'Check the indentation, brackets and quotes on this line and the one before.';

/** Reads YAML, of which JSON is a subset, and remembers where each key stands. */
export function parseDocument(written: string, file: string): ScenarioDocument {
  const text = plainPunctuation(written);
  const lineCounter = new LineCounter();
  const at = (offset: number): InputLocation => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line, column: col };
  };
  // YAML 1.1 would read the azimuth 045 as octal. Keys stay text, so that the station 03005 keeps its zero.
  const options = { schema: 'core', merge: true, stringKeys: true, uniqueKeys: false, prettyErrors: false };
  const documents = parseAllDocuments(text, { ...options, lineCounter });
  const [fault] = documents.flatMap(({ errors }) => errors);
  if (fault) throw syntaxError(fault, at(fault.pos[0]));

  const [document, second] = documents.filter(
    ({ contents }) => contents && !(isScalar(contents) && contents.value === null),
  );
  if (second)
    throw new InputError('A second document starts here.', 'Keep one scenario to a file.', at(second.range[0]));
  if (!document || !isMap(document.contents)) {
    const remedy = 'A scenario is YAML or JSON with a "radar" section. "anaprop init" writes one.';
    throw new InputError(document ? 'This is not a scenario.' : 'The scenario is empty.', remedy, { file });
  }

  const offsets = indexKeys(document.contents, text, at);
  const locate: Locate = (key = '') => {
    const offset = offsets.get(key.toLowerCase());
    if (offset !== undefined) return at(offset);
    return key === '' ? { file } : locate(key.slice(0, Math.max(key.lastIndexOf('.'), key.lastIndexOf('['), 0)));
  };
  try {
    return { value: document.toJS({ maxAliasCount: LIMITS.aliases + 1 }), locate };
  } catch (error) {
    const remedy = `Write the values out. Aliases may expand to ${LIMITS.aliases} copies at most.`;
    throw new InputError(`Its aliases cannot be expanded: ${messageOf(error)}.`, remedy, { file });
  }
}

function nestingError(location: InputLocation): InputError {
  return new InputError(
    `The scenario nests deeper than the limit of ${LIMITS.nesting} levels.`,
    'Flatten it.',
    location,
  );
}

function syntaxError({ code, message }: YAMLError, location: InputLocation): InputError {
  if (code === 'RESOURCE_EXHAUSTION') return nestingError(location);
  const problem = `This is not valid YAML or JSON: ${message.slice(0, 200)}.`;
  return new InputError(problem, SYNTAX_REMEDIES[code] ?? SYNTAX_REMEDY, location);
}

/** A list such as [0,5, 1,5], which YAML reads as four numbers and its writer may have meant as two. */
function mixesCommas(list: string): boolean {
  const items = list.slice(1, -1).trim().split(/, +/);
  return items.length > 1 && /\d,\d/.test(list) && items.every((item) => /^[-+]?\d+(,\d\d?)?$/.test(item));
}

/** Finds each key's offset, by its name in lower case, and refuses what YAML allows and a scenario does not. */
function indexKeys(root: Node, text: string, at: (offset: number) => InputLocation): Map<string, number> {
  const offsets = new Map<string, number>();
  const anchors = new Set<string>();
  let aliases = 0;

  function visit(node: Node | null, key: string, depth: number): void {
    if (!node) return;
    const [start, end] = node.range!;
    const refuse = (problem: string, remedy: string, offset = start, where = key): never => {
      throw new InputError(problem, remedy, { ...at(offset), key: where });
    };
    if (depth > LIMITS.nesting) throw nestingError(at(start));
    if (isAlias(node)) {
      if (!anchors.has(node.source))
        refuse(`*${node.source} is read as an alias, and has no anchor.`, SYNTAX_REMEDIES.BAD_ALIAS!);
      if (++aliases > LIMITS.aliases)
        refuse(`There are more aliases than the limit of ${LIMITS.aliases}.`, 'Write the values out.');
      return;
    }
    if (node.anchor !== undefined) anchors.add(node.anchor);
    if (isSeq<Node>(node)) {
      if (mixesCommas(text.slice(start, end))) {
        refuse(
          'Some commas in this list look like decimal marks.',
          'Write decimal points, and a space after every comma.',
        );
      }
      node.items.forEach((item, index) => {
        if (item.range) offsets.set(childKey(key, index).toLowerCase(), item.range[0]);
        if (item.range) visit(item, childKey(key, index), depth + 1);
      });
    } else if (isMap<Node, Node>(node)) {
      const names = new Set<string>();
      for (const pair of node.items) {
        const child = childKey(key, isScalar(pair.key) ? (pair.key.source ?? '') : '');
        const offset = pair.key.range?.[0] ?? start;
        if (names.has(child)) refuse('It is given twice.', 'Keep one.', offset, child);
        names.add(child);
        offsets.set(child.toLowerCase(), offset);
        visit(pair.value, child, depth + 1);
      }
    }
  }

  visit(root, '', 0);
  return offsets;
}
