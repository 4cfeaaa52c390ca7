import { distanceM, PLUGIN_API_VERSION, type Plugin } from '@anaprop/plugin';

/** Inverse distance weighting: every station counts, in proportion to 1/distanceᵖ. */
const idw: Plugin<'interpolator', { power: number }> = {
  apiVersion: PLUGIN_API_VERSION,
  kind: 'interpolator',
  name: 'idw',
  description: 'Inverse distance weighting over all stations',
  optionsSchema: {
    type: 'object',
    properties: {
      power: {
        type: 'number',
        description: 'The power of the distance. A higher one favours the nearest station.',
        exclusiveMinimum: 0,
        maximum: 20,
        default: 2,
      },
    },
    additionalProperties: false,
  },
  create: ({ power }) => ({
    fit: (stations) => (place) => {
      const distancesM = stations.map((station) => distanceM(place, station));
      // Distances relative to the nearest cannot overflow, and stations at the place itself share all the weight.
      const nearestM = Math.min(...distancesM);
      const shares = distancesM.map((rangeM) => (rangeM === nearestM ? 1 : (nearestM / rangeM) ** power));
      const total = shares.reduce((sum, share) => sum + share);
      return shares.map((share) => share / total);
    },
  }),
};

export default idw;
