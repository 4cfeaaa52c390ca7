import { basename, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { crc32, deflateRawSync, gzipSync } from 'node:zlib';
import { isInputError } from '@anaprop/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { scratch } from '../../../tools/testing/index.ts';
import { FileStore, readInputFile } from '../src/index.ts';
import { zipEntries } from '../src/zip.ts';

function littleEndian(...fields) {
  return Buffer.concat(fields.map(([size, value]) => Buffer.from(Uint32Array.of(value).buffer, 0, size)));
}

/** An archive of one file, which may misstate its size or checksum. */
function zipOf(name, content, { size = content.length, checksum = crc32(content) } = {}) {
  const packed = deflateRawSync(content);
  const common = littleEndian(
    [2, 20],
    [2, 0],
    [2, 8],
    [4, 0],
    [4, checksum],
    [4, packed.length],
    [4, size],
    [4, name.length],
  );
  const local = Buffer.concat([Buffer.from('PK\x03\x04'), common, Buffer.from(name), packed]);
  const central = Buffer.concat([Buffer.from('PK\x01\x02\x14\0'), common, Buffer.alloc(14), Buffer.from(name)]);
  const end = littleEndian([4, 0], [2, 1], [2, 1], [4, central.length], [4, local.length], [2, 0]);
  return Buffer.concat([local, central, Buffer.from('PK\x05\x06'), end]);
}

function opened(files, name) {
  const store = new FileStore();
  onTestFinished(() => store.close());
  return store.open(join(scratch(files), name));
}

async function unzipped(archive) {
  const files = await opened({ 'a.zip': archive }, 'a.zip');
  return Promise.all(files.map(async (file) => [basename(file.name), file.bytes, String(await buffer(file.stream()))]));
}

describe('readInputFile', () => {
  it('reads a file up to the limit', async () => {
    expect(String(await readInputFile(join(scratch({ a: '12345' }), 'a'), 5))).toBe('12345');
  });

  it.each([
    ['missing', 'no such file'],
    ['folder', 'is a folder'],
    ['empty', 'is empty'],
    ['large', 'limit of 5 bytes'],
  ])('says that a file is %s', async (name, cause) => {
    const path = join(scratch({ 'folder/a': 'a', empty: '', large: '123456' }), name);
    await expect(readInputFile(path, 5)).rejects.toMatchObject({
      location: { file: path },
      problem: expect.stringContaining(cause),
    });
  });
});

describe('FileStore', () => {
  it('reads any part of a large file, whether it is plain, gzipped, zipped or both', async () => {
    const content = Buffer.from(Uint32Array.from({ length: 1_100_000 }, (_, index) => index % 1000).buffer);
    const gzipped = gzipSync(content, { level: 1 });
    const twoMembers = Buffer.concat([gzipSync(content.subarray(0, 9)), gzipSync(content.subarray(9), { level: 1 })]);
    for (const packed of [content, twoMembers, zipOf('a.gz', gzipped)]) {
      const [file] = await opened({ a: packed }, 'a');
      const { bytes, read } = await file.open();
      expect(bytes).toBe(content.length);
      expect(content.subarray(4_000_000, 4_300_000).equals(read(4_000_000, 300_000))).toBe(true);
      expect(() => read(bytes - 1, 2)).toThrow('cut short');
    }
  });

  it('finds a file beside another, in any case', async () => {
    const [file] = await opened({ 'a.asc': 'grid', 'A.PRJ': 'projection' }, 'a.asc');
    expect(String((await file.beside('a.prj')).head)).toBe('projection');
    expect(await file.beside('a.aux.xml')).toBeUndefined();
  });

  it('streams each file, and leaves out what a desktop adds', async () => {
    expect(await unzipped(zipOf('a.txt', 'hello'))).toEqual([['a.txt', 5, 'hello']]);
    expect(await unzipped(zipOf('__MACOSX/._a.txt', 'hello'))).toEqual([]);
  });

  it('refuses an archive over the limit, whether or not it admits to its size', async () => {
    const content = 'a'.repeat(200_000);
    const partsOf = (zip) => ({ bytes: zip.length, read: (offset, length) => zip.subarray(offset, offset + length) });
    await expect(zipEntries(partsOf(zipOf('a', content)), 'a.zip', 1000)).rejects.toThrow(
      'unzips to 200 kB, over the limit of 1 kB',
    );
    await expect(unzipped(zipOf('a', content, { size: 10 }))).rejects.toThrow('too many bytes');
  });

  it('notices damage', async () => {
    await expect(unzipped(zipOf('a', 'hello', { checksum: 1 }))).rejects.toThrow('checksum is wrong');
  });

  it('gives the content or an input error, whichever byte is spoilt', async () => {
    const archive = zipOf('a', 'hello');
    // Without its signature, in the first four bytes, a file is no archive.
    for (let at = 4; at < archive.length; at++) {
      for (const spoilt of [archive.subarray(0, at), archive.map((byte, index) => (index === at ? ~byte : byte))]) {
        const outcome = await unzipped(spoilt).catch((error) => error);
        expect(isInputError(outcome) || outcome.every((entry) => entry[2] === 'hello')).toBe(true);
      }
    }
  });
});
