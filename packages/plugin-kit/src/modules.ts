import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Registry, type PluginDefinition } from '@anaprop/core';
import type { Plugin } from '@anaprop/plugin';
import { createRegistry, resolvePluginModule } from '@anaprop/scenario';

export interface FoundPlugins {
  readonly registry: Registry;
  readonly plugins: readonly PluginDefinition[];
  /** The folder of their module. */
  readonly directory: string;
}

/** The plugins that a path or a package exports, or else the built-in ones of that name. */
export async function findPlugins(builtIns: readonly Plugin[], specifier: string): Promise<FoundPlugins> {
  const named = builtIns.filter(({ name }) => name === specifier);
  if (named.length > 0 && !existsSync(specifier)) {
    return { registry: new Registry(builtIns), plugins: named, directory: process.cwd() };
  }
  const { url } = await resolvePluginModule(specifier, process.cwd());
  const registry = await createRegistry(builtIns, [url]);
  return { registry, plugins: registry.list().slice(builtIns.length), directory: dirname(fileURLToPath(url)) };
}
