import { InputError, messageOf, type JsonSchema } from '@anaprop/core';
import type { Ajv, ValidateFunction } from 'ajv';
import { normalize } from './normalize.ts';
import { explain, type Subject } from './errors.ts';

let sharedAjv: Promise<Ajv> | undefined;
const validators = new Map<string, ValidateFunction>();

/** A validator runs once or twice, so what counts is how fast it compiles. */
async function createAjv(): Promise<Ajv> {
  const { default: ajv } = await import('ajv');
  return new ajv({
    meta: false,
    validateSchema: false,
    addUsedSchema: false,
    code: { optimize: false },
    strict: false,
    logger: false,
    allErrors: true,
    verbose: true,
    useDefaults: true,
  });
}

async function validatorOf(schema: JsonSchema, { key, owner }: Subject): Promise<ValidateFunction> {
  const ajv = await (sharedAjv ??= createAjv());
  try {
    const text = JSON.stringify(schema);
    if (!validators.has(text)) validators.set(text, ajv.compile(schema));
    return validators.get(text)!;
  } catch (error) {
    const problem = `The optionsSchema of ${owner} is not a valid JSON Schema: ${messageOf(error)}.`;
    throw new InputError(problem, 'Mend the plugin.', { key });
  }
}

/** Returns a copy of the value with the defaults filled in, or throws an InputError that names the key at fault. */
export async function validate(schema: JsonSchema, written: unknown, subject: Subject): Promise<unknown> {
  const validator = await validatorOf(schema, subject);
  const value = normalize(written, schema, subject.key);
  if (!validator(value)) throw explain(validator.errors!, value, subject);
  // The validator appended the defaults, so this puts the keys back in the schema's order.
  return normalize(value, schema, subject.key);
}
