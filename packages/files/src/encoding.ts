import { InputError } from '@anaprop/core';

/** `bytes` is UTF-8 or a code page: which of them shows only at the first character beyond ASCII. */
export type Encoding = 'utf-16le' | 'utf-16be' | 'bytes';

const AS_TEXT = 'Save it as CSV or plain text in UTF-8.';
const OTHER_FORMATS = [
  ['504b0304', 'a zip archive or an Excel workbook', 'Unzip it, or save the sheet as CSV.'],
  ['d0cf11e0', 'an Excel or Word file', AS_TEXT],
  ['1f8b08', 'compressed with gzip', 'Unpack it with gunzip first.'],
  ['255044462d', 'a PDF document', AS_TEXT],
  ['fffe0000', 'in UTF-32', AS_TEXT],
  ['0000feff', 'in UTF-32', AS_TEXT],
] as const;

/** Tells the encoding from a file's first bytes, and refuses what is not text. */
export function encodingOf(start: Buffer, file: string): Encoding {
  const signature = start.toString('hex', 0, 8);
  for (const [prefix, what, remedy] of OTHER_FORMATS) {
    if (signature.startsWith(prefix)) throw new InputError(`The file is ${what}.`, remedy, { file });
  }
  if (signature.startsWith('fffe')) return 'utf-16le';
  if (signature.startsWith('feff')) return 'utf-16be';

  const head = start.subarray(0, 4096);
  if (asciiShare(head, 0) > 0.5) return 'utf-16le';
  if (asciiShare(head, 1) > 0.5) return 'utf-16be';
  // A few control characters occur in text: a NUL from a fixed-width export, a DOS end-of-file mark.
  if (head.filter(isControl).length > 2 + head.length / 25) {
    throw new InputError('The file holds binary data, not text.', `Check that it is the right file. ${AS_TEXT}`, {
      file,
    });
  }
  return 'bytes';
}

/** Tab to carriage return, and escape, belong in text. */
function isControl(byte: number): boolean {
  return byte < 9 || (byte > 13 && byte < 32 && byte !== 27);
}

/** The share of byte pairs that are an ASCII character, at this place in the pair, beside a zero. */
function asciiShare(bytes: Buffer, place: 0 | 1): number {
  let count = 0;
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    const byte = bytes[at + place]!;
    if (bytes[at + 1 - place] === 0 && byte < 127 && !isControl(byte)) count++;
  }
  return (2 * count) / Math.max(bytes.length, 2);
}
