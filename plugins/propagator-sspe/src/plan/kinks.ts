/*
 * A kink is a change of gradient in the profile of M. A phase screen samples the air at one height, while the wave
 * moves through a span of heights during the step. The error grows with how far the profile departs from a straight
 * line over that span, which is what this file measures.
 */
import { clamp, interpolate, intervalOf, type Medium } from 'anaprop/plugin';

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
    const centresM = this.#heightsM.subarray(0, this.levels).map((heightM) => Math.max(heightM, lowestM));
    const [under, at, over] = [-spanM, 0, spanM].map((upM) => placesOf(this.#heightsM, centresM, upM));
    for (const profile of this.#profiles) {
      const riseMUnits =
        interpolate(this.#heightsM, profile, lowestM + spanM) - interpolate(this.#heightsM, profile, lowestM);
      ground = Math.max(ground, 2e-6 * Math.abs(riseMUnits));
      for (let level = 0; level < this.levels; level++) {
        const kink = read(over!, profile, level) - 2 * read(at!, profile, level) + read(under!, profile, level);
        byLevel[level] = Math.max(byLevel[level]!, Math.abs(kink));
      }
    }
    return { ground, byLevel };
  }
}

/** Where some heights lie among the levels. All the profiles share their levels, so this is found once. */
interface Places {
  readonly layers: Int32Array;
  readonly shares: Float64Array;
}

function placesOf(levelsM: Float64Array, heightsM: Float64Array, upM: number): Places {
  const [layers, shares] = [new Int32Array(heightsM.length), new Float64Array(heightsM.length)];
  for (let index = 0; index < heightsM.length; index++) {
    const heightM = heightsM[index]! + upM;
    const layer = (layers[index] = intervalOf(levelsM, heightM));
    const thicknessM = (levelsM[layer + 1] ?? levelsM[layer]!) - levelsM[layer]!;
    shares[index] = thicknessM > 0 ? clamp((heightM - levelsM[layer]!) / thicknessM, 0, 1) : 0;
  }
  return { layers, shares };
}

/** A profile's m − 1 at one of the places. */
function read({ layers, shares }: Places, mUnits: Float64Array, index: number): number {
  const layer = layers[index]!;
  const share = shares[index]!;
  return 1e-6 * (share === 0 ? mUnits[layer]! : mUnits[layer]! + share * (mUnits[layer + 1]! - mUnits[layer]!));
}
