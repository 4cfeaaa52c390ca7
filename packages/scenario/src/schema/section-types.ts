import { InputError, type JsonSchema, type Registry, type Typed } from '@anaprop/core';
import { isRecord, propertiesOf } from '../json.ts';
import { atKey } from '../locations.ts';
import type { Section } from './sections.ts';
import { validate } from './validate.ts';

const OPENING_KEYWORDS = ['additionalProperties', 'patternProperties', 'allOf', 'anyOf', 'oneOf', 'if', '$ref'];

/** A schema that lists its keys and says nothing of others is taken to refuse them, so that no typo passes. */
function withoutOtherKeys(schema: JsonSchema): JsonSchema {
  const listsAll = 'properties' in schema && !OPENING_KEYWORDS.some((keyword) => keyword in schema);
  return listsAll ? { ...schema, additionalProperties: false } : schema;
}

/** The types that a section can have, each with the schema of its options. */
export function typesOf({ kind }: Section, registry: Registry): Map<string, JsonSchema> {
  return new Map(
    registry
      .list(kind)
      .map(({ name, description, optionsSchema }) => [name, { ...withoutOtherKeys(optionsSchema), description }]),
  );
}

/** The type of a section that names none. It is the default, and an error if the options given belong to another. */
function impliedType(section: Section, types: Map<string, JsonSchema>, options: object): string {
  const fitting = [...types]
    .filter(([, schema]) => Object.keys(options).every((option) => option in propertiesOf(schema)))
    .map(([type]) => type);
  if (fitting.length === 0 || fitting.includes(section.defaultType)) return section.defaultType;
  throw new InputError(
    `It has no "type", and its keys are not those of the default, ${section.defaultType}.`,
    `Add ${fitting.map((type) => `"type: ${type}"`).join(' or ')}.`,
    { key: section.key },
  );
}

/** Refuses an option that belongs to another type, and names that type. Suggesting a similar spelling would mislead. */
function refuseOtherTypes(section: Section, types: Map<string, JsonSchema>, type: string, options: object): void {
  const schema = types.get(type)!;
  if (schema.additionalProperties !== false) return;
  const known = Object.keys(propertiesOf(schema));
  for (const option of Object.keys(options).filter((name) => !known.includes(name))) {
    const owners = [...types].filter(([, other]) => Object.hasOwn(propertiesOf(other), option));
    if (owners.length === 0) continue;
    const instead = known.length > 0 ? `This type takes: ${known.join(', ')}.` : 'This type takes no options.';
    throw new InputError(
      `There is no key "${option}" here for the ${section.kind} "${type}".`,
      `It belongs to ${owners.map(([name]) => `"type: ${name}"`).join(' or ')}. ${instead}`,
      { key: `${section.key}.${option}` },
    );
  }
}

function knownType(section: Section, registry: Registry, written: unknown): string {
  const { kind, key } = section;
  const type = (typeof written === 'string' ? written : JSON.stringify(written)).trim().toLowerCase();
  try {
    return registry.get(kind, type).name;
  } catch (error) {
    throw atKey(error, `${key}.type`);
  }
}

/** Checks a section against the schema of its type, and returns a copy with the defaults filled in. */
export async function checkSection(section: Section, registry: Registry, written: unknown): Promise<Typed> {
  const entries = Object.entries(isRecord(written) ? written : {});
  const typeEntry = entries.find(([name]) => name.toLowerCase() === 'type');
  const options = Object.fromEntries(entries.filter((entry) => entry !== typeEntry));
  const types = typesOf(section, registry);
  const type = knownType(section, registry, typeEntry?.[1] ?? impliedType(section, types, options));
  refuseOtherTypes(section, types, type, options);
  const owner = `the ${section.kind} "${type}"`;
  return { type, ...((await validate(types.get(type)!, options, { key: section.key, owner })) as object) };
}
