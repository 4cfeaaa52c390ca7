import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '@anaprop/core';
import { asBuffer, decodeText, type FileStore, type InputFile } from '@anaprop/files';
import type { Source } from './reader.ts';

const HEAD_BYTES = 2048;

/** What a path holds: the file itself, or the files in it if it is a zip or gzip archive. */
export async function sourcesIn(path: string, store: FileStore): Promise<Source[]> {
  if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) {
    throw new InputError('This is not a file.', 'For the tiles in a folder, write a glob: tiles/*.tif', { file: path });
  }
  return (await store.open(path)).map((file) => ({
    name: file.name,
    bytes: file.bytes,
    head: asBuffer(file.head.subarray(0, HEAD_BYTES)),
    async open() {
      const { read } = await file.open();
      return (offset, length) => asBuffer(read(offset, length));
    },
    projectionText: () => projectionBeside(file),
  }));
}

async function projectionBeside(file: InputFile): Promise<string | undefined> {
  const stem = basename(file.name)
    .replace(/\.gz$/i, '')
    .replace(/\.[^.]*$/, '');
  const projection = await file.beside(`${stem}.prj`);
  return projection?.bytes ? decodeText(projection.head, projection.name) : undefined;
}
