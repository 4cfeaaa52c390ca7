/**
 * Fills some points by Lagrange's cubics through values that lie `stride` points apart, from one stride under the first
 * point to two over the last.
 */
export function fillCubics(out: Float64Array, values: Float64Array, stride: number, points: number, first = 0): void {
  const perPoint = 1 / stride;
  for (let start = first, at = 1; start < first + points; start += stride, at++) {
    const before = values[at - 1]!;
    const here = values[at]!;
    const next = values[at + 1]!;
    const square = (before + next) / 2 - here;
    const cube = (values[at + 2]! - before) / 6 + (here - next) / 2;
    const linear = next - here - square - cube;
    for (let point = 0; point < stride; point++) {
      const share = point * perPoint;
      out[start + point] = here + share * (linear + share * (square + share * cube));
    }
  }
}
