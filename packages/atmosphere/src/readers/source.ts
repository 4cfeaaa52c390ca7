import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '@anaprop/core';
import { decodeStream, decodeText, formatBytes, inputFileError, zipEntries } from '@anaprop/files';
import type { Source } from './reader.ts';

/** For a file that is held in memory. An ascent sampled every second takes 1 MB. */
export const MOST_HELD_BYTES = 64e6;
/** For a file that is streamed, and for whatever an archive unpacks to. A station's whole record takes under 1 GB. */
export const MOST_STREAMED_BYTES = 4e9;

const HEAD_BYTES = 1 << 16;

type Chunks = AsyncIterable<Uint8Array>;

/** The file itself, or each file packed in it. */
export async function* sourcesOf(path: string): AsyncIterable<Source> {
  const { size } = await stat(path).catch((error: unknown) => Promise.reject(inputFileError(error, path)));
  for await (const { head, chunks } of peek(createReadStream(path, { highWaterMark: 1 << 20 }), path)) {
    const signature = head.toString('hex', 0, 4);
    if (signature === '504b0304') yield* unzipped(path);
    else if (signature.startsWith('1f8b08')) yield* opened(gunzipped(chunks), path, 0);
    else yield await sourceOf(head, chunks, path, size);
  }
}

async function* unzipped(path: string): AsyncIterable<Source> {
  const entries = await zipEntries(path, MOST_STREAMED_BYTES);
  if (entries.some(({ name }) => name === '[Content_Types].xml' || name === 'mimetype')) {
    throw new InputError('The file is a spreadsheet or an office document.', 'Save the sheet as CSV.', { file: path });
  }
  for (const entry of entries) {
    yield* opened(entry.stream(), entries.length > 1 ? `${path}/${entry.name}` : path, entry.bytes);
  }
}

function gunzipped(chunks: Chunks): Chunks {
  // A failure reaches whoever reads the result.
  return pipeline(Readable.from(chunks), createGunzip({ chunkSize: 1 << 20 }), () => undefined);
}

async function* opened(stream: Chunks, file: string, size: number): AsyncIterable<Source> {
  for await (const { head, chunks } of peek(stream, file)) yield await sourceOf(head, chunks, file, size);
}

/** Yields a stream's first bytes with the whole stream, once, and closes it when the caller moves on. */
async function* peek(stream: Chunks, file: string): AsyncIterable<{ head: Buffer; chunks: Chunks }> {
  const iterator = stream[Symbol.asyncIterator]();
  const next = async (): Promise<Uint8Array | undefined> => {
    const result = await iterator.next().catch((error: unknown) => Promise.reject(inputFileError(error, file)));
    return result.done ? undefined : result.value;
  };
  async function* whole(start: Buffer): Chunks {
    for (let chunk: Uint8Array | undefined = start; chunk; chunk = await next()) yield chunk;
  }
  try {
    let start = Buffer.alloc(0);
    for (let chunk; start.length < HEAD_BYTES && (chunk = await next());) start = Buffer.concat([start, chunk]);
    if (start.length === 0) throw new InputError('The file is empty.', 'Save or download it again.', { file });
    yield { head: start.subarray(0, HEAD_BYTES), chunks: whole(start) };
  } finally {
    await iterator.return?.();
  }
}

/** `size` is 0 where it is not known beforehand. */
async function sourceOf(head: Buffer, chunks: Chunks, file: string, size: number): Promise<Source> {
  async function* limited(mostBytes: number): Chunks {
    let count = 0;
    for await (const chunk of chunks) {
      count += chunk.length;
      if (Math.max(count, size) > mostBytes) {
        const problem = `The file holds over ${formatBytes(mostBytes)}, the limit for its format.`;
        throw new InputError(problem, 'Cut it down to the launches that you need.', { file });
      }
      yield chunk;
    }
  }
  async function bytes(): Promise<Uint8Array> {
    const parts: Uint8Array[] = [];
    for await (const chunk of limited(MOST_HELD_BYTES)) parts.push(chunk);
    return Buffer.concat(parts);
  }
  return {
    file,
    head,
    headText: await decodeText(head, file).catch(() => ''),
    bytes,
    text: async (warn) => decodeText(await bytes(), file, warn),
    pieces: () => decodeStream(limited(MOST_STREAMED_BYTES), file),
  };
}
