import { InputError } from '@anaprop/core';
import { asBuffer, decodeStream, decodeText, FileStore, formatBytes } from '@anaprop/files';
import type { Source } from './reader.ts';

/** For a file that is held in memory. An ascent sampled every second takes 1 MB. */
export const MOST_HELD_BYTES = 64e6;
/** For a file that is streamed, and for whatever an archive unpacks to. A station's whole record takes under 1 GB. */
export const MOST_STREAMED_BYTES = 4e9;

type Chunks = AsyncIterable<Uint8Array>;

/** The file itself, or each file packed in it. */
export async function* sourcesOf(path: string): AsyncIterable<Source> {
  const store = new FileStore();
  try {
    const files = await store.open(path);
    for (const file of files)
      yield await sourceOf(asBuffer(file.head), file.stream(), files.length > 1 ? file.name : path, file.bytes);
  } finally {
    store.close();
  }
}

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
