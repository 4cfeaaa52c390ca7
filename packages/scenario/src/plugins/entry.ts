import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { InputError, messageOf } from '@anaprop/core';
import { isRecord } from '../json.ts';

const CONDITIONS = ['node', 'import', 'default'];

/** A folder and all those above it. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

function exportsOf(folder: string): unknown {
  const file = join(folder, 'package.json');
  if (!existsSync(file)) return undefined;
  try {
    return (JSON.parse(readFileSync(file, 'utf8').trim()) as { exports?: unknown }).exports;
  } catch (error) {
    throw new InputError(`The plugin's package.json cannot be read: ${messageOf(error)}.`, 'Mend it.', { file });
  }
}

function pickCondition(target: unknown, conditions: readonly string[]): string | undefined {
  if (typeof target === 'string') return target;
  const byCondition = Object.entries(isRecord(target) ? target : {}).filter(([name]) => conditions.includes(name));
  const options: unknown[] = Array.isArray(target) ? target : byCondition.map(([, option]) => option);
  return options.map((option) => pickCondition(option, conditions)).find((path) => path !== undefined);
}

/** Node 20 resolves `exports` for an import only from the importing file, and here it must be from the scenario. */
function exportedPath(exports: unknown, subpath: string): string | undefined {
  const hasSubpaths = isRecord(exports) && Object.keys(exports).some((name) => name.startsWith('.'));
  const table = hasSubpaths ? exports : { '.': exports };
  const pick = (name: string) =>
    pickCondition(table[name], CONDITIONS) ?? pickCondition(table[name], ['node', 'require']);
  if (subpath in table) return pick(subpath);
  for (const name of Object.keys(table).sort((a, b) => b.indexOf('*') - a.indexOf('*'))) {
    const [before = '', after] = name.split('*');
    if (after === undefined || !subpath.startsWith(before) || !subpath.endsWith(after)) continue;
    return pick(name)?.replaceAll('*', subpath.slice(before.length, subpath.length - after.length));
  }
  return undefined;
}

/** The file at a path, or at the path with an extension, or that a folder's `main` or index.js stands for. */
export function classicEntry(path: string): string | undefined {
  try {
    return createRequire(import.meta.url).resolve(path);
  } catch {
    return [`${path}.mjs`, join(path, 'index.mjs')].find((candidate) => existsSync(candidate));
  }
}

/** The file that a package gives for a subpath, such as `.` or `./antenna`. */
export function packageEntry(folder: string, subpath: string): string | undefined {
  const exports = exportsOf(folder);
  if (exports === undefined) return classicEntry(join(folder, subpath, subpath === '.' ? '/' : ''));
  const path = exportedPath(exports, subpath);
  return path === undefined ? undefined : classicEntry(join(folder, path));
}

function entryAtPath(path: string): string | undefined {
  return existsSync(path) && statSync(path).isDirectory() ? packageEntry(path, '.') : classicEntry(path);
}

/** The file to import for a path or a package name. A bare name is an installed package if there is one. */
export function findPluginEntry(written: string, directory: string): string {
  const specifier = written.replaceAll('\\', '/');
  const isPath = specifier.startsWith('.') || isAbsolute(specifier);
  const parts = specifier.split('/');
  const name = parts.splice(0, specifier.startsWith('@') ? 2 : 1).join('/');
  const candidates = isPath
    ? []
    : foldersUpFrom(resolve(directory)).map((folder) => join(folder, 'node_modules', name));
  const installed = candidates.find((folder) => existsSync(folder));
  const path = resolve(directory, specifier);
  const entry = installed ? packageEntry(installed, ['.', ...parts].join('/')) : entryAtPath(path);
  if (entry !== undefined) return realpathSync(entry);

  if (installed ?? existsSync(path)) {
    const remedy = `Check "exports" or "main" in the package.json of ${installed ?? path}, and build the plugin if it needs it.`;
    throw new InputError(`The plugin "${written}" has no module to import.`, remedy);
  }
  const remedy = isPath
    ? `Check its path, which leads to ${path}.`
    : `Install it in ${resolve(directory)} or a folder above, or give its path.`;
  throw new InputError(`The plugin "${written}" was not found.`, remedy);
}
