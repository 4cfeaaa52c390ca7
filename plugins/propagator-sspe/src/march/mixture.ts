/*
 * The fields on the height grid, as mixtures of as few as will do. At first each is marched. Farther out, the grid holds
 * only what left the antenna near the horizon, and across so few angles the beams differ less. So some are dropped.
 */
import type { FieldValues } from 'anaprop/plugin';
import { chooseBasis, combine, onlyOne, powerOf, type Weights } from '../basis.ts';
import { clear } from '../engine/arrays.ts';
import type { ComplexArray, Engine } from '../engine/engine.ts';
import { Temporaries } from '../engine/temporaries.ts';

/** The fields are compared at no more than this many points, which are at least so many apart. */
const MOST_SAMPLES = 512;
const LEAST_STRIDE = 4;
/**
 * A beam's peak is moved by the least error in its pattern. A field that spans less than a beamwidth, as seen from the
 * antenna, holds no clean peak. A mixture may then miss by more, up to so many times.
 */
const MOST_SLACK = 4;
const SAMPLES = new Temporaries();

/** When a field may be replaced by a mixture of the others. */
export interface Thinning {
  /** The power of each field's whole pattern. */
  readonly strengths: readonly number[];
  /** What a mixture may miss, as a share of the strongest field that is left, each relative to its pattern. */
  readonly tolerance: number;
}

export class Mixture {
  /** The arrays that are still marched. */
  marched: readonly ComplexArray[];
  /** How each of the fields is made from those. */
  #weights: readonly Weights[];
  #strengths: readonly number[];
  readonly #tolerance: number;

  constructor(
    private readonly engine: Engine,
    fields: readonly ComplexArray[],
    { strengths, tolerance }: Thinning,
  ) {
    this.marched = fields;
    this.#weights = fields.map((_, index) => onlyOne(index, fields.length));
    this.#strengths = strengths;
    this.#tolerance = tolerance;
  }

  /** A mixture of its own, for a part that has been cut out of each marched array. */
  ofParts(parts: readonly ComplexArray[]): Mixture {
    return new Mixture(this.engine, parts, { strengths: this.#strengths, tolerance: this.#tolerance });
  }

  /** A weighted sum of the fields. It is valid until the next call. */
  sum(weights: Weights, points: number): ComplexArray {
    return mix(this.engine, this.marched, combine(weights, this.#weights), points, this.engine.workspace.mixedField);
  }

  /** One of the fields, likewise. */
  field(index: number, points: number): ComplexArray {
    return mix(this.engine, this.marched, this.#weights[index]!, points, this.engine.workspace.mixedField);
  }

  /**
   * Drops the arrays that the others can make.
   * @param spanBeamwidths The angle that the points span, as seen from the antenna.
   */
  thinOut(points: number, spanBeamwidths: number): void {
    const { marched } = this;
    if (marched.length === 1) return;
    const strengths = this.#strengths;
    const tolerance = this.#tolerance * Math.min(1 + 1 / spanBeamwidths ** 2, MOST_SLACK);
    SAMPLES.recycle();
    const vectors = marched.map((field) => sampled(field, points));
    const strongest = Math.max(...vectors.map((vector, index) => powerOf(vector) / strengths[index]! || 0));
    const allowances = strengths.map((strength) => tolerance ** 2 * strongest * strength);
    const { chosen, weights } = chooseBasis(vectors, allowances);
    if (chosen.length === marched.length) return;
    this.marched = chosen.map((index) => marched[index]!);
    this.#strengths = chosen.map((index) => strengths[index]!);
    this.#weights = this.#weights.map((outer) => combine(outer, weights));
  }
}

function sampled({ re, im }: ComplexArray, points: number): FieldValues {
  const stride = Math.max(Math.ceil(points / MOST_SAMPLES), LEAST_STRIDE);
  const count = Math.floor(points / stride);
  const samples = SAMPLES.complex(count);
  const { re: sampledRe, im: sampledIm } = samples;
  for (let sample = 0; sample < count; sample++) {
    sampledRe[sample] = re[sample * stride]!;
    sampledIm[sample] = im[sample * stride]!;
  }
  return samples;
}

/** The weighted sum of some arrays. It is written to `out`, unless it is simply one of them. */
export function mix(
  engine: Engine,
  arrays: readonly ComplexArray[],
  weights: Weights,
  points: number,
  out: ComplexArray,
): ComplexArray {
  const used = weights.filter(({ re, im }) => re !== 0 || im !== 0);
  if (used.length === 1 && used[0]!.re === 1 && used[0]!.im === 0) return arrays[weights.indexOf(used[0]!)]!;
  clear(out, 0, points);
  for (let index = 0; index < weights.length; index++) engine.addTimes(out, arrays[index]!, weights[index]!, points);
  return out;
}
