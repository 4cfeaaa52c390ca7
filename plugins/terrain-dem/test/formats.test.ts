import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { isInputError } from '@anaprop/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeWith, findProgram, scratch } from '../../../tools/testing/index.ts';
import { openTerrain } from './open-terrain.ts';
import { asciiGrid, dtedTile, geoTiff, openDem, openFiles, srtmTile, worstErrorM, zip } from './dems.ts';

// South and west, partly below sea level, and a whole number of metres at every post of every format.
const site = { latitude: -33.5, longitude: -70.5 };
const plane = (x, y) => 100 + 2400 * (x + 70.5) + 1200 * (y + 33.5);
const whole = (x, y) => Math.round(plane(x, y));
const area = { west: -71, north: -33, step: 1 / 300, columns: 301, rows: 301 };
const small = { ...area, step: 0.05, columns: 21, rows: 21 };
const asc = asciiGrid(small, whole);
const hgt = srtmTile(-71, -34, plane);
const dry = { below_sea_level: 'land' };

async function expectPlane({ terrain }) {
  for (const azimuthDeg of [40, 225])
    expect(await worstErrorM(terrain, site, azimuthDeg, 60e3, plane)).toBeLessThan(0.01);
}

describe('a format is told by its content', () => {
  it.each([
    ['GeoTIFF, pixel is area', { 'dem.asc': geoTiff(area, plane) }],
    ['GeoTIFF, pixel is point', { dem: geoTiff(area, plane, { keys: { 1024: 2, 1025: 2, 2048: 4326 } }) }],
    ['GeoTIFF without a CRS', { dem: geoTiff(area, plane, { keys: {} }) }],
    ['GeoTIFF in feet', { dem: geoTiff(small, (x, y) => plane(x, y) / 0.3048, { keys: { 2048: 4326, 4099: 9002 } }) }],
    [
      'GeoTIFF zipped with a count of scenes',
      { 'a.zip': zip({ 'a_num.tif': geoTiff(area, () => 9), 'a.tif': geoTiff(small, plane), 'a.txt': 'Read me' }) },
    ],
    ['SRTM', { 's34w071.hgt': hgt }],
    ['SRTM zipped', { download: zip({ 'S34W071.SRTMGL3.hgt': hgt }) }],
    ['SRTM gzipped', { 'S34W071.hgt.gz': gzipSync(hgt, { level: 1 }) }],
    ['DTED', { 'dem.tif': dtedTile(-71, -34, plane) }],
    ['ESRI grid', { 'dem.txt': asciiGrid(area, whole) }],
    [
      'ESRI grid by centres, on one line',
      {
        dem: `NCOLS 21\nNROWS 21\nXLLCENTER -71\nYLLCENTER -34\nDX 0.05\nDY 0.05\n${asc.split('\n').slice(6).join(' ')}`,
      },
    ],
    [
      'ESRI grid with a mark, commas and Unicode minus',
      { dem: `\ufeff${asc.replaceAll('.', ',').replaceAll('-', '−').replaceAll('\n', '\r\n')}` },
    ],
    ['ESRI grid in UTF-16', { dem: Buffer.from(`\ufeff${asc.replaceAll('-', '−')}`, 'utf16le') }],
    ['ESRI grid in UTF-16 without a mark', { dem: Buffer.from(asc, 'utf16le').swap16() }],
  ])('%s', async (_, files) => expectPlane(await openFiles(files, site, dry)));

  it('and a tile that the scan does not reach is not read', async () => {
    const far = geoTiff({ ...area, west: -60 }, () => 5).subarray(0, 1030);
    await expectPlane(await openFiles({ near: geoTiff(area, plane), far }, site, dry));
  });

  it('and a damaged tile beyond the scan only leaves a blank in the map', async () => {
    const far = geoTiff({ ...small, west: -60 }, () => 5).subarray(0, 1030);
    const { terrain, warnings } = await openFiles({ near: geoTiff(small, plane), far }, site);
    const samples = await terrain.survey([-59.5, -59.4, -70.5].map((longitude) => ({ ...site, longitude })));
    expect(samples.map((sample) => sample && Math.round(sample.heightM))).toEqual([null, null, 100]);
    expect(warnings).toEqual([expect.stringMatching(/left blank.*far: The file is damaged/)]);
  });

  it('and tiles unpack to disk once they outgrow memory', async () => {
    // Twelve of them pass 32 MB.
    const packed = gzipSync(hgt, { level: 1 });
    const files = Object.fromEntries(Array.from({ length: 13 }, (_, index) => [`S34W0${71 + index}.hgt.gz`, packed]));
    const { terrain } = await openFiles(files, site);
    const samples = await terrain.survey(
      Object.keys(files).map((_, index) => ({ ...site, longitude: -70.25 - index })),
    );
    for (const { heightM } of samples) expect(heightM).toBeCloseTo(700, 3);
  });
});

