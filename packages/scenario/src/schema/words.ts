import type { JsonSchema } from '@anaprop/core';
import { isRecord, jsonTypesOf, propertiesOf } from '../json.ts';

function boundsInWords(schema: JsonSchema): string {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = schema as Record<string, number | undefined>;
  if (minimum !== undefined && maximum !== undefined) return ` from ${minimum} to ${maximum}`;
  const bounds = [
    minimum !== undefined && ` of ${minimum} or more`,
    exclusiveMinimum !== undefined && ` above ${exclusiveMinimum}`,
    maximum !== undefined && ` up to ${maximum}`,
    exclusiveMaximum !== undefined && ` below ${exclusiveMaximum}`,
  ];
  return bounds.filter(Boolean).join(' and');
}

function typeInWords(type: string, schema: JsonSchema): string {
  switch (type) {
    case 'number':
      return `a number${boundsInWords(schema)}`;
    case 'integer':
      return `a whole number${boundsInWords(schema)}`;
    case 'boolean':
      return 'true or false';
    case 'array': {
      const items = isRecord(schema.items) ? schema.items : {};
      if (jsonTypesOf(schema).includes('number')) return 'a list';
      return items.type === 'number' ? `a list of numbers${boundsInWords(items)}` : 'a list';
    }
    case 'object': {
      const names = (Array.isArray(schema.required) ? schema.required : Object.keys(propertiesOf(schema))) as string[];
      return names.length > 0 ? `the keys ${names.join(', ')}` : 'a set of keys';
    }
    default:
      return type === 'string' ? 'text' : type;
  }
}

/** What a schema accepts, such as "a number from 0.03 to 40". */
export function describeValues(schema: JsonSchema): string {
  if (Array.isArray(schema.enum)) return schema.enum.map(String).join(' or ');
  return (
    jsonTypesOf(schema)
      .map((type) => typeInWords(type, schema))
      .join(', or ') || 'a value'
  );
}
