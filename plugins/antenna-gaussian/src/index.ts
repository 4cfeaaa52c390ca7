import { complex, type Plugin } from 'anaprop/plugin';

export default {
  apiVersion: 1,
  kind: 'antenna',
  name: 'gaussian',
  description: 'A Gaussian beam without side lobes',
  optionsSchema: {
    type: 'object',
    additionalProperties: false,
    properties: {
      beamwidth_deg: {
        description: 'The full width between the half-power points',
        type: 'number',
        minimum: 0.05,
        maximum: 90,
        default: 1,
      },
    },
  },
  create({ beamwidth_deg }) {
    // Heo et al. 2023, eq. 13.
    const decay = Math.LN2 / (2 * Math.sin((beamwidth_deg * Math.PI) / 360) ** 2);
    return {
      // The sine falls again past 90°, which would put a second beam behind the antenna.
      amplitude: (offsetRad) =>
        complex.of(Math.exp(-decay * Math.sin(Math.min(Math.abs(offsetRad), Math.PI / 2)) ** 2)),
    };
  },
} satisfies Plugin<'antenna', { beamwidth_deg: number }>;
