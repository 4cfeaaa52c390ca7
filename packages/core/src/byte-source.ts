/** A file of which any part can be read without reading the rest. */
export interface ByteSource {
  /** What messages call it. */
  readonly name: string;
  /** Its length in bytes. */
  readonly size: number;
  /** The bytes from an offset on, which lie within the file. The caller does not change them. */
  read(offset: number, length: number): Uint8Array;
}

/** A source whose bytes are already in memory. */
export function byteSourceOf(name: string, bytes: Uint8Array): ByteSource {
  return { name, size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}
