import type { Plugin } from 'anaprop/plugin';
import { locatePeak } from './peak.ts';

export default {
  apiVersion: 1,
  kind: 'tracker',
  name: 'peak',
  description: 'The strongest point of each column, as in the paper',
  optionsSchema: { type: 'object', additionalProperties: false, properties: {} },
  create: () => ({ locate: locatePeak }),
} satisfies Plugin<'tracker'>;
