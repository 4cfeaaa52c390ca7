import type { JsonSchema } from '@anaprop/core';

/** What ground at or below 0 m is taken for. */
export type BelowSeaLevel = 'sea' | 'land';

export interface ProfileSettings {
  ranges_km: readonly number[];
  heights_m: readonly number[];
  below_sea_level?: BelowSeaLevel;
}

export interface DemSettings {
  files: string | readonly string[];
  outside?: 'error' | 'sea';
  crs?: string;
  height_unit?: 'm' | 'ft';
  below_sea_level?: BelowSeaLevel;
}

/** Beyond the deepest trench and the highest summit. A value outside them is not a height in metres. */
export const LOWEST_GROUND_M = -11_500;
export const HIGHEST_GROUND_M = 9_000;

const belowSeaLevel = {
  description: 'Whether ground at or below 0 m is sea, with its surface at 0 m, or land at its own height',
  enum: ['sea', 'land'],
  default: 'sea',
};

/** For each type of terrain, the schema of the keys beside `type`. */
export const terrainSchemas: Record<'sea' | 'profile' | 'dem', JsonSchema> = {
  sea: { description: 'Open sea on every azimuth', type: 'object', properties: {}, additionalProperties: false },
  profile: {
    description: 'The same ground on every azimuth: linear between points, and level after the last',
    type: 'object',
    required: ['ranges_km', 'heights_m'],
    properties: {
      ranges_km: {
        description: 'Ground ranges from the radar, ascending',
        type: 'array',
        minItems: 1,
        items: { type: 'number', minimum: 0, maximum: 20_000 },
      },
      heights_m: {
        description: 'The height of the ground above mean sea level at each range',
        type: 'array',
        minItems: 1,
        items: { type: 'number', minimum: LOWEST_GROUND_M, maximum: HIGHEST_GROUND_M },
      },
      below_sea_level: belowSeaLevel,
    },
    additionalProperties: false,
  },
  dem: {
    description: 'Elevation models: GeoTIFF, SRTM .hgt, DTED or ESRI .asc',
    type: 'object',
    required: ['files'],
    properties: {
      files: {
        description: 'Paths or globs. Where files overlap, the finest is used',
        type: ['array', 'string'],
        minItems: 1,
        minLength: 1,
        items: { type: 'string', minLength: 1 },
      },
      outside: {
        description: 'Whether ground that no file covers is an error, or sea',
        enum: ['error', 'sea'],
        default: 'error',
      },
      crs: {
        description: 'The coordinate system of files that state none, such as EPSG:32652',
        type: 'string',
        pattern: '^((EPSG|epsg):)?[0-9]{4,5}$',
      },
      height_unit: { description: 'The unit of height in GeoTIFF and .asc files that state none', enum: ['m', 'ft'] },
      below_sea_level: belowSeaLevel,
    },
    additionalProperties: false,
  },
};