describe('a file is refused with its cause', () => {
  const utm = { west: 360e3, north: 6293e3, step: 500, columns: 9, rows: 9 };
  const flipped = (bytes, at) => bytes.map((byte, index) => (index === at ? byte ^ 1 : byte));
  it.each([
    [{ dem: '' }, /empty/],
    [{ 'S34W071.hgt': '<!DOCTYPE html><title>Log in</title>' }, /web page/],
    [{ dem: 'CDF\x01 and so on' }, /NetCDF.*gdal_translate/],
    [{ dem: zip({ 'a.txt': 'a', 'b.txt': 'b' }) }, /archive holds no GeoTIFF/],
    [{ 'tile.hgt': hgt }, /Name it after its south-west corner/],
    [{ 'S34W071.hgt': hgt.subarray(0, 5000) }, /cut short: it has 5000 bytes/],
    [{ dem: flipped(dtedTile(-71, -34, plane), 3440) }, /record 1 fails its checksum/],
    [{ dem: asc.slice(0, -20) }, /it has 43\d values, and its header states 21 × 21/],
    [{ dem: asc.replace(' 100 ', ' 1O0 ') }, /"1O0" in row \d+, column \d+ is not a number/],
    [{ dem: asciiGrid(utm, () => 5) }, /no coordinate system.*terrain.crs/],
    [{ dem: geoTiff(utm, () => 5) }, /counts in degrees, but it reaches off the globe/],
    [{ dem: geoTiff(utm, () => 5, { keys: { 1024: 1, 3072: 1234 } }) }, /system is not known.*1234.*gdalwarp/],
    [{ dem: geoTiff(utm, () => 5, { keys: { 1024: 1, 3072: 2229 } }) }, /terrain.height_unit/],
    [{ dem: geoTiff(small, () => 14000) }, /14000 m, above any ground.*feet/],
    [{ dem: geoTiff(small, plane, { tags: [[259, [3, Uint16Array.of(7)]]] }) }, /JPEG cannot be read/],
    [
      {
        dem: geoTiff(small, plane, {
          tags: [
            [258, [3, Uint16Array.of(8)]],
            [262, [3, Uint16Array.of(2)]],
          ],
        }),
      },
      /picture in colour/,
    ],
    [
      { dem: geoTiff(small, plane, { tags: [256, 257].map((tag) => [tag, [3, Uint16Array.of(60000)]]) }) },
      /limit of 256 MiB/,
    ],
  ])('%#', async (files, message) => {
    const profile = openFiles(files, site).then(({ terrain }) => terrain.along(0, 1000));
    await expect(profile).rejects.toThrow(message);
    await expect(profile).rejects.toSatisfy(isInputError);
  });
});

/** Every outcome must be a profile of finite heights, or an InputError. */
async function corruptAndRead(name, original, numRuns) {
  const file = join(scratch(), name);
  const place = fc.oneof(
    fc.nat(Math.min(original.length, 500) - 1),
    fc.nat(original.length - 1),
    fc.integer({ min: original.length - 100, max: original.length - 1 }),
  );
  const edits = fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 3 });
  const property = fc.asyncProperty(
    edits,
    fc.oneof(fc.constant(Infinity), fc.constant(Infinity), place),
    async (changes, end) => {
      const bytes = Buffer.from(original);
      for (const [at, value] of changes) bytes[at] = value;
      writeFileSync(file, bytes.subarray(0, end));
      let terrain;
      try {
        terrain = await openTerrain({ outside: 'sea' }, { site, files: [file], warn() {} });
        const { rangesM, heightsM } = await terrain.along(40, 20e3);
        return [...rangesM, ...heightsM].every(Number.isFinite);
      } catch (error) {
        if (!isInputError(error)) throw error;
        return true;
      } finally {
        await terrain?.close();
      }
    },
  );
  await fc.assert(property, { seed: 5, numRuns });
}

it.each([
  ['dem.tif', geoTiff(small, plane), 300],
  [
    'utm.tif',
    geoTiff({ west: 340e3, north: 6320e3, step: 5000, columns: 12, rows: 12 }, () => 5, {
      keys: { 1024: 1, 3072: 32719, 3076: 9001, 4096: 5703 },
    }),
    150,
  ],
  ['dem.asc', Buffer.from(asc), 200],
  ['dem.dt0', dtedTile(-71, -34, plane), 200],
  ['S34W071.hgt', hgt, 20],
  ['dem.zip', zip({ 'dem.asc': asc }), 150],
  ['dem.asc.gz', gzipSync(asc), 100],
])('survives %s being cut and corrupted', corruptAndRead);

describeWith(findProgram('gdal_translate'), 'GDAL', 'GeoTIFFs that GDAL wrote', () => {
  function translate(source, options) {
    const folder = scratch({ source });
    execFileSync('gdal_translate', ['-q', '-a_srs', 'EPSG:4326', ...options.split(' '), 'source', 'dem.tif'], {
      cwd: folder,
    });
    return join(folder, 'dem.tif');
  }
  const created = (options) => options.replace(/\w+=/g, '-co $&');

  it.each([
    '-ot Int16 ENDIANNESS=BIG BLOCKYSIZE=1',
    '-ot Int16 ENDIANNESS=BIG COMPRESS=LZW PREDICTOR=2',
    '-ot Float32 COMPRESS=LZW TILED=YES BIGTIFF=YES',
    '-ot Float64 COMPRESS=DEFLATE PREDICTOR=3 -b 1 -b 1',
    '-ot Int32 COMPRESS=PACKBITS INTERLEAVE=BAND -b 1 -b 1',
    '-ot Float32 -of COG COMPRESS=ZSTD PREDICTOR=YES BLOCKSIZE=128',
    '-ot Float32 COMPRESS=LERC_DEFLATE TILED=YES',
    '-ot UInt16 -scale -2000 2000 0 40000 -a_nodata none -a_scale 0.1 -a_offset -2000',
  ])('%s', async (options) =>
    expectPlane(await openDem([translate(asciiGrid(area, whole), created(options))], site, dry)),
  );

  it.each(['LZW PREDICTOR=2', 'PACKBITS', 'ZSTD', 'LERC TILED=YES'])(
    'survive being cut and corrupted, in %s',
    (codec) => corruptAndRead('dem.tif', readFileSync(translate(asc, created(`COMPRESS=${codec}`))), 100),
  );
});
