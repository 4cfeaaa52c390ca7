// Gaussian weights, exp(−(distance/scale)²). They smooth: even at a station, its neighbours count for a little.

const EARTH_RADIUS_KM = 6371;
const RAD_PER_DEG = Math.PI / 180;

/**
 * Along a great circle, by the haversine formula.
 * @param {import('anaprop/plugin').Place} from
 * @param {import('anaprop/plugin').Place} to
 */
function distanceKm(from, to) {
  const north = Math.sin(((to.latitude - from.latitude) * RAD_PER_DEG) / 2);
  const east = Math.sin(((to.longitude - from.longitude) * RAD_PER_DEG) / 2);
  const squared = north ** 2 + Math.cos(from.latitude * RAD_PER_DEG) * Math.cos(to.latitude * RAD_PER_DEG) * east ** 2;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(Math.sqrt(squared), 1));
}

/** @type {import('anaprop/plugin').Plugin<'interpolator', { scale_km: number }>} */
export default {
  apiVersion: 1,
  kind: 'interpolator',
  name: 'plugin-name',
  description: 'Gaussian weights by distance',
  optionsSchema: {
    type: 'object',
    additionalProperties: false,
    properties: {
      scale_km: {
        description: "The distance at which a station's weight has fallen to 1/e",
        type: 'number',
        minimum: 1,
        maximum: 5000,
        default: 150,
      },
    },
  },
  create({ scale_km }) {
    return {
      // For any place, one weight for each station. They sum to 1, and the host applies them at every height.
      fit: (stations) => (place) => {
        const exponents = stations.map((station) => (distanceKm(place, station) / scale_km) ** 2);
        // Taken relative to the nearest station, the weights cannot all underflow to zero.
        const least = Math.min(...exponents);
        const shares = exponents.map((exponent) => Math.exp(least - exponent));
        const total = shares.reduce((sum, share) => sum + share);
        return shares.map((share) => share / total);
      },
    };
  },
};
