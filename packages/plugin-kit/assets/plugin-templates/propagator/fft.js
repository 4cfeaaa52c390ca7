/**
 * Gives the discrete Fourier transform of a power of two points, in place and unscaled.
 * Its sign is the exponent's: −1 goes from heights to waves, and 1 back.
 * @param {number} size
 * @returns {(re: Float64Array, im: Float64Array, sign: 1 | -1) => void}
 */
export function createFft(size) {
  const cosines = Float64Array.from({ length: size / 2 }, (_, index) => Math.cos((2 * Math.PI * index) / size));
  const sines = Float64Array.from({ length: size / 2 }, (_, index) => Math.sin((2 * Math.PI * index) / size));
  const reversed = new Int32Array(size);
  for (let index = 1; index < size; index++) reversed[index] = (reversed[index >> 1] + (index & 1) * size) >> 1;

  return (re, im, sign) => {
    for (const part of [re, im]) {
      const unsorted = part.slice();
      for (let index = 0; index < size; index++) part[index] = unsorted[reversed[index]];
    }
    for (let half = 1, stride = size >> 1; half < size; half *= 2, stride >>= 1) {
      for (let start = 0; start < size; start += 2 * half) {
        for (let even = start, odd = start + half, turn = 0; even < start + half; even++, odd++, turn += stride) {
          const turnedRe = re[odd] * cosines[turn] - sign * im[odd] * sines[turn];
          const turnedIm = sign * re[odd] * sines[turn] + im[odd] * cosines[turn];
          re[odd] = re[even] - turnedRe;
          im[odd] = im[even] - turnedIm;
          re[even] += turnedRe;
          im[even] += turnedIm;
        }
      }
    }
  };
}
