/* Writing and reading the numbers of a large table digit by digit, since a string for each of them is slow. */

const ZERO = '0'.charCodeAt(0);
const POINT = '.'.charCodeAt(0);
const MINUS = '-'.charCodeAt(0);
/** A double holds every decimal of this many digits. */
const MOST_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: MOST_DIGITS + 1 }, (_, power) => 10 ** power);
/** A number of this many digits is a 32-bit integer, whose arithmetic is quick. */
const SHORT_DIGITS = 9;

/** The number between two positions of a text, if it has only a minus, a point and up to 15 digits. Otherwise NaN. */
export function plainDecimal(text: string, start = 0, end = text.length): number {
  const isNegative = text.charCodeAt(start) === MINUS;
  let units = 0;
  let digits = 0;
  let point = -1;
  for (let at = isNegative ? start + 1 : start; at < end; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit >= 0 && digit <= 9) {
      units = 10 * units + digit;
      digits++;
    } else if (digit === POINT - ZERO && point < 0) point = digits;
    else return NaN;
  }
  if (digits === 0 || digits > MOST_DIGITS) return NaN;
  // Both are exact, so their quotient is rounded just as `Number` would round it.
  return (isNegative ? -units : units) / POWERS_OF_TEN[point < 0 ? 0 : digits - point]!;
}

/** Text that is written a piece at a time. */
export class DecimalText {
  #bytes = Buffer.allocUnsafe(4000);
  #length = 0;

  add(text: string): void {
    this.#makeRoom(3 * text.length);
    const bytes = this.#bytes;
    const start = this.#length;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 127) {
        this.#length = start + bytes.write(text, start);
        return;
      }
      bytes[start + at] = code;
    }
    this.#length = start + text.length;
  }

  /** Adds one ASCII character, given as its code. */
  addCode(code: number): void {
    this.#makeRoom(1);
    this.#bytes[this.#length++] = code;
  }

  /** Rounds a finite number to at most nine decimals, and writes it with no exponent and no trailing zeros. */
  addNumber(value: number, decimals: number): void {
    const scale = POWERS_OF_TEN[decimals]!;
    const units = Math.abs(Math.round(value * scale));
    const whole = Math.floor(units / scale);
    if (!(units < POWERS_OF_TEN[MOST_DIGITS]! && whole < POWERS_OF_TEN[SHORT_DIGITS]!)) {
      this.add((Math.round(value * scale) / scale).toFixed(decimals).replace(/\.0*$|(\.\d*?)0+$/, '$1'));
      return;
    }
    this.#makeRoom(2 * SHORT_DIGITS + 2);
    const bytes = this.#bytes;
    let end = this.#length;
    if (value < 0 && units > 0) bytes[end++] = MINUS;
    let digits = 1;
    while (whole >= POWERS_OF_TEN[digits]!) digits++;
    end = putDigits(bytes, end, whole | 0, digits);
    const fraction = (units - whole * scale) | 0;
    if (fraction > 0) {
      bytes[end++] = POINT;
      end = putDigits(bytes, end, fraction, decimals);
      while (bytes[end - 1] === ZERO) end--;
    }
    this.#length = end;
  }

  /** Gives what has been written, and starts afresh. */
  take(): string {
    const text = this.#bytes.toString('utf8', 0, this.#length);
    this.#length = 0;
    return text;
  }

  #makeRoom(bytes: number): void {
    const needed = this.#length + bytes;
    if (needed > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], 2 * needed);
  }
}

/** Returns where the digits end. */
function putDigits(bytes: Uint8Array, start: number, whole: number, digits: number): number {
  for (let at = start + digits - 1, rest = whole; at >= start; at--) {
    const tens = (rest / 10) | 0;
    bytes[at] = ZERO + rest - 10 * tens;
    rest = tens;
  }
  return start + digits;
}
