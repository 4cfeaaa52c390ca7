// AssemblyScript. A v128 holds two float64 lanes, which are always two neighbouring points. Real and imaginary parts
// lie in arrays of their own, so that complex arithmetic needs no shuffles.

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function productRe(aRe: v128, aIm: v128, bRe: v128, bIm: v128): v128 {
  return sub(mul(aRe, bRe), mul(aIm, bIm));
}

export function productIm(aRe: v128, aIm: v128, bRe: v128, bIm: v128): v128 {
  return add(mul(aRe, bIm), mul(aIm, bRe));
}

/** Stores a value times the twiddle factor that lies at `twiddle`, real lanes first. */
export function storeTurned(re: usize, im: usize, valueRe: v128, valueIm: v128, twiddle: usize): void {
  const turnRe = v128.load(twiddle);
  const turnIm = v128.load(twiddle, 16);
  v128.store(re, productRe(valueRe, valueIm, turnRe, turnIm));
  v128.store(im, productIm(valueRe, valueIm, turnRe, turnIm));
}

export function firstLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

export function secondLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}
