// A uniformly lit aperture: sin(x)/x, with its first side lobes 13 dB down and nothing behind it.

/** sin(x)/x is 1/√2 here. */
const HALF_POWER_X = 1.391557;

/** @type {import('anaprop/plugin').Plugin<'antenna', { beamwidth_deg: number }>} */
export default {
  apiVersion: 1,
  kind: 'antenna',
  name: 'plugin-name',
  description: 'A uniformly lit aperture',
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
    const size = HALF_POWER_X / Math.sin((beamwidth_deg * Math.PI) / 360);
    return {
      // A voltage, of magnitude 1 at the peak, at an angle above the antenna's axis.
      amplitude(offsetRad) {
        if (Math.abs(offsetRad) > Math.PI / 2) return { re: 0, im: 0 };
        const x = size * Math.sin(offsetRad);
        return { re: x === 0 ? 1 : Math.sin(x) / x, im: 0 };
      },
    };
  },
};
