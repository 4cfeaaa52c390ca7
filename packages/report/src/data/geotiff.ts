/* A GeoTIFF of one band in one compressed strip. geotiff.js's writer cannot compress, and allocates for each pixel. */
import { promisify } from 'node:util';
import { deflate } from 'node:zlib';
import type { Place } from '@anaprop/core';
import {
  type Field,
  GEOGRAPHIC_KEYS,
  geoKeyDirectory,
  HEADER_BYTES,
  long,
  short,
  writeTiff,
} from '@anaprop/formats/tiff';
import type { Box } from '../scan/plane.ts';

/** Where a north-up raster lies. */
export interface Georeference {
  readonly columns: number;
  readonly rows: number;
  /** The outer edges: in degrees on WGS 84, or with `centre` in metres. */
  readonly box: Box;
  /** The centre of an azimuthal equidistant projection. */
  readonly centre?: Place;
}

export interface Band {
  /** Row by row from the north. */
  readonly pixels: Float32Array | Uint8Array;
  readonly nodata: number;
  /** Fixed words of ours, which need no escaping in XML. */
  readonly description: string;
  readonly unit: string;
}

/** Lower than any value that is mapped, even an error in height at the longest range. */
export const NODATA = -9_999_999;

export async function writeGeotiff(band: Band, georeference: Georeference): Promise<Uint8Array> {
  // On these long runs of one value, level 2 is both quicker and smaller than level 1.
  const strip = await promisify(deflate)(band.pixels, { level: 2, chunkSize: 1 << 18 });
  const fields = [...imageFields(band, georeference, strip.length), ...placeFields(georeference), ...gdalFields(band)];
  return writeTiff(fields, strip);
}

function imageFields({ pixels }: Band, { columns, rows }: Georeference, stripBytes: number): Field[] {
  return [
    [256, long(columns)], // ImageWidth
    [257, long(rows)], // ImageLength
    [258, short(8 * pixels.BYTES_PER_ELEMENT)], // BitsPerSample
    [259, short(8)], // Compression: deflate
    [262, short(1)], // PhotometricInterpretation: black is zero
    [273, long(HEADER_BYTES)], // StripOffsets
    [277, short(1)], // SamplesPerPixel
    [278, long(rows)], // RowsPerStrip
    [279, long(stripBytes)], // StripByteCounts
    [339, short(pixels instanceof Float32Array ? 3 : 1)], // SampleFormat: floating point, or unsigned
  ];
}

const DOUBLE_PARAMETERS = 34736;
const USER_DEFINED = 32767;

const EQUIDISTANT_KEYS = [
  [1024, 0, 1, 1], // GTModelType: projected
  ...GEOGRAPHIC_KEYS.slice(1),
  [3072, 0, 1, USER_DEFINED], // ProjectedCSType
  [3074, 0, 1, USER_DEFINED], // Projection
  [3075, 0, 1, 12], // ProjCoordTrans: azimuthal equidistant
  [3076, 0, 1, 9001], // ProjLinearUnits: metre
  [3088, DOUBLE_PARAMETERS, 1, 0], // ProjCenterLong
  [3089, DOUBLE_PARAMETERS, 1, 1], // ProjCenterLat
];

function placeFields({ columns, rows, box, centre }: Georeference): Field[] {
  const keys = centre ? EQUIDISTANT_KEYS : GEOGRAPHIC_KEYS;
  const fields: Field[] = [
    [33550, Float64Array.of((box.east - box.west) / columns, (box.north - box.south) / rows, 0)], // ModelPixelScale
    [33922, Float64Array.of(0, 0, 0, box.west, box.north, 0)], // ModelTiepoint
    [34735, geoKeyDirectory(keys)], // GeoKeyDirectory
  ];
  return centre ? [...fields, [DOUBLE_PARAMETERS, Float64Array.of(centre.longitude, centre.latitude)]] : fields;
}

function gdalFields({ description, unit, nodata }: Band): Field[] {
  const item = (role: string, text: string) =>
    `<Item name="${role.toUpperCase()}" sample="0" role="${role}">${text}</Item>`;
  return [
    [42112, `<GDALMetadata>${item('description', description)}${unit && item('unittype', unit)}</GDALMetadata>`],
    [42113, String(nodata)],
  ];
}
