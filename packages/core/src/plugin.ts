import type { Warn } from './errors.ts';
import type { Place } from './geodesy.ts';
import type { FileParts, InputFile } from './input-file.ts';

/** The version of the plugin contracts. A plugin states the one that it was written for. */
export const PLUGIN_API_VERSION = 1;

export const PLUGIN_KINDS = [
  'interpolator',
  'boundary',
  'antenna',
  'propagator',
  'tracker',
  'atmosphere',
  'terrain',
  'sounding-reader',
] as const;
export type PluginKind = (typeof PLUGIN_KINDS)[number];

/** A JSON Schema, draft 7. */
export type JsonSchema = Readonly<Record<string, unknown>>;

/** What the host offers a plugin while it is being created. */
export interface PluginContext {
  /**
   * Reads a file that an option names, relative to the scenario. Read files only this way: the host hashes them
   * for the manifest and carries their bytes to workers, which may have no disk in common with it.
   */
  readFile(path: string): Promise<Uint8Array>;
  /** Tells the user that the answer may be wrong, and why. */
  warn: Warn;
  /** Records something routine, which is kept in the manifest and is not a warning. A worker does not offer it. */
  note?: Warn;
}

/**
 * What the host offers an atmosphere or a terrain. These are created once, in the main process, and so may keep
 * large files open: workers are sent only the air and the ground along each radial.
 */
export interface SiteContext extends PluginContext {
  /** The radar's antenna. Its height is above mean sea level. */
  readonly site: Place & { readonly heightM: number };
  readonly earthRadiusM: number;
  /** The ground range that the scenario's scan reaches. Other commands may ask for more, up to 1000 km. */
  readonly reachM: number;
  /**
   * Finds the files that paths or globs match, relative to the scenario, and records them in the manifest. It gives
   * their absolute paths, for a library that opens files itself. A pattern that matches nothing is an InputError.
   * @param option The option that holds the patterns, for messages. The default is `files`.
   */
  findFiles(patterns: string | readonly string[], option?: string): Promise<string[]>;
  /**
   * As `findFiles`, and opens each so that any part of it can be read. A zip or gzip archive gives the files inside it.
   * They stay readable until the scenario is closed.
   */
  openFiles(patterns: string | readonly string[], option?: string): Promise<InputFile[]>;
  /**
   * Temporary room of this size, for data that cannot be unpacked in part. It is in memory at first and then on disk,
   * and lasts until the scenario is closed.
   * @param file The file that it is for, to name in messages.
   */
  readonly reserve: (
    file: string,
    bytes: number,
  ) => Pick<FileParts, 'read'> & { write(offset: number, bytes: Uint8Array): void };
  /** Records something routine, such as rows that were dropped. It is kept in the manifest, and is not a warning. */
  note: Warn;
}

/** A plugin is a plain object. Its module exports it, or a list of them, as the default. */
export interface PluginDefinition<
  Kind extends PluginKind = PluginKind,
  Product = unknown,
  Options = never,
  Context = never,
> {
  readonly apiVersion: typeof PLUGIN_API_VERSION;
  readonly kind: Kind;
  /** What a scenario writes after `type:`. Lower case, digits and hyphens. */
  readonly name: string;
  /** One line, for `anaprop plugins`. */
  readonly description: string;
  /** The schema of the keys beside `type`. Its defaults are filled in before `create` sees them. */
  readonly optionsSchema: JsonSchema;
  create(options: Options, context: Context): Product | Promise<Product>;
}

/** A plugin as a scenario chose it. It is plain data, from which any thread or machine creates the same thing. */
export interface PluginChoice {
  readonly name: string;
  readonly options: Readonly<Record<string, unknown>>;
  /** What the plugin read through `PluginContext.readFile`, by the path that it asked for. */
  readonly files: Readonly<Record<string, Uint8Array>>;
}
