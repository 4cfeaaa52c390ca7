import { complex, fresnelReflection, materialSchemas, type Material, type Plugin, type Surface } from 'anaprop/plugin';
import { roughnessFactor } from './miller-brown.ts';

export default {
  apiVersion: 1,
  kind: 'boundary',
  name: 'rough-sea',
  description: 'A sea roughened by the wind (Miller–Brown), and smooth land',
  optionsSchema: {
    type: 'object',
    additionalProperties: false,
    required: ['wind_m_per_s'],
    properties: {
      wind_m_per_s: { description: 'The wind speed over the sea', type: 'number', minimum: 0, maximum: 50 },
      ...materialSchemas,
    },
    examples: [{ wind_m_per_s: 11 }],
  },
  create: (options) => ({
    reflection(incidence) {
      const smooth = fresnelReflection(options[incidence.surface], incidence);
      if (incidence.surface === 'land') return smooth;
      return complex.scale(smooth, roughnessFactor(options.wind_m_per_s, incidence));
    },
  }),
} satisfies Plugin<'boundary', Record<Surface, Material> & { wind_m_per_s: number }>;
