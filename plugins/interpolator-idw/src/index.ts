import { distanceM, PLUGIN_API_VERSION, type Place, type Plugin } from '@anaprop/plugin';

/** The host asks about each place again with each station left out, and geodesics are most of the cost. */
const measured = new WeakMap<Place, Map<Place, number>>();

function distancesFrom(place: Place, stations: readonly Place[]): number[] {
  const known = measured.get(place) ?? new Map<Place, number>();
  if (known.size === 0 && Object.isFrozen(place)) measured.set(place, known);
  for (const station of stations) if (!known.has(station)) known.set(station, distanceM(place, station));
  return stations.map((station) => known.get(station)!);
}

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
      const distancesM = distancesFrom(place, stations);
      // Distances relative to the nearest cannot overflow, and stations at the place itself share all the weight.
      const nearestM = Math.min(...distancesM);
      const shares = distancesM.map((rangeM) => (rangeM === nearestM ? 1 : (nearestM / rangeM) ** power));
      const total = shares.reduce((sum, share) => sum + share);
      return shares.map((share) => share / total);
    },
  }),
};

export default idw;
