/** Fills the points between the middle two of four evenly spaced values, by Lagrange's cubic. `here` is at point `first`. */
export function fillCubic(
  out: Float64Array,
  first: number,
  stride: number,
  before: number,
  here: number,
  next: number,
  after: number,
): void {
  const square = (before + next) / 2 - here;
  const cube = (after - before) / 6 + (here - next) / 2;
  const linear = next - here - square - cube;
  const perPoint = 1 / stride;
  for (let point = 0; point < stride; point++) {
    const share = point * perPoint;
    out[first + point] = here + share * (linear + share * (square + share * cube));
  }
}
