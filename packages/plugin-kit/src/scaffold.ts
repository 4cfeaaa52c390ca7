import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, messageOf, PLUGIN_KINDS, suggest, type PluginKind, type Registry } from '@anaprop/core';

const TEMPLATES = new URL('../assets/plugin-templates/', import.meta.url);

/** The lines with which a scenario chooses a plugin of each kind. */
const CHOSEN_BY: Record<PluginKind, string> = {
  interpolator: 'atmosphere:\n  type: soundings\n  files: [soundings/*.csv]\n  interpolator: { type: plugin-name }',
  boundary: 'ground: { type: plugin-name }',
  antenna: 'radar:\n  antenna: { type: plugin-name }',
  propagator: 'propagator: { type: plugin-name }',
  tracker: 'tracker: { type: plugin-name }',
  atmosphere: 'atmosphere: { type: plugin-name }',
  terrain: 'terrain: { type: plugin-name }',
  'sounding-reader': 'atmosphere:\n  type: soundings\n  files: [soundings/*]',
};

function knownKind(written: string): PluginKind {
  const kind = PLUGIN_KINDS.find((known) => known === written.toLowerCase());
  if (kind) return kind;
  throw new InputError(`"${written}" is not a kind of plugin.`, suggest(written, [...PLUGIN_KINDS]), { key: 'KIND' });
}

/** The name goes into code, a path and a package.json, and these letters are safe in all three. */
function checkName(registry: Registry, kind: PluginKind, name: string): void {
  if (!/^[a-z][a-z0-9-]{0,63}$/.test(name)) {
    const remedy = `Use up to 64 lower-case letters, digits and hyphens, starting with a letter, as in my-${kind}.`;
    throw new InputError(`"${name}" cannot name a plugin.`, remedy, { key: 'NAME' });
  }
  if (['null', 'true', 'false'].includes(name)) {
    throw new InputError(`A scenario would not read "${name}" as a name.`, 'Choose another.', { key: 'NAME' });
  }
  if (registry.list(kind).some((plugin) => plugin.name === name)) {
    throw new InputError(`There is a built-in ${kind} named "${name}".`, 'Choose another name.', { key: 'NAME' });
  }
}

async function templateFiles(kind: PluginKind): Promise<Map<string, string>> {
  const manifest = {
    name: 'plugin-name',
    version: '0.1.0',
    description: `An Anaprop ${kind} plugin`,
    keywords: ['anaprop-plugin'],
    type: 'module',
    exports: './index.js',
    scripts: { test: 'node --test' },
    // Optional, since only an editor needs it: for the types.
    peerDependencies: { anaprop: '*' },
    peerDependenciesMeta: { anaprop: { optional: true } },
  };
  const readme = await readFile(new URL('README.md', TEMPLATES), 'utf8');
  const files = new Map([
    ['package.json', `${JSON.stringify(manifest, null, 2)}\n`],
    ['README.md', readme.replaceAll('plugin-kind', kind).replace('plugin-choice', CHOSEN_BY[kind])],
  ]);
  for (const file of (await readdir(new URL(kind, TEMPLATES))).sort()) {
    files.set(file, await readFile(new URL(`${kind}/${file}`, TEMPLATES), 'utf8'));
  }
  return files;
}

async function makeEmptyFolder(folder: string): Promise<void> {
  try {
    await mkdir(folder);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') {
      const remedy = 'Run this in a folder that you can write to.';
      throw new InputError(`The folder cannot be made: ${messageOf(error)}.`, remedy, { file: folder });
    }
    const entries = await readdir(folder).catch(() => undefined);
    if (entries?.length === 0) return;
    throw new InputError('It exists already, so nothing was written.', 'Choose another name.', { file: folder });
  }
}

/** Writes a working plugin into a new folder of its name, and resolves to the paths of its files. It overwrites nothing. */
export async function writePlugin(registry: Registry, kindAsWritten: string, name: string, parent: string) {
  const kind = knownKind(kindAsWritten);
  checkName(registry, kind, name);
  const files = await templateFiles(kind);
  await makeEmptyFolder(join(parent, name));
  for (const [file, text] of files) {
    await writeFile(join(parent, name, file), text.replaceAll('plugin-name', name), { flag: 'wx' });
  }
  return [...files.keys()].map((file) => join(parent, name, file));
}
