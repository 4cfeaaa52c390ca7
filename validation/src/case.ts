import type { JsonSchema } from '@anaprop/core';
import type { Typed } from '@anaprop/scenario';
import { RANGE_KM, TOP_M } from './checks/cuts.ts';
import { CHECKS } from './checks/index.ts';
import type { Quantity } from './quantities.ts';

/** The ways to sum up the absolute differences between product and reference. `count` is how many are not zero. */
export const STATISTICS = ['mean', 'worst', 'count'] as const;
export type Statistic = (typeof STATISTICS)[number];

/** A case file's keys. */
export interface CaseFile {
  title: string;
  /** The heading under which the report shows it. */
  group: string;
  scenario: Record<string, unknown>;
  check: Typed;
  /** Where the reference comes from. */
  source: string;
  /** For each quantity, a limit on exactly one statistic. */
  tolerances: Partial<Record<Quantity, Partial<Record<Statistic, number>>>>;
  /** Why the tolerances are what they are. */
  reason: string;
  /** How far out and up to draw the path loss, if at all. */
  picture?: { range_km: number; top_m?: number };
}

export interface Case extends CaseFile {
  /** The file's name, without its folder or extension. */
  name: string;
}

const sentence = (description: string) => ({ type: 'string', minLength: 1, description });

const strictObject = (properties: Readonly<Record<string, unknown>>, required: readonly string[] = []): JsonSchema => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});

const checkType = { type: 'string', enum: Object.keys(CHECKS) };

/** The keys that every case has. They are checked first, to learn the type of the check, which decides the rest. */
export const outlineSchema = strictObject(
  {
    extends: sentence('The file of a case whose keys this one starts from'),
    title: sentence('What the case is, in a line'),
    group: { ...sentence('A heading in the report'), default: 'Cases' },
    scenario: { type: 'object' },
    check: { type: 'object', properties: { type: checkType }, required: ['type'] },
    source: sentence('Where the reference comes from'),
    tolerances: { type: 'object', minProperties: 1 },
    reason: sentence('Why the tolerances are what they are'),
    picture: strictObject({ range_km: { type: 'number', ...RANGE_KM }, top_m: TOP_M }, ['range_km']),
  },
  ['title', 'scenario', 'check', 'source', 'tolerances', 'reason'],
);

const tolerance = {
  ...strictObject(Object.fromEntries(STATISTICS.map((statistic) => [statistic, { type: 'number', minimum: 0 }]))),
  minProperties: 1,
  maxProperties: 1,
};

/** The keys that depend on the check. */
export function detailSchema(type: string): JsonSchema {
  const { options, required, quantities } = CHECKS[type]!;
  return {
    type: 'object',
    properties: {
      check: strictObject({ type: checkType, ...options }, required),
      tolerances: strictObject(Object.fromEntries(quantities.map((quantity) => [quantity, tolerance]))),
    },
  };
}
