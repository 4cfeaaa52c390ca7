const SMALLEST = 256;

/** The least size of transform that holds so many points. Sizes are 4, 5 or 6 times a power of two. */
export function sizeFor(points: number): number {
  const needed = Math.max(points, SMALLEST);
  const unit = 2 ** (Math.floor(Math.log2(needed)) - 2);
  const multiple = Math.ceil(needed / unit);
  return unit * (multiple === 7 ? 8 : multiple);
}
