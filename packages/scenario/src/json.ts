import type { JsonSchema } from '@anaprop/core';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function propertiesOf(schema: JsonSchema): Record<string, JsonSchema> {
  return isRecord(schema.properties) ? (schema.properties as Record<string, JsonSchema>) : {};
}

/** The JSON types that a schema names. */
export function jsonTypesOf(schema: JsonSchema): string[] {
  return [schema.type ?? []].flat() as string[];
}

/** A key as messages write it, such as `scan.elevation_deg[2]`. */
export function childKey(parent: string, child: string | number): string {
  if (typeof child === 'number') return `${parent}[${child}]`;
  return parent === '' ? child : `${parent}.${child}`;
}
