import { fresnelReflection, materialSchemas, type Material, type Plugin, type Surface } from 'anaprop/plugin';

export default {
  apiVersion: 1,
  kind: 'boundary',
  name: 'impedance',
  description: 'Smooth sea and land, each with its permittivity and conductivity',
  optionsSchema: { type: 'object', additionalProperties: false, properties: materialSchemas },
  create: (materials) => ({ reflection: (incidence) => fresnelReflection(materials[incidence.surface], incidence) }),
} satisfies Plugin<'boundary', Record<Surface, Material>>;
