import { InputError, type Warn } from '@anaprop/core';
import { parseNumber } from '@anaprop/files';
import { type Crs, METRES_PER_FOOT } from '../crs.ts';
import { crsOfGeoKeys, GEO_KEY, type GeoKeys, metresPerVerticalUnit } from '../geo-keys.ts';
import type { DemReader, Lattice, ReaderContext } from '../reader.ts';
import { crsOfUnlabelled, metresPerHeightUnit } from '../unlabelled.ts';
import { withVoids } from './samples.ts';
import { TiffDirectory } from './tiff/directory.ts';
import { TiffRaster } from './tiff/raster.ts';

const PIXEL_IS_POINT = 2;
const GEO_DOUBLES_TAG = 34736;
const MASK_SUBFILE = 4;

export const geoTiffReader: DemReader = {
  recognises: ({ head }) => ['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].includes(head.toString('latin1', 0, 4)),

  async open(source, context) {
    const { name: file } = source;
    const tiff = new TiffDirectory(file, await source.open());
    checkBands(tiff, context.warnOf(file));
    const raster = new TiffRaster(tiff);
    const { columns, rows } = raster;
    const keys = geoKeysOf(tiff);
    const placement = placementOf(tiff, keys.get(GEO_KEY.rasterType) === PIXEL_IS_POINT);
    const crs =
      (await crsOfGeoKeys(keys, file, context.warnOf(file))) ??
      (await crsOfUnlabelled(source, { ...placement, columns, rows }, context));
    return {
      file,
      columns,
      rows,
      lattice: { crs, ...placement },
      ...(await heightScaleOf(tiff, keys, crs, context)),
      load: async () => withVoids(await raster.load(context.storage), parseNumber(tiff.text('gdalNoData'))),
    };
  },
};

function checkBands(tiff: TiffDirectory, warn: Warn): void {
  const bands = tiff.number('samplesPerPixel') ?? 1;
  const isBytes = tiff.number('bitsPerSample') === 8;
  if ((tiff.number('photometric') ?? 1) > 1 && isBytes) {
    const remedy = 'Use the elevation model itself, whose one band holds heights.';
    throw new InputError('This is a picture in colour, and holds no heights.', remedy, { file: tiff.file });
  }
  if (bands > 1) warn(`It has ${bands} bands. The first is taken for heights.`);
  if (isBytes) warn('Its values have only 8 bits. Check that they are heights, and not a shaded relief.');
  if ((tiff.next()?.number('subfileType') ?? 0) & MASK_SUBFILE) {
    warn('Its mask is not read. Mark voids with a nodata value: gdalwarp -dstnodata -32768 FILE dem.tif');
  }
}

/** The keys that hold numbers. Each is four shorts: its id, the tag that holds it, a count, and a value or index. */
function geoKeysOf(tiff: TiffDirectory): GeoKeys {
  const [shorts, doubles] = [tiff.numbers('geoKeys'), tiff.numbers('geoDoubles')];
  const keys = new Map<number, number | number[]>();
  for (let at = 4; at + 4 <= shorts.length; at += 4) {
    const [id = 0, tag, count = 0, value = 0] = shorts.subarray(at, at + 4);
    if (tag === 0) keys.set(id, value);
    if (tag === GEO_DOUBLES_TAG)
      keys.set(id, count === 1 ? (doubles[value] ?? NaN) : [...doubles.subarray(value, value + count)]);
  }
  return keys;
}

/** Raster coordinates count from the first pixel's corner, or from its centre where a pixel is a point. */
function placementOf(tiff: TiffDirectory, isPoint: boolean): Omit<Lattice, 'crs'> {
  const centre = isPoint ? 0 : 0.5;
  const [matrix, tiepoint, scale] = [
    tiff.numbers('transformation'),
    tiff.numbers('tiepoint'),
    tiff.numbers('pixelScale'),
  ];
  if (tiepoint.length >= 6 && scale.length >= 2) {
    const [column = 0, row = 0, , x = 0, y = 0] = tiepoint;
    const [width = 0, height = 0] = scale;
    const origin = [x + (centre - column) * width, y - (centre - row) * height] as const;
    return { origin, perColumn: [width, 0], perRow: [0, -height] };
  }
  if (matrix.length === 16) {
    const [xPerColumn = 0, xPerRow = 0, , x = 0, yPerColumn = 0, yPerRow = 0, , y = 0] = matrix;
    const origin = [x + centre * (xPerColumn + xPerRow), y + centre * (yPerColumn + yPerRow)] as const;
    return { origin, perColumn: [xPerColumn, yPerColumn], perRow: [xPerRow, yPerRow] };
  }
  throw new InputError(
    'This TIFF does not say where on the earth its pixels lie.',
    'If it has a world file or control points, make a GeoTIFF of it: gdalwarp FILE dem.tif',
    { file: tiff.file },
  );
}

async function heightScaleOf(tiff: TiffDirectory, keys: GeoKeys, crs: Crs, context: ReaderContext) {
  const metadata = tiff.text('gdalMetadata');
  const item = (role: string) => new RegExp(`sample="0" role="${role}">([^<]*)<`).exec(metadata)?.[1]?.trim() ?? '';
  const unitM =
    (await metresPerVerticalUnit(keys, tiff.file, context.warnOf(tiff.file))) ??
    metresPerNamedUnit(item('unittype'), tiff.file) ??
    metresPerHeightUnit(tiff.file, crs, context);
  // With a vertical CRS, the scale and offset are the third axis of the pixel scale and the tiepoint.
  const scale = keys.has(GEO_KEY.verticalCrs) ? tiff.numbers('pixelScale')[2] || undefined : undefined;
  const [, , value = 0, , , height = 0] = tiff.numbers('tiepoint');
  return {
    scale: (parseNumber(item('scale')) ?? scale ?? 1) * unitM,
    offsetM: (parseNumber(item('offset')) ?? (scale === undefined ? 0 : height - value * scale)) * unitM,
  };
}

function metresPerNamedUnit(name: string, file: string): number | undefined {
  if (/^(|unknown|none|unspecified)$/i.test(name)) return undefined;
  if (/^(m\b|met(er|re))/i.test(name)) return 1;
  if (/f(oo|ee)?t/i.test(name)) return METRES_PER_FOOT;
  if (/^(cm|centimet)/i.test(name)) return 0.01;
  if (/^(dm|decimet)/i.test(name)) return 0.1;
  const remedy = 'If they are heights, name their unit: gdal_edit.py -units m FILE';
  throw new InputError(`Its values are in "${name}", which is no known unit of height.`, remedy, { file });
}
