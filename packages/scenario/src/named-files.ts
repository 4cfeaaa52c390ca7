import { isInputError } from '@anaprop/core';
import { findFiles } from './files.ts';
import type { Scenario } from './scenario.ts';

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

/**
 * The scenario's own file, and the files that its settings name at this moment, with every glob matched again. A plugin
 * may call its option anything, so each text in the settings is tried as a path.
 */
export async function filesNamedBy({ file, settings, directory }: Scenario): Promise<string[]> {
  const paths = file === undefined ? [] : [file];
  for (const text of new Set(textsIn(settings))) {
    try {
      paths.push(...(await findFiles(text, 'files', directory)));
    } catch (error) {
      if (!isInputError(error)) throw error;
    }
  }
  return paths;
}
