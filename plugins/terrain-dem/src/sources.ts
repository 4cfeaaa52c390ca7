import { basename } from 'node:path';
import type { InputFile, SiteContext } from 'anaprop/plugin';
import { damaged } from './errors.ts';
import type { Source } from './reader.ts';

const HEAD_BYTES = 2048;

/** What a path holds: the file itself, or the files in it if it is an archive. */
export async function sourcesIn(path: string, context: Pick<SiteContext, 'openFiles'>): Promise<Source[]> {
  const reopener = (name: string) => async () => (await context.openFiles(path)).find((file) => file.name === name);
  return (await context.openFiles(path)).map((file) => sourceOf(file, path, reopener(file.name)));
}

/** An open file holds its first 64 KiB, which is too much for a world of tiles. So it is let go, and opened again. */
function sourceOf(opened: InputFile, path: string, reopen: () => Promise<InputFile | undefined>): Source {
  const { name, bytes } = opened;
  const held = new WeakRef(opened);
  async function file(): Promise<InputFile> {
    const again = held.deref() ?? (await reopen());
    if (again?.bytes !== bytes) throw damaged(name, 'it has changed since it was first read');
    return again;
  }
  const unzipped = name === path ? path : `/vsizip/{${path}}${name.slice(path.length).replaceAll('\\', '/')}`;
  const plainName = basename(name).replace(/\.gz$/i, '');
  const beside = async (other: string) => {
    const find = async () => (await file()).beside(other);
    const found = await find();
    return found?.bytes ? sourceOf(found, name === path ? found.name : path, find) : undefined;
  };
  return {
    name,
    path,
    gdalName: /\.gz$/i.test(name) ? `/vsigzip/${unzipped}` : unzipped,
    bytes,
    head: Buffer.from(opened.head.subarray(0, HEAD_BYTES)),
    async open() {
      const { read } = await (await file()).open();
      return (offset, length) => {
        const part = read(offset, length);
        return Buffer.from(part.buffer, part.byteOffset, part.length);
      };
    },
    withSuffix: (suffix) => beside(plainName + suffix),
    withExtension: (extension) => beside(plainName.replace(/\.[^.]*$/, '') + extension),
  };
}
