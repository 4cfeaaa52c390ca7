import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { QUALITIES } from '@anaprop/result';
import { expect, it } from 'vitest';
import { describeWith, findProgram, scratch } from '../../../tools/testing/index.ts';
import { errorsNetcdf } from '../src/data/errors-netcdf.ts';
import { columnarOf, errorsCsvOf, syntheticResult } from './synthetic.ts';

const FIND_MODULES = 'import importlib.util as u; assert u.find_spec("xarray") and u.find_spec("netCDF4")';
const python = ['/usr/bin/python3', findProgram('python3')].find(
  (path) => path && spawnSync(path, ['-c', FIND_MODULES]).status === 0,
);

/** Looks up every value of errors.csv in errors.nc, by its coordinates. */
const READ = `
import csv, json, math, sys, xarray
data = xarray.open_dataset(sys.argv[1] + '/errors.nc', engine='netcdf4')
flags = dict(zip(data.quality.flag_values.tolist(), data.quality.flag_meanings.split()))
checked, wrong = 0, []
for row in csv.DictReader(open(sys.argv[1] + '/errors.csv')):
    cell = data.sel({name: float(row[name]) for name in data.quality.dims})
    for name, text in row.items():
        value = float(cell[name])
        same = flags[value] == text if name == 'quality' else value == float(text) if text else math.isnan(value)
        checked += 1
        if not same: wrong.append([name, text, str(value)])
print(json.dumps({
    'checked': checked, 'wrong': wrong, 'sizes': dict(data.sizes), 'coordinates': sorted(data.coords),
    'azimuths': data.azimuth_deg.values.tolist(), 'conventions': data.Conventions,
    'units': {name: data[name].attrs.get('units') for name in data.variables},
    'empty': [int(data[name].isnull().sum()) for name in ['quality', 'slant_range_error_m']],
    'scenario': json.loads(data.scenario),
}))`;

describeWith(python, 'Python with xarray and netCDF4', 'errors.nc', () => {
  it('gives xarray every value of errors.csv, with coordinates, units and flags', () => {
    const result = syntheticResult({
      azimuths: [350, 355, 0, 5, 10],
      elevations: [2, -0.5, 1],
      times: [0.1, 0.3, 0.7],
      failed: [5],
      quality: (azimuth, elevation, time) => QUALITIES[Math.round(azimuth / 5 + 2 * elevation + 10 * time) % 6],
      amend: (row) => ({ ...row, slant_range_spread_m: 0.25, elevation_spread_deg: null }),
    });
    result.manifest.scenario.atmosphere = { files: ['포항.csv'] };
    const folder = scratch({
      'errors.nc': Buffer.concat(
        Array.from(errorsNetcdf(result.manifest, columnarOf(result)), (piece) => Buffer.from(piece)),
      ),
      'errors.csv': errorsCsvOf(result),
    });
    const found = JSON.parse(execFileSync(python, ['-c', READ, join(folder)], { encoding: 'utf8' }));

    expect(found).toMatchObject({
      checked: 4 * 3 * 3 * 30,
      wrong: [],
      sizes: { azimuth_deg: 5, elevation_deg: 3, echo_time_ms: 3 },
      coordinates: ['apparent_range_m', 'azimuth_deg', 'echo_time_ms', 'elevation_deg', 'latitude', 'longitude'],
      azimuths: [0, 5, 10, 350, 355],
      conventions: 'CF-1.8',
      units: { slant_range_error_m: 'm', elevation_error_deg: 'degree', echo_time_ms: 'ms', latitude: 'degrees_north' },
      empty: [9, 9],
      scenario: result.manifest.scenario,
    });
    expect(Object.keys(found.units).filter((name) => !found.units[name])).toEqual(['quality']);
  });
});
