import type { Warn } from './errors.ts';

/** The version of the plugin contracts. A plugin states the one that it was written for. */
export const PLUGIN_API_VERSION = 1;

export const PLUGIN_KINDS = ['interpolator', 'boundary', 'antenna', 'propagator', 'tracker'] as const;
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
  /** Adds a warning to the run. */
  warn: Warn;
}

/** A plugin is a plain object. Its module exports it, or a list of them, as the default. */
export interface PluginDefinition<Kind extends PluginKind = PluginKind, Product = unknown, Options = never> {
  readonly apiVersion: typeof PLUGIN_API_VERSION;
  readonly kind: Kind;
  /** What a scenario writes after `type:`. Lower case, digits and hyphens. */
  readonly name: string;
  /** One line, for `anaprop plugins`. */
  readonly description: string;
  /** The schema of the keys beside `type`. Its defaults are filled in before `create` sees them. */
  readonly optionsSchema: JsonSchema;
  create(options: Options, context: PluginContext): Product | Promise<Product>;
}

/** A plugin as a scenario chose it. It is plain data, from which any thread or machine creates the same thing. */
export interface PluginChoice {
  readonly name: string;
  readonly options: Readonly<Record<string, unknown>>;
  /** What the plugin read through `PluginContext.readFile`, by the path that it asked for. */
  readonly files: Readonly<Record<string, Uint8Array>>;
}
