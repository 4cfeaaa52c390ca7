import { inflateSync } from 'node:zlib';
import { unsupported } from '../../reader.ts';
import type { TiffDirectory } from './directory.ts';
import { expandLzw } from './lzw.ts';

/** Expands one tile or strip, which should come to `size` bytes, or to `paddedSize` if a last strip is padded. */
export type Expand = (bytes: Uint8Array, size: number, paddedSize: number) => Uint8Array;

export const UNCOMPRESSED = 1;
const [LZW, DEFLATE, OLD_DEFLATE, PACKBITS, LERC, ZSTD] = [5, 8, 32946, 32773, 34887, 50000];
const REFUSED: Record<number, string> = { 6: 'JPEG', 7: 'JPEG', 34925: 'LZMA', 50001: 'WebP', 50002: 'JPEG XL' };

const inflate: Expand = (bytes, size, paddedSize) =>
  inflateSync(bytes, { maxOutputLength: paddedSize, chunkSize: size + 64 });

export async function expanderOf(tiff: TiffDirectory): Promise<Expand> {
  const compression = tiff.number('compression') ?? UNCOMPRESSED;
  if (compression === UNCOMPRESSED) return (bytes) => bytes;
  if (compression === LZW) return expandLzw;
  if (compression === DEFLATE || compression === OLD_DEFLATE) return inflate;
  if (compression === PACKBITS) return libraryCodec(compression);
  if (compression === ZSTD) return zstdCodec();
  if (compression === LERC) return lercCodec(tiff);
  throw unsupported(tiff.file, `TIFF compression ${REFUSED[compression] ?? compression} cannot be read.`);
}

async function libraryCodec(compression: number, parameters = {}): Promise<Expand> {
  const { getDecoder } = await import('geotiff');
  const decoder = await getDecoder(compression, parameters as Parameters<typeof getDecoder>[1]);
  return (bytes) => new Uint8Array(decoder.decodeBlock(new Uint8Array(bytes).buffer) as ArrayBuffer);
}

/** The library loops for ever on a damaged frame that does not state its size, so the size is written in first. */
async function zstdCodec(): Promise<Expand> {
  const expand = await libraryCodec(ZSTD);
  return (bytes, size) => {
    // RFC 8878: four bytes of magic, a descriptor, a window unless there is a single segment, and then the size.
    const descriptor = bytes[4] ?? 0;
    const isSingleSegment = (descriptor & 0x20) !== 0;
    const at = isSingleSegment ? 5 : 6;
    const header = Buffer.concat([bytes.subarray(0, at)], at + 4);
    header[4] = 0x80 | (descriptor & 0x3c);
    header.writeUInt32LE(size, at);
    const oldSizeBytes = [Number(isSingleSegment), 2, 4, 8][descriptor >> 6]!;
    const expanded = expand(Buffer.concat([header, bytes.subarray(at + oldSizeBytes)]), size, size);
    if (expanded.length !== size) throw new Error('its Zstandard frame is broken');
    return expanded;
  };
}

/** The library drops LERC's mask, which would turn voids into sea, so a block that has one is refused. */
async function lercCodec(tiff: TiffDirectory): Promise<Expand> {
  const [version, wrapping] = tiff.numbers('lercParameters');
  if (wrapping === 2) throw unsupported(tiff.file, 'TIFF compression LERC_ZSTD cannot be read.');
  const expand = await libraryCodec(LERC, { LercParameters: [version, 0], planarConfiguration: 1 });
  return (bytes, size) => {
    const blob = Buffer.from(wrapping === 1 ? inflate(bytes, size, 2 * size + 1024) : bytes);
    // After "Lerc2 ": the version, a checksum from version 3, rows, columns, a depth from version 4, and valid pixels.
    const blobVersion = blob.readInt32LE(6);
    const at = blobVersion >= 3 ? 14 : 10;
    const pixels = blob.readInt32LE(at) * blob.readInt32LE(at + 4);
    if (pixels > size) throw new Error('a LERC block is larger than its tile');
    if (blob.readInt32LE(at + (blobVersion >= 4 ? 12 : 8)) === pixels) return expand(blob, size, size);
    throw unsupported(tiff.file, 'LERC compression with masked voids cannot be read.');
  };
}
