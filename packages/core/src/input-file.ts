/* How plugins see a user's file. The package `files` implements it. */
import { InputError } from './errors.ts';

/** A user's file, on disk or inside an archive, of which only the start has been read. */
export interface InputFile {
  /** Its path, for messages. A file in a zip archive is named as if the archive were a folder. */
  readonly name: string;
  /** Its unpacked size. For a gzip file this is what the file states, and `open` gives the true size. */
  readonly bytes: number;
  /** Its first 64 KiB, or all of it if it is shorter. */
  readonly head: Uint8Array;
  /** All of it, piece by piece. It may be called more than once. */
  stream(): AsyncIterable<Uint8Array>;
  /** Gives access to any part of it. A compressed file is first unpacked, once, into temporary storage. */
  open(): Promise<FileParts>;
  /** The file of this name in the same folder or archive, if there is one. Upper and lower case are not told apart. */
  beside(name: string): Promise<InputFile | undefined>;
}

/** A file of which any part can be read without reading the rest. */
export interface FileParts {
  /** Its path, for messages. */
  readonly name: string;
  /** Its true size. */
  readonly bytes: number;
  /** Gives exactly these bytes, or throws an InputError. It is synchronous, so that sampling a grid never has to wait. */
  readonly read: (offset: number, length: number) => Uint8Array;
}

/** The parts of a file whose bytes are already in memory. */
export function partsInMemory(name: string, content: Uint8Array): FileParts {
  const read = withinBounds(name, content.length, (offset, length) => content.subarray(offset, offset + length));
  return { name, bytes: content.length, read };
}

/** Refuses a read beyond the end before any memory is spent on it. */
export function withinBounds<Bytes extends Uint8Array>(
  file: string,
  bytes: number,
  read: (offset: number, length: number) => Bytes,
): typeof read {
  return (offset, length) => {
    const content = offset >= 0 && length >= 0 && offset + length <= bytes ? read(offset, length) : undefined;
    if (content?.length === length) return content;
    throw damagedFile(file, `it has ${bytes} bytes, and its header calls for ${offset + length}`);
  };
}

export function damagedFile(file: string, cause: string): InputError {
  return new InputError(`The file is damaged or cut short: ${cause}.`, 'Download or export it again.', { file });
}
