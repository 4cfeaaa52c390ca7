import type { PluginChoice, PluginContext, PluginDefinition, PluginKind, Registry } from '@anaprop/core';
import type { PluginProducts } from '@anaprop/plugin';
import type { RadialModels } from '@anaprop/radar';
import { blame } from './blame.ts';
import { guardProduct } from './guard.ts';
import type { ModelChoices } from '../scenario.ts';

/** Creates a plugin's product from options that have been checked. */
export async function instantiate<Kind extends PluginKind>(
  plugin: PluginDefinition<Kind>,
  options: PluginChoice['options'],
  context: PluginContext,
): Promise<PluginProducts[Kind]> {
  try {
    return guardProduct(plugin, await plugin.create(structuredClone(options) as never, context as never));
  } catch (error) {
    throw blame(plugin, error);
  }
}

/** Creates a scenario's models again, on any thread or machine, from plain data and without a disk. */
export async function createModels(registry: Registry, choices: ModelChoices): Promise<RadialModels> {
  const create = <Kind extends keyof RadialModels>(kind: Kind): Promise<PluginProducts[Kind]> => {
    const { name, options, files } = choices[kind];
    return instantiate(registry.get(kind, name), options, {
      readFile: (path) =>
        Object.hasOwn(files, path)
          ? Promise.resolve(new Uint8Array(files[path]!))
          : Promise.reject(new Error(`It asked for "${path}", which it had not read when the scenario was loaded.`)),
      // Its warnings were given when the scenario was loaded.
      warn: () => undefined,
    });
  };
  return {
    antenna: await create('antenna'),
    boundary: await create('boundary'),
    propagator: await create('propagator'),
    tracker: await create('tracker'),
  };
}
