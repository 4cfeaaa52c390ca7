import { inflateSync } from 'node:zlib';
import { unsupported } from '../../reader.ts';
import type { TiffDirectory } from './directory.ts';
import { expandLzw } from './lzw.ts';

/** Expands one tile or strip, which should come to at most `size` bytes. */
export type Expand = (bytes: Uint8Array, size: number) => Uint8Array;

export const UNCOMPRESSED = 1;
const [LZW, DEFLATE, OLD_DEFLATE, PACKBITS, LERC, ZSTD] = [5, 8, 32946, 32773, 34887, 50000];
const REFUSED: Record<number, string> = { 6: 'JPEG', 7: 'JPEG', 34925: 'LZMA', 50001: 'WebP', 50002: 'JPEG XL' };

const inflate: Expand = (bytes, size) => inflateSync(bytes, { maxOutputLength: size, chunkSize: Math.max(size, 64) });

export async function expanderOf(tiff: TiffDirectory): Promise<Expand> {
  const compression = tiff.number('compression') ?? UNCOMPRESSED;
  if (compression === UNCOMPRESSED) return (bytes) => bytes;
  if (compression === LZW) return expandLzw;
  if (compression === DEFLATE || compression === OLD_DEFLATE) return inflate;
  if (compression === PACKBITS || compression === ZSTD) return libraryCodec(compression);
  if (compression === LERC) return lercCodec(tiff);
  throw unsupported(tiff.file, `TIFF compression ${REFUSED[compression] ?? compression} cannot be read.`);
}

async function libraryCodec(compression: number, parameters = {}): Promise<Expand> {
  const { getDecoder } = await import('geotiff');
  const decoder = await getDecoder(compression, parameters as Parameters<typeof getDecoder>[1]);
  return (bytes) => new Uint8Array(decoder.decodeBlock(new Uint8Array(bytes).buffer) as ArrayBuffer);
}

/** The library drops LERC's mask, which would turn voids into sea, so a block that has one is refused. */
async function lercCodec(tiff: TiffDirectory): Promise<Expand> {
  const [version, wrapping] = tiff.numbers('lercParameters');
  const unwrap = wrapping === 2 ? await libraryCodec(ZSTD) : wrapping === 1 ? inflate : (bytes: Uint8Array) => bytes;
  const expand = await libraryCodec(LERC, { LercParameters: [version, 0], planarConfiguration: 1 });
  return (bytes, size) => {
    const blob = Buffer.from(unwrap(bytes, 2 * size + 1024));
    // After "Lerc2 ": the version, a checksum from version 3, rows, columns, a depth from version 4, and valid pixels.
    const blobVersion = blob.readInt32LE(6);
    const at = blobVersion >= 3 ? 14 : 10;
    const pixels = blob.readInt32LE(at) * blob.readInt32LE(at + 4);
    if (pixels > size) throw new Error('a LERC block is larger than its tile');
    if (blob.readInt32LE(at + (blobVersion >= 4 ? 12 : 8)) === pixels) return expand(blob, size);
    throw unsupported(tiff.file, 'LERC compression with masked voids cannot be read.');
  };
}
