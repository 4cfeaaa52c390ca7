/** The last node at or below the value, or the first node if there is none. */
export function nodeBelow(nodes: Float64Array, value: number): number {
  let node = 0;
  for (let stride = 2 ** (31 - Math.clz32(nodes.length)); stride >= 1; stride /= 2) {
    if ((nodes[node + stride] ?? Infinity) <= value) node += stride;
  }
  return node;
}

/** How far the value lies from this node to the next, from 0 to 1. */
export function shareBeyond(nodes: Float64Array, node: number, value: number): number {
  return Math.max(value - nodes[node]!, 0) / ((nodes[node + 1] ?? Infinity) - nodes[node]!);
}

/** Linear between the nodes and level beyond them, as the terrain and the medium both are. */
export function valueAt(nodes: Float64Array, values: Float64Array, at: number): number {
  const node = nodeBelow(nodes, at);
  const here = values[node]!;
  return here + shareBeyond(nodes, node, at) * ((values[node + 1] ?? here) - here);
}

export interface Extremes {
  readonly least: number;
  readonly most: number;
}

export function extremesBetween(nodes: Float64Array, values: Float64Array, from: number, to: number): Extremes {
  const ends = [valueAt(nodes, values, from), valueAt(nodes, values, to)];
  let least = Math.min(...ends);
  let most = Math.max(...ends);
  for (let node = nodeBelow(nodes, from) + 1; (nodes[node] ?? Infinity) < to; node++) {
    least = Math.min(least, values[node]!);
    most = Math.max(most, values[node]!);
  }
  return { least, most };
}
