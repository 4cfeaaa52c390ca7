// The beam is taken to lie midway between the edges of its strongest lobe.

/**
 * Walks from the peak until the power falls to the floor, or the cut ends. Gives that place, in samples.
 * @param {Float64Array} power
 * @param {number} peak
 * @param {number} floor
 * @param {1 | -1} direction
 */
function edge(power, peak, floor, direction) {
  let inside = peak;
  while (power[inside + direction] > floor) inside += direction;
  const beyond = power[inside + direction];
  return beyond === undefined ? inside : inside + (direction * (power[inside] - floor)) / (power[inside] - beyond);
}

/** @type {import('anaprop/plugin').Plugin<'tracker', { edge_db: number }>} */
export default {
  apiVersion: 1,
  kind: 'tracker',
  name: 'plugin-name',
  description: 'Midway between the edges of the strongest lobe',
  optionsSchema: {
    type: 'object',
    additionalProperties: false,
    properties: {
      edge_db: {
        description: "How far below its peak a lobe's edges are",
        type: 'number',
        minimum: 0.1,
        maximum: 20,
        default: 3,
      },
    },
  },
  create({ edge_db }) {
    return {
      // A height in metres, within the cut. Sample i is at bottomM + i·spacingM.
      locate({ bottomM, spacingM, power }) {
        const peak = power.reduce((best, value, sample) => (value > power[best] ? sample : best), 0);
        const floor = power[peak] * 10 ** (-edge_db / 10);
        return bottomM + (spacingM * (edge(power, peak, floor, -1) + edge(power, peak, floor, 1))) / 2;
      },
    };
  },
};
