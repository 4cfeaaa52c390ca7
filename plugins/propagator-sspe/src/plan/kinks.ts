/* How far the air's profile departs from a straight line over a given span, which is what a long step gets wrong. */
import { interpolate, intervalOf, type Medium } from 'anaprop/plugin';

/** Spans are tried on a ladder that starts here and grows by √2 a rung. */
const SHORTEST_SPAN_M = 0.125;
/** Profiles at the nodes between these differ little, and each costs as much to measure. */
const MOST_PROFILES = 8;

interface Rung {
  /** The ground mirrors the profile, and so makes a kink of even a straight one. */
  readonly ground: number;
  readonly byLevel: Float64Array;
}

/** Second differences of m, |m(x + w) − 2·m(x) + m(x − w)|, taken as the worst over range and over spans up to w. */
export class ProfileKinks {
  readonly #rungs: Rung[] = [];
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

  atGround(spanM: number): number {
    return this.#rung(spanM).ground;
  }

  between(bottomM: number, topM: number, spanM: number): number {
    if (topM < bottomM) return 0;
    const { byLevel } = this.#rung(spanM);
    const last = Math.min(intervalOf(this.#heightsM, topM), this.levels - 1);
    let worst = 0;
    for (let level = intervalOf(this.#heightsM, bottomM); level <= last; level++)
      worst = Math.max(worst, byLevel[level]!);
    return worst;
  }

  #rung(spanM: number): Rung {
    const wanted = Math.max(Math.round(2 * Math.log2(spanM / SHORTEST_SPAN_M)), 0);
    while (this.#rungs.length <= wanted)
      this.#rungs.push(this.#measure(SHORTEST_SPAN_M * Math.SQRT2 ** this.#rungs.length));
    return this.#rungs[wanted]!;
  }

  #measure(spanM: number): Rung {
    const shorter = this.#rungs.at(-1);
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
