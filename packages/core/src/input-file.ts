/* How plugins see a user's file. The package `files` implements it. */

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

export interface FileParts {
  readonly bytes: number;
  /** Gives exactly these bytes, or throws an InputError. It is synchronous, so that sampling a grid never has to wait. */
  readonly read: (offset: number, length: number) => Uint8Array;
}
