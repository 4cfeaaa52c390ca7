// Seeded damage to binary files.

/** Copies of a file, in turn cut short, with a few bytes changed, and with four bytes set to all ones. */
export function* damagedCopies(bytes, count, seed = 1) {
  // Park and Miller's minimal standard generator.
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  for (let trial = 0; trial < count; trial++) {
    const copy = Buffer.from(bytes);
    // Half of the damage falls near the start, where the headers are.
    const offset = () => below(below(2) ? copy.length : Math.min(copy.length, 256));
    const start = offset();
    if (trial % 3 === 1) for (let left = 1 + below(4); left > 0; left--) copy[offset()] = below(256);
    if (trial % 3 === 2) copy.fill(255, start, Math.min(start + 4, copy.length));
    yield trial % 3 === 0 ? copy.subarray(0, start) : copy;
  }
}
