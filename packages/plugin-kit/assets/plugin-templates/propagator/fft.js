/**
 * The discrete Fourier transform, in place and unscaled, of a power of two points.
 * @param {Float64Array} re
 * @param {Float64Array} im
 * @param {1 | -1} sign Of the exponent: −1 goes from heights to waves, and 1 back.
 */
export function fft(re, im, sign) {
  const size = re.length;
  for (let index = 1, reversed = 0; index < size; index++) {
    let bit = size >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed ^= bit;
    if (index > reversed) continue;
    [re[index], re[reversed]] = [re[reversed], re[index]];
    [im[index], im[reversed]] = [im[reversed], im[index]];
  }
  for (let half = 1; half < size; half *= 2) {
    for (let offset = 0; offset < half; offset++) {
      const cosine = Math.cos((Math.PI * offset) / half);
      const sine = sign * Math.sin((Math.PI * offset) / half);
      for (let even = offset, odd = offset + half; odd < size; even += 2 * half, odd += 2 * half) {
        const turnedRe = re[odd] * cosine - im[odd] * sine;
        const turnedIm = re[odd] * sine + im[odd] * cosine;
        re[odd] = re[even] - turnedRe;
        im[odd] = im[even] - turnedIm;
        re[even] += turnedRe;
        im[even] += turnedIm;
      }
    }
  }
}
