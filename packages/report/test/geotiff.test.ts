import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { placeAt } from '@anaprop/core';
import { roundFor } from '@anaprop/result';
import { expect, it } from 'vitest';
import { describeWith, findProgram, scratch } from '../../../tools/testing/index.ts';
import { mapFiles } from '../src/index.ts';
import { collect, columnarOf, steps, syntheticResult } from './synthetic.ts';

const NODATA = -9_999_999;

/** What GDAL reads at each place. Off the raster it prints nothing, which counts as nodata. */
function valuesAt(file, places) {
  const input = places.map(({ longitude, latitude }) => `${longitude} ${latitude}\n`).join('');
  const { stdout } = spawnSync('gdallocationinfo', ['-wgs84', '-valonly', file], { input, encoding: 'utf8' });
  return stdout.split('\n', places.length).map((line) => (line === '' ? NODATA : Number(line)));
}

function infoOf(file) {
  const { stdout, stderr } = spawnSync('gdalinfo', ['-json', file], { encoding: 'utf8' });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

async function mapsOf(result) {
  const folder = scratch(await collect(await mapFiles(result.manifest, columnarOf(result))));
  return (name) => join(folder, 'maps', `${name}.tif`);
}

it('stops painting maps at a signal', async () => {
  const result = syntheticResult({ elevations: [0, 1] });
  const stopping = new AbortController();
  const maps = mapFiles(result.manifest, columnarOf(result), stopping.signal);
  stopping.abort(new Error('stopped'));
  await expect(maps).rejects.toThrow('stopped');
});

describeWith(findProgram('gdallocationinfo'), 'GDAL (gdal-bin)', 'the GeoTIFF maps', () => {
  const sector = steps(90, 180, 5);
  it.each([
    ['a sector', { latitude: 36.06, longitude: 129.46 }, sector, [1], 'EPSG",4326', [87, 183]],
    ['a sector across north', { latitude: -35, longitude: -70 }, [340, 350, 0, 10], [-0.5], 'EPSG",4326', [337, 13]],
    ['a steep full circle', { latitude: 60, longitude: 0.2 }, steps(0, 355, 5), [20], 'EPSG",4326', []],
    ['one azimuth', { latitude: 0, longitude: 0 }, [45], [1], 'EPSG",4326', [43, 47]],
    ['two sectors', { latitude: 10, longitude: 10 }, [10, 14, 18, 80, 84], [1], 'EPSG",4326', [21, 50, 77]],
    ['the antimeridian', { latitude: -17, longitude: 179.6 }, sector, [1], 'Azimuthal Equidistant', [87, 183]],
    ['a pole', { latitude: -89.5, longitude: 30 }, steps(90, 270, 5), [1], 'Azimuthal Equidistant', [87, 273]],
  ])('place each row at its latitude and longitude, for %s', async (_, site, azimuths, elevations, system, beside) => {
    const result = syntheticResult({ site, azimuths, elevations });
    const file = (await mapsOf(result))(`beam_slant_range_error_m_el${elevations[0]}`);
    const outside = [
      ...beside.map((azimuth) => placeAt(site, azimuth, 100e3)),
      ...[5e3, 162e3].map((rangeM) => placeAt(site, azimuths[0], rangeM)),
    ];
    const values = valuesAt(file, [...result.rows, ...outside]);
    const written = result.rows.map((row) => roundFor('beam_slant_range_error_m', row.beam_slant_range_error_m));
    const expected = [...written, ...outside.map(() => NODATA)];
    expect(values).toEqual(expected.map((value) => expect.closeTo(value, 4)));

    const { geoTransform, coordinateSystem, bands } = infoOf(file);
    expect([geoTransform[2], geoTransform[4], Math.sign(geoTransform[5])]).toEqual([0, 0, -1]);
    expect(coordinateSystem.wkt).toContain(system);
    expect(bands).toMatchObject([{ type: 'Float32', noDataValue: NODATA, unit: 'm' }]);
  });

  it('hold each elevation and quality, with nodata for an empty cell and a failed radial', async () => {
    const quality = (azimuth, elevation) => (azimuth === 120 && elevation === 0 ? 'blocked' : 'clear');
    const result = syntheticResult({ elevations: [0, 2.5], times: [1], quality, failed: [150] });
    const map = await mapsOf(result);
    const places = [100, 120, 150].map((azimuth) => placeAt(result.manifest.scenario.radar, azimuth, 149e3));
    expect(valuesAt(map('quality_el0'), places)).toEqual([4, 0, 255]);
    expect(valuesAt(map('ray_slant_range_error_m_el0'), places)).toEqual([-36, NODATA, NODATA]);
    expect(valuesAt(map('ray_slant_range_error_m_el2.5'), places)).toEqual([-36, -36, NODATA]);
    expect(execFileSync('gdalinfo', [map('quality_el0')], { encoding: 'utf8' })).toContain('0 blocked, 1 trapped');
  });
});
