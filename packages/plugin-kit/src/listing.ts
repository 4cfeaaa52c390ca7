import { PLUGIN_KINDS, type JsonSchema, type PluginKind, type Registry } from '@anaprop/core';
import { describeValues } from '@anaprop/scenario';

/** A plugin as `anaprop plugins --json` gives it. */
export interface PluginListing {
  readonly kind: PluginKind;
  readonly name: string;
  readonly description: string;
  /** `built-in`, or the module that it came from. */
  readonly origin: string;
  readonly options_schema: JsonSchema;
}

/** By kind, and then in the order in which they were registered. */
export function listPlugins(registry: Registry): PluginListing[] {
  return PLUGIN_KINDS.flatMap((kind) =>
    registry.list(kind).map((plugin) => ({
      kind,
      name: plugin.name,
      description: plugin.description,
      origin: registry.originOf(plugin),
      options_schema: plugin.optionsSchema,
    })),
  );
}

/** Each option's key and what it takes. An option that has keys of its own gives those, as in `sea.permittivity`. */
function optionsOf(schema: JsonSchema, prefix = ''): { key: string; text: string }[] {
  const required: unknown[] = Array.isArray(schema.required) ? schema.required : [];
  return Object.entries((schema.properties ?? {}) as Record<string, JsonSchema>).flatMap(([name, option]) => {
    if (option.properties) return optionsOf(option, `${prefix}${name}.`);
    const need = required.includes(name) ? 'required' : 'optional';
    const terms = `${describeValues(option)}; ${option.default === undefined ? need : `default ${JSON.stringify(option.default)}`}`;
    const text = typeof option.description === 'string' ? `${option.description.replace(/\.$/, '')} (${terms})` : terms;
    return [{ key: prefix + name, text }];
  });
}

function pluginLines({ name, description, origin, options_schema }: PluginListing): string[] {
  const options = optionsOf(options_schema);
  const width = Math.max(...options.map(({ key }) => key.length));
  return [
    `  ${name}: ${description}${origin === 'built-in' ? '' : ` (from ${origin})`}`,
    ...options.map(({ key, text }) => `      ${key.padEnd(width)}  ${text}`),
  ];
}

export function listingText(plugins: readonly PluginListing[]): string {
  const section = (kind: PluginKind) => [kind, ...plugins.filter((one) => one.kind === kind).flatMap(pluginLines), ''];
  return PLUGIN_KINDS.map((kind) => section(kind).join('\n')).join('\n');
}
