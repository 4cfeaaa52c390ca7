import { InputError, suggest, type JsonSchema } from '@anaprop/core';
import type { DefinedError, ErrorObject } from 'ajv';
import { childKey, isRecord, jsonTypesOf, propertiesOf } from '../json.ts';
import { describeValues } from './words.ts';

/** What is being checked. */
export interface Subject {
  /** Its key in the scenario, or '' for the whole. */
  readonly key: string;
  /** Whose options they are, such as `the antenna "gaussian"`. */
  readonly owner?: string;
}

type Explanation = [problem: string, remedy: string, childName?: string];

/** Turns ajv's findings into one InputError. A misspelt key comes first, since it also leaves a key missing. */
export function explain(errors: readonly ErrorObject[], value: unknown, subject: Subject): InputError {
  const error = (errors.find(({ keyword }) => keyword === 'additionalProperties') ?? errors[0]!) as DefinedError;
  const key = keyAt(error.instancePath, value, subject.key);
  const [problem, remedy, childName] = explanationOf(error, key, subject.owner);
  return new InputError(problem, remedy, {
    key: (childName === undefined ? key : childKey(key, childName)) || undefined,
  });
}

function keyAt(pointer: string, root: unknown, rootKey: string): string {
  let [key, value] = [rootKey, root];
  for (const escaped of pointer.split('/').slice(1)) {
    const name = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
    key = childKey(key, Array.isArray(value) ? Number(name) : name);
    value = (value as Record<string, unknown>)[name];
  }
  return key;
}

function explanationOf(error: DefinedError, key: string, owner: string | undefined): Explanation {
  const schema: JsonSchema = error.parentSchema ?? {};
  const forOwner = owner === undefined ? '' : ` for ${owner}`;
  const give = `Give ${describeValues(schema)}.`;
  if (error.data === null) return ['It has no value.', give];
  switch (error.keyword) {
    case 'additionalProperties': {
      const name = error.params.additionalProperty;
      return [`There is no key "${name}" here${forOwner}.`, unknownKeyRemedy(name, error.data, schema), name];
    }
    case 'required': {
      const name = error.params.missingProperty;
      const missing = propertiesOf(schema)[name] ?? {};
      const remedy = `Add it, with ${describeValues(missing)}.${meaningOf(missing)}`;
      return [`The key "${name}" is missing${forOwner}.`, remedy];
    }
    case 'enum': {
      const choices = error.params.allowedValues.map(String);
      return [`${show(error.data)} is not a choice${forOwner}.`, suggest(show(error.data), choices)];
    }
    case 'type':
      return [`It cannot be ${show(error.data)}${forOwner}.`, typeRemedy(error.data, schema, key) ?? give];
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      return [
        `${show(error.data)} is out of range${forOwner}.`,
        `Give ${describeValues({ ...schema, type: schema.type === 'integer' ? 'integer' : 'number' })}.`,
      ];
    case 'pattern': {
      const remedy = `It must match ${error.params.pattern}.${meaningOf(schema)}`;
      return [`${show(error.data)} is not in the right form${forOwner}.`, remedy];
    }
    case 'minItems':
    case 'maxItems': {
      const bound = error.keyword === 'minItems' ? 'at least' : 'at most';
      return [`The list has ${(error.data as unknown[]).length} values.`, `Give ${bound} ${error.params.limit}.`];
    }
    default:
      return [`${show(error.data)} is not valid${forOwner}.`, `It ${error.message ?? 'must fit the schema'}.`];
  }
}

function meaningOf({ description }: JsonSchema): string {
  return typeof description === 'string' ? ` (${description.replace(/\.$/, '')}.)` : '';
}

function unknownKeyRemedy(name: string, parent: unknown, schema: JsonSchema): string {
  if (isRecord(parent) && parent[name] === null) {
    // Between braces, "0,5" ends one entry and starts another, and "step:5" is a single word.
    if (/^\d+$/.test(name)) return 'If it is part of a number, write a decimal point and not a comma.';
    if (name.includes(':')) return 'Put a space after the colon.';
  }
  const known = Object.keys(propertiesOf(schema));
  return known.length === 0 ? 'It takes no options: remove the key.' : suggest(name, known);
}

function typeRemedy(value: unknown, schema: JsonSchema, key: string): string | undefined {
  if (typeof value !== 'string') return undefined;
  const types = jsonTypesOf(schema);
  if (types.includes('number') && /\d, ?\d/.test(value)) {
    const list = types.includes('array') ? ', and a list in brackets, as [1, 5]' : ', with no mark between thousands';
    return `Its comma can be read two ways. Write a decimal point, as 1.5${list}.`;
  }
  if (types.includes('number') && /^\D?[\d.]+ ?[a-z°]+$/i.test(value)) {
    return `Give ${describeValues(schema)}, without a unit: the key names it.`;
  }
  const isSection = isRecord(schema.default) && 'type' in schema.default;
  return isSection ? `Write "${key.split('.').at(-1)!}: { type: ${value.slice(0, 40)} }".` : undefined;
}

function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isRecord(value)) return 'a set of keys';
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}
