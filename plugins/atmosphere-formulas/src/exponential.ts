import { exponentialProfile, PLUGIN_API_VERSION, type Plugin } from '@anaprop/plugin';
import { uniformAir } from './uniform-air.ts';

export const exponential: Plugin<'atmosphere', { surface_n_units: number; scale_height_km: number }> = {
  apiVersion: PLUGIN_API_VERSION,
  kind: 'atmosphere',
  name: 'exponential',
  description: 'N falls exponentially with height. The defaults are the mean atmosphere of ITU-R P.453',
  optionsSchema: {
    type: 'object',
    properties: {
      surface_n_units: {
        type: 'number',
        description: 'N at sea level. 0 is a vacuum.',
        minimum: 0,
        maximum: 1000,
        default: 315,
      },
      scale_height_km: {
        type: 'number',
        description: 'The height over which N falls by a factor of e.',
        minimum: 0.5,
        maximum: 50,
        default: 7.35,
      },
    },
    additionalProperties: false,
  },
  create: ({ surface_n_units: surfaceNUnits, scale_height_km: scaleHeightKm }) =>
    uniformAir(
      `The exponential atmosphere N = ${surfaceNUnits}·exp(−h/${scaleHeightKm} km)`,
      exponentialProfile(surfaceNUnits, scaleHeightKm * 1000),
    ),
};
