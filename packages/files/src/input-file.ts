import { Readable } from 'node:stream';
import { partsInMemory, type FileParts, type InputFile } from '@anaprop/core';

export type { FileParts, InputFile } from '@anaprop/core';

/** The same bytes as a Node Buffer, without a copy. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The bytes from `start` up to `end`, in pieces of at most 1 MiB. */
export function* piecesOf(parts: FileParts, start = 0, end = parts.bytes): Iterable<Uint8Array> {
  for (let at = start; at < end; at += 2 ** 20) yield parts.read(at, Math.min(2 ** 20, end - at));
}

export const HEAD_BYTES = 2 ** 16;

/** A file of which any part can be read at once. */
export function fileOf(parts: FileParts, beside: InputFile['beside']): InputFile {
  return {
    name: parts.name,
    bytes: parts.bytes,
    head: parts.read(0, Math.min(parts.bytes, HEAD_BYTES)),
    stream: () => Readable.from(piecesOf(parts), { highWaterMark: 1 }),
    open: () => Promise.resolve(parts),
    beside,
  };
}

/** A file whose bytes are already in memory. It has none beside it. */
export function fileInMemory(name: string, content: Uint8Array): InputFile {
  return fileOf(partsInMemory(name, asBuffer(content)), () => Promise.resolve(undefined));
}
