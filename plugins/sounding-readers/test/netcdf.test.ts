import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { describeWith, scratch } from '../../../tools/testing/index.ts';
import { pythonWith } from '../../../tools/testing/python.ts';
import { ASCENT } from './formats.ts';
import { readFile } from './helpers.ts';

const WRITER = `
import json, sys, netCDF4, numpy
p, z, t, td = numpy.array(json.loads(sys.argv[1])).T
def add(file, name, dimensions, values, type='f4', **attributes):
    variable = file.createVariable(name, type, dimensions, zlib=True)
    variable.setncatts(attributes)
    variable[:] = values
with netCDF4.Dataset('launches.nc', 'w') as file:
    file.createDimension('sounding', 2), file.createDimension('level', len(p))
    both = ('sounding', 'level')
    add(file, 'launch_time', ('sounding',), [0, 12], 'f8', units='hours since 2021-03-14')
    add(file, 'lat', ('sounding',), [10, 36.5], units='degrees_north')
    add(file, 'lon', ('sounding',), [20, -97.25], units='degrees_east')
    add(file, 'alt', ('level',), z, units='m')
    add(file, 'p', both, [100 * p, 100 * p], units='Pa')
    add(file, 'ta', both, [t + 270, t + 273.15], units='K')
    add(file, 'x7', both, [td + 260, td + 273.15], units='K', standard_name='dew_point_temperature')
with netCDF4.Dataset('packed.nc', 'w', format='NETCDF3_CLASSIC') as file:
    file.createDimension('time', None)
    for name, values, units, offset in (('pres', p, 'hPa', 500), ('tdry', t, 'degC', 0), ('dp', td, 'degC', 0)):
        add(file, name, ('time',), values, 'i2', units=units, scale_factor=0.05, add_offset=offset)
    add(file, 'alt', ('time',), z, units='m')
`;

const python = pythonWith('netCDF4');
describeWith(python, 'Python with netCDF4', "NetCDF written by Unidata's library", () => {
  it('is read as one of several launches in NetCDF-4, or as packed records in NetCDF 3', async () => {
    const cwd = scratch();
    execFileSync(python, ['-c', WRITER, JSON.stringify(ASCENT)], { cwd });
    const later = await readFile(join(cwd, 'launches.nc'), { time: '2021-03-14T12Z' });
    expect(later).toMatchObject({ time: '2021-03-14T12:00Z', place: { latitude: 36.5, longitude: -97.25 } });
    for (const { levels } of [later, await readFile(join(cwd, 'packed.nc'))]) {
      expect(levels.map(({ temperatureC }) => temperatureC)).toEqual(ASCENT.map(([, , t]) => expect.closeTo(t, 3)));
      expect(levels[0].nUnits).toBeCloseTo(339.0, 1);
    }
  });
});
