import type { Plugin } from 'anaprop/plugin';
import { plan } from './plan.ts';

export default {
  apiVersion: 1,
  kind: 'propagator',
  name: 'finite-difference',
  description: 'The parabolic equation by Padé steps and finite differences: a slower, independent check on sspe',
  optionsSchema: { type: 'object', additionalProperties: false, properties: {} },
  create: () => ({ plan }),
} satisfies Plugin<'propagator'>;
