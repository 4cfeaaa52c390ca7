/** The index i with nodes[i] ≤ value < nodes[i + 1], held within the first and last interval. Nodes ascend. */
export function intervalOf(nodes: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = nodes.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (nodes[middle]! <= value) low = middle;
    else high = middle;
  }
  return low;
}

/** How far a value lies through an interval of the nodes, from 0 to 1. It is 0 where there is one node. */
export function fractionOf(nodes: ArrayLike<number>, interval: number, value: number): number {
  const width = (nodes[interval + 1] ?? nodes[interval]!) - nodes[interval]!;
  return width > 0 ? clamp((value - nodes[interval]!) / width, 0, 1) : 0;
}

/** Linear between the nodes, and constant beyond the first and the last. */
export function interpolate(nodes: ArrayLike<number>, values: ArrayLike<number>, at: number): number {
  const interval = intervalOf(nodes, at);
  const fraction = fractionOf(nodes, interval, at);
  const start = values[interval]!;
  return fraction === 0 ? start : start + fraction * (values[interval + 1]! - start);
}

/** `interpolate` at each of some ascending places, in one sweep. */
export function resample(nodes: ArrayLike<number>, values: ArrayLike<number>, at: Float64Array): Float64Array {
  const resampled = new Float64Array(at.length);
  for (let place = 0, interval = 0; place < at.length; place++) {
    while (interval + 2 < nodes.length && nodes[interval + 1]! <= at[place]!) interval++;
    const fraction = fractionOf(nodes, interval, at[place]!);
    const start = values[interval]!;
    resampled[place] = fraction === 0 ? start : start + fraction * (values[interval + 1]! - start);
  }
  return resampled;
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}
