/*
 * An elevation model or a weather model may end before a plot does. The plot is corrected all the same, with what is
 * known, and the user is warned once.
 */
import { isInputError, type InputError, type Warn } from '@anaprop/core';

/** How closely an edge is found. */
const EDGE_WITHIN_M = 2000;

/** Finds how far something is known along an azimuth, by halving the range at which it is refused. */
export class EdgeSearch {
  /** The range to ask for next, or undefined when the search is over. */
  nextM: number | undefined;
  knownM = 0;
  /** What was said of the nearest range that was refused. */
  refusal?: InputError;
  private refusedM = Infinity;

  constructor(reachM: number) {
    this.nextM = reachM;
  }

  succeeded(): void {
    this.knownM = this.nextM!;
    this.advance();
  }

  /** Any error but an InputError is thrown again. */
  failed(error: unknown): void {
    if (!isInputError(error)) throw error;
    this.refusal = error;
    this.refusedM = this.nextM!;
    this.advance();
  }

  private advance(): void {
    const isFound = !this.refusal || this.refusedM - this.knownM <= EDGE_WITHIN_M;
    this.nextM = isFound ? undefined : (this.knownM + this.refusedM) / 2;
  }
}

/** The edges that searches have found, by a number for their azimuth. */
export class Edges {
  private readonly edges = new Map<number, EdgeSearch>();
  private hasWarned = false;

  /** @param consequence A sentence that tells the user what a plot beyond an edge loses. */
  constructor(
    private readonly warn: Warn,
    private readonly consequence: string,
  ) {}

  /** Keeps a finished search, if it met an edge. */
  add(azimuth: number, search: EdgeSearch): void {
    if (search.refusal) this.edges.set(azimuth, search);
  }

  warnIfBeyond(azimuth: number, rangeM: number): void {
    const edge = this.hasWarned ? undefined : this.edges.get(azimuth);
    if (!edge || rangeM <= edge.knownM + EDGE_WITHIN_M) return;
    this.hasWarned = true;
    this.warn(`${edge.refusal!.problem} ${this.consequence}`);
  }
}
