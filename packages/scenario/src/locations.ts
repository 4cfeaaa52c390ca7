import { InputError, isInputError, type InputLocation } from '@anaprop/core';

/** Finds where a scenario wrote a key, or else the nearest key above it. */
export type Locate = (key: string | undefined) => InputLocation;

/** Points an InputError that names no file to a scenario key. A key that it already has is taken as lying under that one. */
export function atKey(error: unknown, key: string): unknown {
  if (!isInputError(error) || error.location.file !== undefined) return error;
  const own = error.location.key;
  const isFullKey = own !== undefined && (own === key || own.startsWith(`${key}.`));
  return new InputError(error.problem, error.remedy, { key: isFullKey ? own : [key, own].filter(Boolean).join('.') });
}

/** Adds the scenario's file and line to an InputError that names no file. */
export function inFile(error: unknown, locate: Locate): unknown {
  if (!isInputError(error) || error.location.file !== undefined) return error;
  const { key } = error.location;
  return new InputError(error.problem, error.remedy, { ...locate(key), key });
}

/** Does some work, and passes what it throws through `amend`. */
export async function amending<Outcome>(
  work: () => Outcome | Promise<Outcome>,
  amend: (error: unknown) => unknown,
): Promise<Outcome> {
  try {
    return await work();
  } catch (error) {
    throw amend(error);
  }
}

/** Does some work on behalf of a key, at which its InputErrors are then placed. */
export function forKey<Outcome>(key: string, work: () => Outcome | Promise<Outcome>): Promise<Outcome> {
  return amending(work, (error) => atKey(error, key));
}
