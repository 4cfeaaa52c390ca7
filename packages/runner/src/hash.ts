import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';

/** The hash of an array of this size or more is remembered, because many jobs share the same large arrays. */
const SHARED_BYTES = 2048;
const arrayHashes = new WeakMap<ArrayBufferView, string>();

const sha256 = (content: Uint8Array): string => createHash('sha256').update(content).digest('hex');

/** Reads a little at a time, since the table of a series may be larger than the memory. */
export function sha256OfFile(file: string): string {
  const hash = createHash('sha256');
  const piece = Buffer.allocUnsafe(1 << 18);
  const descriptor = openSync(file, 'r');
  try {
    for (let bytes; (bytes = readSync(descriptor, piece)) > 0;) hash.update(piece.subarray(0, bytes));
  } finally {
    closeSync(descriptor);
  }
  return hash.digest('hex');
}

export const bytesOf = (array: ArrayBufferView): Buffer =>
  Buffer.from(array.buffer, array.byteOffset, array.byteLength);

const isPrimitive = (value: unknown) => typeof value !== 'object' || value === null;

/** Gathers text between arrays, since each update of a hash costs as much as a kilobyte does. */
class DataHash {
  readonly #hash = createHash('sha256');
  #text = '';

  feed(value: unknown): void {
    if (ArrayBuffer.isView(value)) {
      this.#feedArray(value);
    } else if (isPrimitive(value) || (Array.isArray(value) && value.every(isPrimitive))) {
      this.#text += JSON.stringify([value]);
    } else if (Array.isArray(value)) {
      this.#text += `list(${value.length})`;
      for (const item of value) this.feed(item);
    } else {
      const keys = Object.keys(value as object).sort();
      this.#text += `object${JSON.stringify(keys)}`;
      for (const key of keys) this.feed((value as Record<string, unknown>)[key]);
    }
  }

  digest(): string {
    return this.#hash.update(this.#text).digest('hex');
  }

  #feedArray(array: ArrayBufferView): void {
    this.#text += `${array instanceof Uint8Array ? 'bytes' : array.constructor.name}(${array.byteLength})`;
    if (array.byteLength < SHARED_BYTES) {
      this.#hash.update(this.#text).update(array as Uint8Array);
      this.#text = '';
      return;
    }
    if (!arrayHashes.has(array)) arrayHashes.set(array, sha256(bytesOf(array)));
    this.#text += arrayHashes.get(array)!;
  }
}

/** A hash of plain data, whatever the order of its keys. Its arrays must not change afterwards. */
export function hashOf(value: unknown): string {
  const hash = new DataHash();
  hash.feed(value);
  return hash.digest();
}
