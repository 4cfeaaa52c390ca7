import { InputError, type Warn } from '@anaprop/core';
import type { Crs } from './crs.ts';
import type { Read, Storage } from './storage.ts';

/** A file on disk or in an archive, of which only the start has been read. */
export interface Source {
  /** Its path, for messages. A file in an archive is named as if the archive were a folder. */
  readonly name: string;
  readonly bytes: number;
  readonly head: Buffer;
  /** Gives access to all of it, which for a file in an archive means unpacking it. */
  open(): Promise<Read>;
  /** The text of the .prj file beside it, if there is one. */
  projectionText(): Promise<string | undefined>;
}

/** Where the posts lie: post (column, row) is at `origin + column·perColumn + row·perRow` in the CRS. */
export interface Lattice {
  readonly crs: Crs;
  readonly origin: readonly [number, number];
  readonly perColumn: readonly [number, number];
  readonly perRow: readonly [number, number];
}

/** A file's values, in rectangles that can be read alone. */
export interface Blocks {
  readonly columns: number;
  readonly rows: number;
  /** The block whose first post is this one, row by row, with NaN for a void. It is whole even at the file's edge. */
  read(column: number, row: number): Float32Array;
}

/** What a header says. A post is the centre of a pixel. */
export interface Grid {
  readonly file: string;
  readonly columns: number;
  readonly rows: number;
  readonly lattice: Lattice;
  /** A height in metres is `value·scale + offsetM`. */
  readonly scale: number;
  readonly offsetM: number;
  /** Called once, and only if the scan comes near the file. */
  load(): Promise<Blocks>;
}

export interface ReaderContext {
  readonly storage: Storage;
  /** The scenario's word on files that do not state their own CRS or unit of height. */
  readonly crs: string | undefined;
  readonly heightUnit: 'm' | 'ft' | undefined;
  /** Says a sentence about a file, once however many files share it. */
  readonly warnOf: (file: string) => Warn;
}

/** One format of elevation model. */
export interface DemReader {
  recognises(source: Source): boolean;
  open(source: Source, context: ReaderContext): Grid | Promise<Grid>;
}

export function damaged(file: string, cause: string): InputError {
  return new InputError(`The file is damaged or cut short: ${cause}.`, 'Download or export it again.', { file });
}

export function unsupported(file: string, problem: string): InputError {
  return new InputError(problem, 'Convert it: gdal_translate -co TILED=YES -co COMPRESS=DEFLATE FILE dem.tif', {
    file,
  });
}
