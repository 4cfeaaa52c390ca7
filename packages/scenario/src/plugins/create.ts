import type { PluginChoice, PluginKind, Registry, Warn } from '@anaprop/core';
import { readInputFile } from '@anaprop/files';
import type { PluginProducts } from '@anaprop/plugin';
import { findFile } from '../files.ts';
import { LIMITS } from '../limits.ts';
import { forKey } from '../locations.ts';
import { instantiate } from './models.ts';
import { checkSection } from '../schema/section-types.ts';
import { SECTIONS } from '../schema/sections.ts';
import type { Typed } from '../settings.ts';

export interface CreatedPlugin<Kind extends PluginKind> {
  readonly product: PluginProducts[Kind];
  readonly choice: PluginChoice;
}

/** Checks a plugin's options, fills in their defaults and creates it. Its files are read from `directory`. */
export async function createPlugin<Kind extends PluginKind>(
  registry: Registry,
  kind: Kind,
  typed: Typed,
  { directory, warn }: { directory: string; warn: Warn },
): Promise<CreatedPlugin<Kind>> {
  const { type: name, ...options } = await checkSection(SECTIONS[kind], registry, typed);
  const files = new Map<string, Uint8Array>();
  const readFile = async (path: string): Promise<Uint8Array> => {
    const bytes = await readInputFile(findFile(path, directory), LIMITS.pluginFileBytes);
    files.set(path, new Uint8Array(bytes));
    return bytes;
  };
  const product = await forKey(SECTIONS[kind].key, () =>
    instantiate(registry.get(kind, name), options, { readFile, warn }),
  );
  return { product, choice: { name, options, files: Object.fromEntries(files) } };
}
