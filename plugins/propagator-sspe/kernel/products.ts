// Point-by-point products.
import { mul, productIm, productRe } from './lanes';

export function multiply(re: usize, im: usize, byRe: usize, byIm: usize, points: usize): void {
  for (let at: usize = 0; at < 8 * points; at += 16) {
    const valueRe = v128.load(re + at);
    const valueIm = v128.load(im + at);
    const factorRe = v128.load(byRe + at);
    const factorIm = v128.load(byIm + at);
    v128.store(re + at, productRe(valueRe, valueIm, factorRe, factorIm));
    v128.store(im + at, productIm(valueRe, valueIm, factorRe, factorIm));
  }
}

/** The half screen that ends one step and the half that begins the next, in one pass over the field. */
export function multiplyTwice(re: usize, im: usize, byRe: usize, byIm: usize, points: usize): void {
  for (let at: usize = 0; at < 8 * points; at += 16) {
    const halfRe = v128.load(byRe + at);
    const halfIm = v128.load(byIm + at);
    const factorRe = productRe(halfRe, halfIm, halfRe, halfIm);
    const factorIm = productIm(halfRe, halfIm, halfRe, halfIm);
    const valueRe = v128.load(re + at);
    const valueIm = v128.load(im + at);
    v128.store(re + at, productRe(valueRe, valueIm, factorRe, factorIm));
    v128.store(im + at, productIm(valueRe, valueIm, factorRe, factorIm));
  }
}

export function multiplyReal(re: usize, im: usize, by: usize, points: usize): void {
  for (let at: usize = 0; at < 8 * points; at += 16) {
    const factor = v128.load(by + at);
    v128.store(re + at, mul(v128.load(re + at), factor));
    v128.store(im + at, mul(v128.load(im + at), factor));
  }
}
