import { distance } from 'fastest-levenshtein';

const plain = (word: string): string => word.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The choice that a mistyped word most likely meant: one within a typing error of it, or one that starts with it. */
function nearest(word: string, choices: readonly string[]): string | undefined {
  const typed = plain(word).slice(0, 100);
  const ranked = choices
    .map((choice) => ({ choice, edits: distance(typed, plain(choice)) }))
    .sort((a, b) => a.edits - b.edits);
  const sorted = (text: string): string => text.split('').sort().join('');
  const slip = ranked.find(({ choice, edits }) => edits <= typed.length / 3 || sorted(plain(choice)) === sorted(typed));
  const sameStart = ranked.find(({ choice }) => typed.length >= 3 && plain(choice).startsWith(typed.slice(0, 4)));
  return (slip ?? sameStart)?.choice;
}

/** A remedy for a word that is none of the choices. It names the nearest, if one is near, and lists them all. */
export function suggest(word: string, choices: readonly string[]): string {
  const guess = nearest(word, choices);
  const list = `The choices are: ${choices.join(', ')}.`;
  return guess === undefined ? list : `Did you mean "${guess}"? ${list}`;
}
