import type { FieldValues } from 'anaprop/plugin';

/**
 * Arrays that last only for one operation, such as a handover. New ones would add up to tens of megabytes in a march, all to
 * be cleared and collected.
 */
export class Temporaries {
  #pool = new Float64Array(0);
  #used = 0;

  /** Takes back all that were given out. */
  recycle(): void {
    this.#used = 0;
  }

  /** It holds whatever was left in it. */
  reals(count: number): Float64Array {
    if (this.#used + count > this.#pool.length) {
      this.#pool = new Float64Array(2 * (this.#used + count));
      this.#used = 0;
    }
    this.#used += count;
    return this.#pool.subarray(this.#used - count, this.#used);
  }

  complex(count: number): FieldValues {
    return { re: this.reals(count), im: this.reals(count) };
  }
}
