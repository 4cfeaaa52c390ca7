import { open, type FileHandle } from 'node:fs/promises';
import { InputError, isInputError, messageOf } from '@anaprop/core';

const CHECK_PATH = 'Check the path and its spelling.';
const CHECK_RIGHTS = 'Give yourself permission to read it.';
const SYSTEM_FAULTS: Readonly<Record<string, readonly [problem: string, remedy: string]>> = {
  ENOENT: ['There is no such file.', CHECK_PATH],
  ENOTDIR: ['There is no such file: part of its path is not a folder.', CHECK_PATH],
  ENAMETOOLONG: ['The path is too long.', CHECK_PATH],
  ELOOP: ['Its symbolic links form a loop.', CHECK_PATH],
  EISDIR: ['This is a folder, not a file.', 'Name a file inside it.'],
  EACCES: ['The file may not be read.', CHECK_RIGHTS],
  EPERM: ['The file may not be read.', CHECK_RIGHTS],
  EBUSY: ['Another program has locked the file.', 'Close it there and try again.'],
};

/** Explains a failure to open or read a user's file. An InputError passes through. */
export function inputFileError(error: unknown, path: string): InputError {
  if (isInputError(error)) return error;
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  const [problem, remedy] = SYSTEM_FAULTS[code] ?? [
    `The file could not be read (${messageOf(error)}).`,
    'Check that it is whole and readable.',
  ];
  return new InputError(problem, remedy, { file: path });
}

/** A size for a message, in decimal units to three figures. */
export function formatBytes(bytes: number): string {
  const units = ['bytes', 'kB', 'MB', 'GB', 'TB'];
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), units.length - 1);
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${units[power]!}`;
}

/** The whole of a user's file, which may also be a pipe. One that is empty or over the limit is refused. */
export async function readInputFile(path: string, maxBytes: number): Promise<Uint8Array> {
  let handle: FileHandle | undefined;
  try {
    handle = await open(path);
    const stats = await handle.stat();
    if (stats.size > maxBytes && stats.isFile()) throw tooLarge(path, maxBytes);
    const bytes = stats.isFile() ? await handle.readFile() : await readUnsized(handle, path, maxBytes);
    if (bytes.length > 0) return bytes;
    throw new InputError('The file is empty.', 'Save or download it again.', { file: path });
  } catch (error) {
    throw inputFileError(error, path);
  } finally {
    await handle?.close();
  }
}

async function readUnsized(handle: FileHandle, path: string, maxBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of handle.createReadStream({ autoClose: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge(path, maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function tooLarge(file: string, maxBytes: number): InputError {
  return new InputError(
    `The file is larger than the limit of ${formatBytes(maxBytes)} for its kind.`,
    'Check that it is the right file, or cut it down to the part that you need.',
    { file },
  );
}
