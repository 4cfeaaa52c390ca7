import { stat } from 'node:fs/promises';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, isInputError, suggest } from '@anaprop/core';
import { amending, inFile, readDocument, sweepValues, validate, type Sweep, type Typed } from '@anaprop/scenario';
import { detailSchema, outlineSchema, type Case, type CaseFile } from './case.ts';

export const BUILT_IN_CASES = fileURLToPath(new URL('../assets/cases', import.meta.url));

export interface StoredCase extends Case {
  readonly file: string;
  /** Adds the file and line to an InputError that names a key of the case. */
  readonly locateError: (error: unknown) => unknown;
}

const nameOf = (file: string) => basename(file, extname(file));

/**
 * Reads the cases in a folder and below it, in the order of their paths.
 * @param only Names, in which `*` stands for anything. With none, every case is read.
 */
export async function readCases(directory = BUILT_IN_CASES, only: readonly string[] = []): Promise<StoredCase[]> {
  const cases: StoredCase[] = [];
  for (const file of filesMatching(await findCaseFiles(directory), only)) cases.push(await readCase(file));
  return cases;
}

async function findCaseFiles(directory: string): Promise<string[]> {
  const remedy = 'Name a folder that holds one .yaml file for each case.';
  const found = await stat(directory).catch(() => undefined);
  if (!found?.isDirectory()) throw new InputError('There is no such folder.', remedy, { file: directory });

  const { glob } = await import('tinyglobby');
  const paths = await glob('**/*.{yaml,yml}', { cwd: directory, ignore: ['**/node_modules/**'] });
  if (paths.length === 0) throw new InputError('It holds no cases.', remedy, { file: directory });
  const files = paths.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).map((path) => join(directory, path));
  for (const file of files) {
    const first = files.find((other) => nameOf(other) === nameOf(file))!;
    if (first !== file) throw new InputError(`It has the same name as ${first}.`, 'Rename one.', { file });
  }
  return files;
}

function filesMatching(files: string[], only: readonly string[]): string[] {
  if (only.length === 0) return files;
  const names = files.map(nameOf);
  const chosen = only.flatMap((pattern) => {
    const literal = pattern.replace(/[^\w*]/g, '\\$&');
    const expression = new RegExp(`^${literal.replace(/\*+/g, '.*')}$`, 'i');
    const matches = names.filter((name) => expression.test(name));
    if (matches.length > 0) return matches;
    throw new InputError(`No case is named "${pattern}".`, suggest(pattern, names));
  });
  return files.filter((file) => chosen.includes(nameOf(file)));
}

async function readCase(file: string): Promise<StoredCase> {
  const { value, locate } = await readDocument(file);
  const locateError = (error: unknown) => inFile(error, locate);
  return amending(async () => {
    const outline = (await validate(outlineSchema, await withBaseCase(value as Keys, file), { key: '' })) as CaseFile;
    const { type } = outline.check;
    const whole = (await validate(detailSchema(type), outline, { key: '', owner: `the check "${type}"` })) as CaseFile;
    checkSweeps(whole.check);
    return { ...whole, name: nameOf(file), file, locateError };
  }, locateError);
}

/** A schema cannot see that from/to/step runs backward, or has too many values. */
function checkSweeps(check: Typed): void {
  for (const [option, value] of Object.entries(check)) {
    try {
      if (typeof value === 'object' && value !== null && 'step' in value) sweepValues(value as Sweep);
    } catch (error) {
      throw isInputError(error) ? new InputError(error.problem, error.remedy, { key: `check.${option}` }) : error;
    }
  }
}

type Keys = { extends?: unknown; scenario?: object };

/** A case may take its keys from another file. Its own replace them, and its scenario's sections replace theirs. */
async function withBaseCase({ extends: path, ...own }: Keys, file: string): Promise<Keys> {
  if (path === undefined) return own;
  if (typeof path !== 'string')
    throw new InputError('It is not a path.', "Name another case's file.", { key: 'extends' });
  const base = (await readDocument(resolve(dirname(file), path))).value as Keys;
  if (base.extends !== undefined) {
    throw new InputError(`${path} extends a case itself.`, 'Name a case that stands alone.', { key: 'extends' });
  }
  return { ...base, ...own, scenario: { ...base.scenario, ...own.scenario } };
}
