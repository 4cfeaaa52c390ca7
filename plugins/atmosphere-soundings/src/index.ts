import {
  PLUGIN_API_VERSION,
  seaSurfaceSchema,
  soundingSchemas,
  surfaceReadingSchema,
  type Plugin,
  type SurfaceReading,
} from '@anaprop/plugin';

interface Options {
  files: string[];
  interpolator: { type: string };
  surface?: SurfaceReading;
}

const { files, time, ...otherSchemas } = soundingSchemas;

const soundings: Plugin<'atmosphere', Options> = {
  apiVersion: PLUGIN_API_VERSION,
  kind: 'atmosphere',
  name: 'soundings',
  description: 'Radiosonde soundings, interpolated between their stations',
  optionsSchema: {
    type: 'object',
    properties: {
      files,
      time,
      interpolator: {
        type: 'object',
        description: 'The plugin that spreads the soundings over the map, with its options.',
        default: { type: 'idw' },
      },
      ...otherSchemas,
      surface: surfaceReadingSchema,
      sea_surface: seaSurfaceSchema,
    },
    required: ['files'],
    additionalProperties: false,
  },
  create: async (options, context) => context.interpolateSoundings(await context.readSoundings(options), options),
};

export default soundings;
