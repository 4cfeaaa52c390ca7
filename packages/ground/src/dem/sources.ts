import { createReadStream, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createGunzip } from 'node:zlib';
import { InputError, isInputError, messageOf } from '@anaprop/core';
import { decodeText, inputFileError, zipEntries } from '@anaprop/files';
import { damaged, type Source } from './reader.ts';
import type { Read, Storage } from './storage.ts';

const HEAD_BYTES = 2048;
const MAX_UNZIPPED_BYTES = 4 * 2 ** 30;
const MAX_PROJECTION_BYTES = 2 ** 16;

interface Packed {
  readonly bytes: number;
  stream(): AsyncIterable<Uint8Array>;
}

/** What a path holds: the file itself, or the files in it if it is a zip or gzip archive. */
export async function sourcesIn(path: string, storage: Storage): Promise<Source[]> {
  const bytes = sizeOf(path);
  const read = storage.file(path, bytes);
  const head = read(0, Math.min(bytes, HEAD_BYTES));
  const magic = head.toString('latin1', 0, 4);
  if (magic === 'PK\x03\x04') return zipSources(path, storage);
  const projectionText = () => projectionBeside(path);
  if (magic.startsWith('\x1f\x8b\x08') && bytes > 18) {
    // RFC 1952: the last four bytes are the unpacked size.
    const packed = { bytes: read(bytes - 4, 4).readUInt32LE(), stream: () => gunzipped(path) };
    return [{ ...(await packedSource(path, packed, storage)), projectionText }];
  }
  return [{ name: path, bytes, head, open: () => Promise.resolve(read), projectionText }];
}

function sizeOf(path: string): number {
  let stats;
  try {
    stats = statSync(path);
  } catch (error) {
    throw inputFileError(error, path);
  }
  if (!stats.isFile()) {
    throw new InputError('This is not a file.', 'For the tiles in a folder, write a glob: tiles/*.tif', { file: path });
  }
  if (stats.size === 0) throw new InputError('The file is empty.', 'Download or export it again.', { file: path });
  return stats.size;
}

async function zipSources(path: string, storage: Storage): Promise<Source[]> {
  const entries = await zipEntries(path, MAX_UNZIPPED_BYTES);
  const sources: Source[] = [];
  for (const entry of entries) {
    const name = join(path, entry.name);
    const projection = entries.find((other) => other.name.toLowerCase() === `${stem(entry.name)}.prj`.toLowerCase());
    const projectionText = async () => projection && decodeText(await start(projection, MAX_PROJECTION_BYTES), name);
    sources.push({ ...(await packedSource(name, entry, storage)), projectionText });
  }
  return sources;
}

async function packedSource(name: string, packed: Packed, storage: Storage): Promise<Omit<Source, 'projectionText'>> {
  return {
    name,
    bytes: packed.bytes,
    head: await start(packed, HEAD_BYTES),
    open: () => unpack(name, packed, storage),
  };
}

async function start(packed: Packed, bytes: number): Promise<Buffer> {
  let head = Buffer.alloc(0);
  for await (const chunk of packed.stream()) {
    head = Buffer.concat([head, chunk.subarray(0, bytes - head.length)]);
    if (head.length === bytes) break;
  }
  return head;
}

async function unpack(name: string, packed: Packed, storage: Storage): Promise<Read> {
  const scratch = storage.reserve(name, packed.bytes);
  let offset = 0;
  for await (const chunk of packed.stream()) {
    offset += chunk.length;
    if (offset > packed.bytes) break;
    scratch.write(offset - chunk.length, chunk);
  }
  if (offset !== packed.bytes) throw damaged(name, `it does not unpack to the ${packed.bytes} bytes that it states`);
  return scratch.read;
}

async function* gunzipped(path: string): AsyncIterable<Uint8Array> {
  const file = createReadStream(path);
  const gunzip = createGunzip({ chunkSize: 2 ** 16 });
  try {
    yield* file.on('error', (error) => gunzip.destroy(error)).pipe(gunzip);
  } catch (error) {
    throw isInputError(error) ? error : damaged(path, messageOf(error));
  } finally {
    file.destroy();
  }
}

async function projectionBeside(path: string): Promise<string | undefined> {
  for (const extension of ['prj', 'PRJ']) {
    const file = `${stem(path.replace(/\.gz$/i, ''))}.${extension}`;
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size === 0) continue;
    const content = await readFile(file).catch((error: unknown) => Promise.reject(inputFileError(error, file)));
    return decodeText(content.subarray(0, MAX_PROJECTION_BYTES), file);
  }
  return undefined;
}

function stem(path: string): string {
  return path.replace(/\.[^./\\]*$/, '');
}
