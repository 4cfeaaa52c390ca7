import type { Bracket } from './axes.ts';

const CUBIC_NODES = 4;

/**
 * The most that the weights may add up to without their signs, which is the most that they magnify a cell's own
 * roughness. Even steps stay under it; nodes that are bunched, or far from the value, lower the order instead.
 */
const MAX_GAIN = 4;
/** Beyond the last node, this lets a parabola go one whole step and a cubic half of one. */
const MAX_GAIN_BEYOND = 8;

/** Lagrange weights on one axis, over a run of nodes that have values. It is reused from plot to plot. */
export class Stencil {
  first = 0;
  last = 0;
  private readonly weights = new Float64Array(CUBIC_NODES);
  private weighedAt = NaN;

  constructor(
    private readonly nodes: Float64Array,
    private readonly order: 'linear' | 'cubic',
  ) {}

  /** For a node from `first` to `last`. */
  weightOf(node: number): number {
    return this.weights[node - this.first]!;
  }

  /**
   * Starts from those of the bracket's nodes that have values, of which there must be one. A cubic stencil then takes in
   * their neighbours, nearest first, and never steps over a node without a value.
   */
  fit({ low, high, at }: Bracket, hasValue: (node: number) => boolean): void {
    const { nodes } = this;
    const coreFirst = hasValue(low) ? low : high;
    const coreLast = hasValue(high) ? high : low;
    for (let count = low === high || this.order === 'linear' ? 0 : CUBIC_NODES; ; count--) {
      let first = coreFirst;
      let last = coreLast;
      while (last - first + 1 < count) {
        const belowBy = first > 0 && hasValue(first - 1) ? at - nodes[first - 1]! : Infinity;
        const aboveBy = last + 1 < nodes.length && hasValue(last + 1) ? nodes[last + 1]! - at : Infinity;
        if (belowBy === Infinity && aboveBy === Infinity) break;
        if (belowBy < aboveBy) first--;
        else last++;
      }
      if (this.weigh(first, last, at)) return;
    }
  }

  /** Sets the weights, and says whether they are within the limit. */
  private weigh(first: number, last: number, at: number): boolean {
    if (at === this.weighedAt && first === this.first && last === this.last) return true;
    const { nodes } = this;
    let gain = 0;
    for (let node = first; node <= last; node++) {
      let weight = 1;
      for (let other = first; other <= last; other++) {
        if (other !== node) weight *= (at - nodes[other]!) / (nodes[node]! - nodes[other]!);
      }
      this.weights[node - first] = weight;
      gain += Math.abs(weight);
    }
    this.first = first;
    this.last = last;
    const isSound = gain <= (at < nodes[first]! || at > nodes[last]! ? MAX_GAIN_BEYOND : MAX_GAIN);
    this.weighedAt = isSound ? at : NaN;
    return isSound;
  }
}
