// The lines of an angle and a value that MSI and TIA-804 files share.
import { InputError, parseNumber } from 'anaprop/plugin';

export interface Point {
  readonly angleDeg: number;
  readonly value: number;
  readonly phaseDeg: number;
  readonly line: number;
}

export function pointOf(text: string, file: string, line: number, mayHavePhase = false): Point {
  const numbers = numbersIn(text);
  const [angleDeg, value, phaseDeg = 0] = numbers;
  if (
    angleDeg === undefined ||
    value === undefined ||
    numbers.includes(undefined) ||
    numbers.length > (mayHavePhase ? 3 : 2)
  ) {
    throw new InputError(`"${text.slice(0, 40)}" is not an angle and a value.`, 'Mend the line.', { file, line });
  }
  return { angleDeg, value, phaseDeg, line };
}

/** A comma separates the numbers if nothing else does, and is otherwise a decimal mark. */
export function numbersIn(text: string): (number | undefined)[] {
  const words = text
    .replaceAll('"', '')
    .split(/,?[\s;|]+/)
    .filter(Boolean);
  return (words.length === 1 ? words[0]!.split(',').filter(Boolean) : words).map((word) =>
    parseNumber(word.replace(',', '.')),
  );
}
