import type { JsonSchema } from '@anaprop/core';
import { COLUMN_BOTTOM_M, COLUMN_TOP_M } from './column.ts';
import { STANDARD_SCALE_HEIGHT_M, STANDARD_SURFACE_N_UNITS } from './refractivity.ts';

const MOST_PROFILE_POINTS = 100_000;

function number(description: string, minimum: number, maximum: number, fallback?: number): JsonSchema {
  return { type: 'number', description, minimum, maximum, ...(fallback === undefined ? {} : { default: fallback }) };
}

function object(description: string, properties: Record<string, JsonSchema>, required: string[] = []): JsonSchema {
  return { type: 'object', description, properties, required, additionalProperties: false };
}

function list(description: string, minimum: number, maximum: number): JsonSchema {
  const items = { type: 'number', minimum, maximum };
  return { type: 'array', description, items, minItems: 1, maxItems: MOST_PROFILE_POINTS };
}

const surfaceMUnits = number('M at sea level.', 0, 1000, 330);

const position = object(
  'Where a station is.',
  {
    latitude: number('Degrees north.', -90, 90),
    longitude: number('Degrees east.', -180, 360),
    height_m: number('The ground above sea level. Needed only where the sounding has no heights.', -500, 9000),
  },
  ['latitude', 'longitude'],
);

const surface = object(
  'An observation at the radar, blended into the soundings. Give one of dew_point_c and relative_humidity_percent.',
  {
    pressure_hpa: number('Pressure at the sensor, not reduced to sea level.', 300, 1100),
    temperature_c: number('Air temperature.', -90, 60),
    dew_point_c: number('Dew point.', -100, 40),
    relative_humidity_percent: number('Relative humidity, over water.', 0, 100),
    height_m: number("The sensor above sea level. By default, the antenna's height.", -500, 9000),
    blend_height_m: number('How far above the sensor its effect fades to nothing.', 10, 10_000, 1000),
    blend_distance_km: number('How far from the radar its effect fades to nothing.', 1, 2000, 50),
  },
  ['pressure_hpa', 'temperature_c'],
);

/** For each `type` of atmosphere, the schema of the keys beside it. */
export const atmosphereSchemas: Readonly<Record<string, JsonSchema>> = {
  exponential: object('N falls exponentially with height. The defaults are the mean atmosphere of ITU-R P.453.', {
    surface_n_units: number('N at sea level. 0 is a vacuum.', 0, 1000, STANDARD_SURFACE_N_UNITS),
    scale_height_km: number('The height over which N falls by a factor of e.', 0.5, 50, STANDARD_SCALE_HEIGHT_M / 1000),
  }),
  gradient: object('M changes at one rate at all heights.', {
    surface_m_units: surfaceMUnits,
    m_units_per_km: number('Below 0 is a duct, 118 is standard and 157 is free space.', -2000, 2000, 118),
  }),
  profile: object(
    'M is linear between points, and rises by 118 per km beyond them.',
    {
      heights_m: list('Heights above sea level, ascending.', COLUMN_BOTTOM_M, COLUMN_TOP_M),
      m_units: list('M at each height.', -10_000, 50_000),
    },
    ['heights_m', 'm_units'],
  ),
  'evaporation-duct': object(
    'The log-linear profile of neutral air over the sea.',
    { duct_height_m: number('The height of least M.', 0, 100), surface_m_units: surfaceMUnits },
    ['duct_height_m'],
  ),
  soundings: object(
    'Radiosonde soundings, interpolated between their stations.',
    {
      files: {
        type: 'array',
        description: 'Paths or globs, relative to the scenario.',
        items: { type: 'string', minLength: 1 },
        minItems: 1,
      },
      time: {
        type: 'string',
        description: 'The launch to use, in UTC, such as 2023-01-12T00:00Z. Needed where a station has several.',
      },
      interpolator: {
        type: 'object',
        description: 'The plugin that spreads the soundings over the map, with its options.',
        default: { type: 'idw' },
      },
      stations: {
        type: 'object',
        description: "Positions by station id or file name. They supply or replace the files' own.",
        additionalProperties: position,
      },
      surface,
    },
    ['files'],
  ),
};
