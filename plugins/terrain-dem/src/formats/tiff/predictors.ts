import { inMachineOrder } from '../samples.ts';

export const [NO_PREDICTOR, HORIZONTAL, FLOATING_POINT] = [1, 2, 3];

export interface Encoding {
  readonly predictor: number;
  readonly littleEndian: boolean;
  readonly sampleBytes: number;
  /** Samples from one pixel to the next. */
  readonly stride: number;
}

/** Whole rows of samples in this machine's byte order, with the differences that a predictor took summed again. */
export function undoPredictor(bytes: Uint8Array, columns: number, encoding: Encoding): ArrayBuffer {
  const { predictor, littleEndian, sampleBytes, stride } = encoding;
  const rowSamples = columns * stride;
  if (predictor === FLOATING_POINT) {
    const planes = new Uint8Array(bytes);
    accumulate(planes, rowSamples * sampleBytes, stride);
    return inMachineOrder(interleave(planes, rowSamples, sampleBytes), sampleBytes, false);
  }
  const buffer = inMachineOrder(bytes, sampleBytes, littleEndian);
  if (predictor !== HORIZONTAL) return buffer;
  if (sampleBytes === 8) {
    const words = new BigUint64Array(buffer);
    for (let at = 0; at < words.length; at++) if (at % rowSamples >= stride) words[at]! += words[at - stride]!;
  } else {
    const Words = sampleBytes === 1 ? Uint8Array : sampleBytes === 2 ? Uint16Array : Uint32Array;
    accumulate(new Words(buffer), rowSamples, stride);
  }
  return buffer;
}

function accumulate(words: Uint8Array | Uint16Array | Uint32Array, rowLength: number, stride: number): void {
  for (let row = 0; row < words.length; row += rowLength) {
    for (let at = row + stride; at < row + rowLength; at++) words[at]! += words[at - stride]!;
  }
}

/** The floating-point predictor stores a row's most significant bytes first, then the next, and so on. */
function interleave(planes: Uint8Array, rowSamples: number, sampleBytes: number): Uint8Array {
  const bytes = new Uint8Array(planes.length);
  for (let row = 0, from = 0; row < planes.length; row += rowSamples * sampleBytes) {
    for (let byte = 0; byte < sampleBytes; byte++) {
      for (let sample = 0; sample < rowSamples; sample++) bytes[row + sample * sampleBytes + byte] = planes[from++]!;
    }
  }
  return bytes;
}
