import type { JsonSchema, Registry } from '@anaprop/core';
import { propertiesOf } from '../json.ts';
import { scenarioSchema } from './outline.ts';
import { typesOf } from './section-types.ts';
import { SECTIONS, type Section } from './sections.ts';

/** A section's schema with a branch for each type. The type may be any name, since its plugin may come from outside. */
function sectionSchema(section: Section, registry: Registry): JsonSchema {
  const types = [...typesOf(section, registry)];
  const known = { enum: types.map(([type]) => type), enumDescriptions: types.map(([, schema]) => schema.description) };
  const names = { anyOf: [known, { type: 'string' }] };
  const branches = types.map(([type, schema]) => {
    const properties: Record<string, JsonSchema> = { type: { const: type }, ...propertiesOf(schema) };
    if (section.kind === 'atmosphere' && 'interpolator' in properties) {
      properties.interpolator = sectionSchema(SECTIONS.interpolator, registry);
    }
    return {
      if: { properties: { type: { const: type } }, ...(type !== section.defaultType && { required: ['type'] }) },
      then: { ...schema, properties },
    };
  });
  return {
    description: section.description,
    type: 'object',
    default: { type: section.defaultType },
    properties: { type: { description: `The default is ${section.defaultType}`, ...names } },
    allOf: branches,
  };
}

/** The whole of a scenario as one JSON Schema, with the options of every plugin in the registry, for editors. */
export function editorSchema(registry: Registry): JsonSchema {
  const schema = scenarioSchema((section) => sectionSchema(section, registry));
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Anaprop scenario',
    ...schema,
    properties: {
      $schema: { description: 'Where an editor finds this schema', type: 'string' },
      ...propertiesOf(schema),
    },
  };
}
