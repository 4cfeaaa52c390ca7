import { InputError, messageOf, type JsonSchema } from '@anaprop/core';
import type { Ajv, ValidateFunction } from 'ajv';
import { normalize } from './normalize.ts';
import { explain, type Subject } from './errors.ts';

/** The validator makes an object for each fault. With more values than this, it stops at the first. */
const MOST_VALUES_EXPLAINED = 10_000;

const ajvs = new Map<boolean, Promise<Ajv>>();
const validators = new Map<string, ValidateFunction>();

/** A validator runs once or twice, so what counts is how fast it compiles. */
async function createAjv(allErrors: boolean): Promise<Ajv> {
  const { default: ajv } = await import('ajv');
  return new ajv({
    meta: false,
    validateSchema: false,
    addUsedSchema: false,
    code: { optimize: false },
    strict: false,
    logger: false,
    allErrors,
    verbose: true,
    useDefaults: true,
  });
}

async function validatorOf(schema: JsonSchema, { key, owner }: Subject, allErrors: boolean): Promise<ValidateFunction> {
  if (!ajvs.has(allErrors)) ajvs.set(allErrors, createAjv(allErrors));
  const ajv = await ajvs.get(allErrors)!;
  try {
    const text = JSON.stringify([schema, allErrors]);
    if (!validators.has(text)) validators.set(text, ajv.compile(schema));
    return validators.get(text)!;
  } catch (error) {
    const problem = `The optionsSchema of ${owner} is not a valid JSON Schema: ${messageOf(error)}.`;
    throw new InputError(problem, 'Mend the plugin.', { key });
  }
}

function countValues(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 1;
  return Object.values(value).reduce((sum: number, item) => sum + countValues(item), 0);
}

/** Returns a copy of the value with the defaults filled in, or throws an InputError that names the key at fault. */
export async function validate(schema: JsonSchema, written: unknown, subject: Subject): Promise<unknown> {
  const value = normalize(written, schema, subject.key);
  const validator = await validatorOf(schema, subject, countValues(value) <= MOST_VALUES_EXPLAINED);
  if (!validator(value)) throw explain(validator.errors!, value, subject);
  // The validator appended the defaults, so this puts the keys back in the schema's order.
  return normalize(value, schema, subject.key);
}
