import { getHeapStatistics } from 'node:v8';
import { InputError } from '@anaprop/core';
import { formatBytes } from '@anaprop/files';
import { Lexer } from 'yaml';
import { LIMITS } from '../limits.ts';
import { nestingError } from './keys.ts';

/** The most that the YAML parser was measured to hold for a token that opens a value or a list, and for any other. */
const VALUE_BYTES = 900;
const TOKEN_BYTES = 120;
const OPENERS = new Set([',', '-', '?', ':', '[', '{']);

/** Refuses a text that would exhaust Node's heap in the parser. Splitting it into tokens takes no memory. */
export function checkParserMemory(text: string, file: string): void {
  const { heap_size_limit: heapBytes, total_available_size: freeBytes } = getHeapStatistics();
  if (text.length * VALUE_BYTES < freeBytes) return;
  let [bytes, depth] = [0, 0];
  for (const token of new Lexer().lex(text)) {
    bytes += OPENERS.has(token) ? VALUE_BYTES : TOKEN_BYTES;
    depth += Number(token === '[' || token === '{') - Number(token === ']' || token === '}');
    if (bytes < freeBytes) continue;
    if (depth > LIMITS.nesting) throw nestingError({ file });
    throw new InputError(
      `The scenario has more values than fit within Node's memory limit of ${formatBytes(heapBytes)}.`,
      'Write its long lists as plain numbers, or raise the limit with NODE_OPTIONS=--max-old-space-size=8000.',
      { file },
    );
  }
}
