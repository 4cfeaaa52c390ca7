import { intervalOf } from 'anaprop/plugin';

/** A cubic between each pair of nodes, with a continuous slope. */
export class Curve {
  readonly slopes: Float64Array;

  /**
   * Each slope is that of the parabola through a node and its neighbours, so a Gaussian beam in decibels is exact.
   * It is then limited to three times the smaller secant, which keeps each cubic between its two nodes (Hyman 1983).
   * @param summit The one interval that may rise above its nodes, since a beam's peak seldom falls on a sample.
   */
  constructor(
    readonly nodes: Float64Array,
    readonly values: Float64Array,
    summit = -1,
  ) {
    const last = nodes.length - 1;
    this.slopes = nodes.map((_, index) => {
      let slope = parabolicSlope(nodes, values, index);
      for (const interval of [index - 1, index]) {
        if (interval < 0 || interval === last || interval === summit) continue;
        const limit = 3 * secant(nodes, values, interval);
        slope = slope * limit > 0 ? Math.sign(slope) * Math.min(Math.abs(slope), Math.abs(limit)) : 0;
      }
      return slope;
    });
  }

  at(position: number, interval = intervalOf(this.nodes, position)): number {
    const { nodes, values, slopes } = this;
    const width = nodes[interval + 1]! - nodes[interval]!;
    const t = (position - nodes[interval]!) / width;
    const rise = values[interval + 1]! - values[interval]!;
    const start = slopes[interval]! * width;
    const end = slopes[interval + 1]! * width;
    return values[interval]! + t * (start + t * (3 * rise - 2 * start - end + t * (start + end - 2 * rise)));
  }
}

function secant(nodes: Float64Array, values: Float64Array, interval: number): number {
  return (values[interval + 1]! - values[interval]!) / (nodes[interval + 1]! - nodes[interval]!);
}

export function parabolicSlope(nodes: Float64Array, values: Float64Array, index: number): number {
  const middle = Math.min(Math.max(index, 1), nodes.length - 2);
  const before = secant(nodes, values, middle - 1);
  const bend = (secant(nodes, values, middle) - before) / (nodes[middle + 1]! - nodes[middle - 1]!);
  return before + bend * (2 * nodes[index]! - nodes[middle - 1]! - nodes[middle]!);
}
