import { intervalOf, type Medium } from 'anaprop/plugin';
import type { AngleGrid } from '../plan/angle-grid.ts';
import { writeProfile } from '../plan/profile-at.ts';

/** The first and second integrals up to each of some heights. */
type Integrals = Record<'heightsM' | 'firsts' | 'seconds', Float64Array>;

const integralsOf = (count: number): Integrals => ({
  heightsM: new Float64Array(count),
  firsts: new Float64Array(count),
  seconds: new Float64Array(count),
});

/** The real air's M less the reference air's, with its first and second integrals over height. */
export class ExcessProfile {
  private readonly values: Float64Array;
  /** Each layer's slope. Over the top level the excess is constant. */
  private readonly slopes: Float64Array;
  private readonly firsts: Float64Array;
  private readonly seconds: Float64Array;
  #ends = { start: integralsOf(0), end: integralsOf(0) };
  readonly #referenceMUnits: Float64Array;

  constructor(
    private readonly heightsM: Float64Array,
    { coordinates }: AngleGrid,
  ) {
    this.#referenceMUnits = heightsM.map((heightM) => coordinates.mUnitsAt(heightM));
    const zeros = () => new Float64Array(heightsM.length);
    [this.values, this.slopes, this.firsts, this.seconds] = [zeros(), zeros(), zeros(), zeros()];
  }

  /** Computes the excess and its integrals for the real air at one range, up to a height or a little more. */
  setProfile(medium: Medium, rangeM: number, topM: number): void {
    const { heightsM, values, slopes, firsts, seconds } = this;
    const reference = this.#referenceMUnits;
    const levels = Math.min(intervalOf(heightsM, topM) + 3, heightsM.length);
    writeProfile(values.subarray(0, levels), medium, rangeM);
    values[0]! -= reference[0]!;
    for (let under = 0, over = 1; over < levels; under++, over++) {
      const thicknessM = heightsM[over]! - heightsM[under]!;
      values[over]! -= reference[over]!;
      slopes[under] = (values[over]! - values[under]!) / thicknessM;
      firsts[over] = firsts[under]! + thicknessM * (values[under]! + values[over]!) * 0.5;
      seconds[over] =
        seconds[under]! + thicknessM * (firsts[under]! + thicknessM * (2 * values[under]! + values[over]!) * (1 / 6));
    }
  }

  /** Room for the two ends of a step on so many rays. It is the same room each time. */
  integralsFor(count: number): { start: Integrals; end: Integrals } {
    if (this.#ends.start.heightsM.length < count) this.#ends = { start: integralsOf(count), end: integralsOf(count) };
    return this.#ends;
  }

  /** Fills in the integrals at the first heights. It is quickest if they ascend. */
  integrate({ heightsM: atM, firsts: firstsAt, seconds: secondsAt }: Integrals, count: number): void {
    const { heightsM, values, slopes, firsts, seconds } = this;
    const last = heightsM.length - 1;
    let level = intervalOf(heightsM, atM[0]!);
    for (let index = 0; index < count; index++) {
      const heightM = atM[index]!;
      while (level > 0 && heightsM[level]! > heightM) level--;
      while (level < last && heightsM[level + 1]! <= heightM) level++;
      const upM = heightM - heightsM[level]!;
      const rise = upM > 0 ? upM * slopes[level]! : 0;
      const value = values[level]!;
      const first = firsts[level]!;
      firstsAt[index] = first + upM * (value + rise * 0.5);
      secondsAt[index] = seconds[level]! + upM * (first + upM * (value * 0.5 + rise * (1 / 6)));
    }
  }
}
