// Standard air that grows more humid toward the east: N = (315 + g·x)·exp(−h/7.35 km), where x is the distance east
// of the radar. To read your own data instead, open its files in create() with `await context.openFiles(patterns)`.

const SURFACE_N_UNITS = 315;
const SCALE_HEIGHT_M = 7350;
const KM_PER_DEGREE = 111.32;

// N is taken as linear between these heights, and the host continues it above and below. Sharing one array of heights
// between all places is the fastest, and is exact.
const heightsM = Float64Array.from({ length: 201 }, (_, level) => 100 * level);

/** @type {import('anaprop/plugin').Plugin<'atmosphere', { n_units_per_100_km: number }>} */
export default {
  apiVersion: 1,
  kind: 'atmosphere',
  name: 'plugin-name',
  description: 'Standard air with a gradient from west to east',
  optionsSchema: {
    type: 'object',
    additionalProperties: false,
    properties: {
      n_units_per_100_km: {
        description: 'How fast N at sea level rises toward the east',
        type: 'number',
        minimum: -20,
        maximum: 20,
        default: 5,
      },
    },
  },
  create({ n_units_per_100_km }, { site }) {
    return {
      // The manifest and the report show this. Real air also has a `time`, such as '2023-01-12T00:00Z'.
      source: { kind: 'formula', description: `Standard air, ${n_units_per_100_km} N-units higher per 100 km east` },
      refractivityAt({ longitude }) {
        const eastDeg = ((longitude - site.longitude + 540) % 360) - 180;
        const eastKm = eastDeg * KM_PER_DEGREE * Math.cos((site.latitude * Math.PI) / 180);
        const surfaceNUnits = SURFACE_N_UNITS + (n_units_per_100_km * eastKm) / 100;
        return { heightsM, nUnits: heightsM.map((heightM) => surfaceNUnits * Math.exp(-heightM / SCALE_HEIGHT_M)) };
      },
    };
  },
};
