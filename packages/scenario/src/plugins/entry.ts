import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { InputError, messageOf } from '@anaprop/core';
import { exports as resolveExports, type Package } from 'resolve.exports';

/** A folder and all those above it. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

function manifestOf(folder: string): Package | undefined {
  const file = join(folder, 'package.json');
  if (!existsSync(file)) return undefined;
  try {
    return JSON.parse(readFileSync(file, 'utf8').trim()) as Package;
  } catch (error) {
    throw new InputError(`The plugin's package.json cannot be read: ${messageOf(error)}.`, 'Mend it.', { file });
  }
}

/**
 * The path that a package's `exports` gives to an import, or else to a `require`. Node 20 cannot be asked, since it
 * resolves an import only from the importing file, and here it must be from the scenario's folder.
 */
function exportedPath(manifest: Package, subpath: string): string | undefined {
  for (const options of [{}, { require: true }]) {
    try {
      return resolveExports(manifest, subpath, options)?.[0];
    } catch {
      // The package does not export this subpath under these conditions.
    }
  }
  return undefined;
}

/** The file at a path, or at the path with an extension, or that a folder's `main` or index.js stands for. */
export function entryWithoutExports(path: string): string | undefined {
  try {
    return createRequire(import.meta.url).resolve(path);
  } catch {
    return [`${path}.mjs`, join(path, 'index.mjs')].find((candidate) => existsSync(candidate));
  }
}

/** The file that a package gives for a subpath, such as `.` or `./antenna`. */
export function packageEntry(folder: string, subpath: string): string | undefined {
  const manifest = manifestOf(folder);
  if (!manifest?.exports) return entryWithoutExports(join(folder, subpath, subpath === '.' ? '/' : ''));
  const path = exportedPath(manifest, subpath);
  return path === undefined ? undefined : entryWithoutExports(join(folder, path));
}

function entryAtPath(path: string): string | undefined {
  return existsSync(path) && statSync(path).isDirectory() ? packageEntry(path, '.') : entryWithoutExports(path);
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
