const CLEAR = 256;
const END = 257;
const FIRST_FREE = 258;
const TABLE_SIZE = 4096;

/**
 * Expands TIFF's LZW to at most `size` bytes. Every string in the table has been written out already, so the table
 * holds only where it lies in the output.
 */
export function expandLzw(input: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  // The string of code c runs from starts[c] to starts[c + 1], both included.
  const starts = new Uint32Array(TABLE_SIZE + 1);
  let [written, next, width, bits, bitCount] = [0, FIRST_FREE, 9, 0, 0];
  for (let index = 0; index < input.length && written < size; index++) {
    bits = (bits << 8) | input[index]!;
    bitCount += 8;
    if (bitCount < width) continue;
    bitCount -= width;
    const code = (bits >>> bitCount) & ((1 << width) - 1);
    if (code === END) break;
    if (code === CLEAR) {
      [next, width] = [FIRST_FREE, 9];
      continue;
    }
    if (code >= next) throw new Error('an LZW code is out of sequence');
    if (next <= TABLE_SIZE) starts[next++] = written;
    if (code < CLEAR) output[written++] = code;
    else
      for (let from = starts[code]!; from <= starts[code + 1]! && written < size;) output[written++] = output[from++]!;
    if (next === 1 << width && width < 12) width++;
  }
  return output.subarray(0, written);
}
