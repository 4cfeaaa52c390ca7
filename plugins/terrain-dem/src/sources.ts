import { basename } from 'node:path';
import type { InputFile } from 'anaprop/plugin';
import type { Source } from './reader.ts';

const HEAD_BYTES = 2048;

/** @param path The file on disk: either this file, or the archive that holds it. */
export function sourceOf(file: InputFile, path: string): Source {
  const { name, bytes } = file;
  const unzipped = name === path ? path : `/vsizip/{${path}}${name.slice(path.length).replaceAll('\\', '/')}`;
  const plainName = basename(name).replace(/\.gz$/i, '');
  const beside = async (other: string) => {
    const found = await file.beside(other);
    return found?.bytes ? sourceOf(found, name === path ? found.name : path) : undefined;
  };
  return {
    name,
    path,
    gdalName: /\.gz$/i.test(name) ? `/vsigzip/${unzipped}` : unzipped,
    bytes,
    head: Buffer.from(file.head.subarray(0, HEAD_BYTES)),
    async open() {
      const { read } = await file.open();
      return (offset, length) => {
        const part = read(offset, length);
        return Buffer.from(part.buffer, part.byteOffset, part.length);
      };
    },
    withSuffix: (suffix) => beside(plainName + suffix),
    withExtension: (extension) => beside(plainName.replace(/\.[^.]*$/, '') + extension),
  };
}
