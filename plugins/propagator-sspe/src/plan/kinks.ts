/*
 * A kink is a change of gradient in the profile of M. A phase screen samples the air at one height, while the wave
 * moves through a span of heights during the step. The error grows with how far the profile departs from a straight
 * line over that span, which is what this file measures.
 */
import { interpolate, intervalOf, type Medium } from 'anaprop/plugin';

/** Kinks are measured for this span, and for longer ones that each exceed the last by √2. A query takes the nearest. */
const SHORTEST_SPAN_M = 0.125;
/** About this many profiles along the path are measured, to save time. Those between them are taken to be similar. */
const MOST_PROFILES = 8;

interface KinksAtSpan {
  /** The ground mirrors the profile, and so makes a kink of even a straight one. */
  readonly ground: number;
  readonly byLevel: Float64Array;
}

/** Second differences of m, |m(x + w) − 2·m(x) + m(x − w)|, taken as the worst over range and over spans up to w. */
export class ProfileKinks {
  readonly #bySpan: KinksAtSpan[] = [];
  readonly #profiles: readonly Float64Array[];
  readonly #heightsM: Float64Array;

  constructor(
    medium: Medium,
    private readonly floorM: number,
    topM: number,
  ) {
    const stride = Math.ceil(medium.mUnits.length / MOST_PROFILES);
    this.#profiles = medium.mUnits.filter((_, node) => node % stride === 0 || node === medium.mUnits.length - 1);
    this.#heightsM = medium.heightsM;
    this.levels = intervalOf(medium.heightsM, topM) + 1;
  }

  private readonly levels: number;

  /** The kink that the ground makes by mirroring the profile. */
  atGround(spanM: number): number {
    return this.#atSpan(spanM).ground;
  }

  /** The worst kink between two heights. */
  between(bottomM: number, topM: number, spanM: number): number {
    if (topM < bottomM) return 0;
    const { byLevel } = this.#atSpan(spanM);
    const last = Math.min(intervalOf(this.#heightsM, topM), this.levels - 1);
    let worst = 0;
    for (let level = intervalOf(this.#heightsM, bottomM); level <= last; level++)
      worst = Math.max(worst, byLevel[level]!);
    return worst;
  }

  #atSpan(spanM: number): KinksAtSpan {
    const wanted = Math.max(Math.round(2 * Math.log2(spanM / SHORTEST_SPAN_M)), 0);
    while (this.#bySpan.length <= wanted)
      this.#bySpan.push(this.#measure(SHORTEST_SPAN_M * Math.SQRT2 ** this.#bySpan.length));
    return this.#bySpan[wanted]!;
  }

  #measure(spanM: number): KinksAtSpan {
    const shorter = this.#bySpan.at(-1);
    const byLevel = shorter?.byLevel.slice() ?? new Float64Array(this.levels);
    let ground = shorter?.ground ?? 0;
    // The field vanishes at the ground, so what the profile does within two spans of it counts for little.
    const lowestM = this.floorM + 2 * spanM;
    for (const profile of this.#profiles) {
      const at = (heightM: number) => 1e-6 * interpolate(this.#heightsM, profile, heightM);
      ground = Math.max(ground, 2 * Math.abs(at(lowestM + spanM) - at(lowestM)));
      for (let level = 0; level < this.levels; level++) {
        const heightM = Math.max(this.#heightsM[level]!, lowestM);
        byLevel[level] = Math.max(
          byLevel[level]!,
          Math.abs(at(heightM + spanM) - 2 * at(heightM) + at(heightM - spanM)),
        );
      }
    }
    return { ground, byLevel };
  }
}
