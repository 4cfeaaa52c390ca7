import { complex, type Plugin } from 'anaprop/plugin';

export default {
  apiVersion: 1,
  kind: 'boundary',
  name: 'pec',
  description: 'A perfect electric conductor, sea and land alike',
  optionsSchema: { type: 'object', additionalProperties: false, properties: {} },
  create: () => ({ reflection: ({ polarization }) => complex.of(polarization === 'vertical' ? 1 : -1) }),
} satisfies Plugin<'boundary'>;
