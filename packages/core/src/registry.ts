import { InputError } from './errors.ts';
import { PLUGIN_API_VERSION, PLUGIN_KINDS, type PluginDefinition, type PluginKind } from './plugin.ts';
import { suggest } from './suggestion.ts';

export { suggest };

const BUILT_IN = 'built-in';

/** Every plugin that a run can choose from, by kind and name. Built-in and outside plugins enter the same way. */
export class Registry {
  /** Each plugin, with where it came from. */
  readonly #origins = new Map<PluginDefinition, string>();

  constructor(plugins: readonly PluginDefinition[] = []) {
    for (const plugin of plugins) this.add(plugin);
  }

  /**
   * Throws an InputError for what is not a plugin, is for another API version, or takes a name that is in use.
   * @param origin The module that exported it, for messages.
   */
  add(plugin: unknown, origin = BUILT_IN): void {
    assertPlugin(plugin, origin);
    const rival = this.list(plugin.kind).find(({ name }) => name === plugin.name);
    if (rival === plugin) return;
    if (rival) {
      throw new InputError(
        `The ${plugin.kind} name "${plugin.name}" of ${origin} clashes with one already in use (${this.originOf(rival)}).`,
        'Give one of the two plugins another name, or load only one.',
      );
    }
    this.#origins.set(plugin, origin);
  }

  /** In the order in which they were added. */
  list(kind?: PluginKind): PluginDefinition[] {
    return [...this.#origins.keys()].filter((plugin) => kind === undefined || plugin.kind === kind);
  }

  /** Throws an InputError that suggests the nearest name if there is no such plugin. */
  get<Kind extends PluginKind>(kind: Kind, name: string): PluginDefinition<Kind> {
    const plugins = this.list(kind);
    const found = plugins.find((plugin) => plugin.name === name);
    if (found) return found as PluginDefinition<Kind>;
    const names = plugins.map((plugin) => plugin.name);
    throw new InputError(
      `There is no ${kind} plugin named "${name}".`,
      `${suggest(name, names)} To use an outside plugin, list its package or path under "plugins".`,
    );
  }

  isBuiltIn(plugin: PluginDefinition): boolean {
    return this.originOf(plugin) === BUILT_IN;
  }

  /** "built-in", or the origin that it was added with. */
  originOf(plugin: PluginDefinition): string {
    return this.#origins.get(plugin) ?? BUILT_IN;
  }
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

const FIELD_RULES: Record<string, [holds: (value: unknown) => boolean, rule: string]> = {
  kind: [(kind) => PLUGIN_KINDS.includes(kind as PluginKind), `one of ${PLUGIN_KINDS.join(', ')}`],
  name: [(name) => typeof name === 'string' && /^[a-z0-9][a-z0-9-]*$/.test(name), 'lower case, digits and hyphens'],
  description: [(description) => typeof description === 'string', 'a line of text'],
  optionsSchema: [isObject, "a JSON Schema, such as { type: 'object', properties: {} }"],
  create: [(create) => typeof create === 'function', 'a function'],
};

function assertPlugin(plugin: unknown, origin: string): asserts plugin is PluginDefinition {
  if (!isObject(plugin) || !('apiVersion' in plugin || 'kind' in plugin)) {
    throw new InputError(
      `${origin} does not export a plugin.`,
      `Its default export must be an object with apiVersion, ${Object.keys(FIELD_RULES).join(', ')}, or a list of them.`,
    );
  }
  const title = typeof plugin.name === 'string' ? `The plugin "${plugin.name}" of ${origin}` : `A plugin of ${origin}`;
  if (plugin.apiVersion !== PLUGIN_API_VERSION) {
    const stated = 'apiVersion' in plugin ? `apiVersion ${JSON.stringify(plugin.apiVersion)}` : 'no apiVersion';
    throw new InputError(
      `${title} states ${stated}, but this Anaprop has plugin API version ${PLUGIN_API_VERSION}.`,
      'Use releases of the plugin and of Anaprop that were written for the same version.',
    );
  }
  for (const [field, [holds, rule]] of Object.entries(FIELD_RULES)) {
    if (!holds(plugin[field])) throw new InputError(`${title} has no valid "${field}".`, `It must be ${rule}.`);
  }
}
