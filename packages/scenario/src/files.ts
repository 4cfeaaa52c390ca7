import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '@anaprop/core';
import { childKey } from './json.ts';
import { forKey } from './locations.ts';

/** Where a path that a scenario wrote leads, if it was written on Windows too. */
function pathOf(written: string, directory: string): string {
  const path = resolve(directory, written);
  return existsSync(path) ? path : resolve(directory, written.replaceAll('\\', '/'));
}

/** The absolute path of a file that a scenario names. */
export function findFile(written: string, directory: string): string {
  const path = pathOf(written, directory);
  if (!existsSync(path)) {
    const remedy = `Check its name. Paths are relative to the scenario's folder, so this one is ${path}.`;
    throw new InputError(`The file "${written}" does not exist.`, remedy);
  }
  if (statSync(path).isDirectory()) {
    throw new InputError(`"${written}" is a folder.`, 'Name a file in it, or several with a glob such as folder/*.');
  }
  return path;
}

async function matchFiles(written: string, directory: string): Promise<string[]> {
  // A name such as "dem [2].tif" is taken as it stands if there is such a file.
  if (!/[*?[{]/.test(written) || existsSync(pathOf(written, directory))) return [findFile(written, directory)];
  const { glob } = await import('tinyglobby');
  const pattern = written.replaceAll('\\', '/').replace(/[()]/g, '\\$&');
  const matches = await glob(pattern, { cwd: directory, absolute: true, expandDirectories: false });
  if (matches.length > 0) return matches.map((match) => resolve(match)).sort();
  throw new InputError(`No file matches "${written}".`, `Check the pattern. It is relative to ${directory}.`);
}

/** The absolute paths that a section's `files` match, each once, in an order that is the same on every machine. */
export async function findFiles(
  patterns: string | readonly string[],
  key: string,
  directory: string,
): Promise<string[]> {
  const matches: string[][] = [];
  for (const [index, pattern] of [patterns].flat().entries()) {
    matches.push(await forKey(childKey(key, index), () => matchFiles(pattern, directory)));
  }
  return [...new Set(matches.flat())];
}
