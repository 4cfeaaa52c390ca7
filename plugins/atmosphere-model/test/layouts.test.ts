import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { describeWith } from '../../../tools/testing/index.ts';
import { pythonWith } from '../../../tools/testing/python.ts';
import { AIR } from './grib-writer.ts';
import { load } from './helpers.ts';

const python = pythonWith('netCDF4');
const PLACE = { latitude: 36.8, longitude: 131.1 };

describeWith(python, 'Python with netCDF4', 'layouts of NetCDF', () => {
  let folder;
  const open = async (name) =>
    (await load({}, { files: [join(folder, `${name}.nc`)], time: '2020-06-01T12:00Z' })).atmosphere;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'anaprop-'));
    execFileSync(python, [join(import.meta.dirname, 'write_layouts.py'), folder]);
    return () => rmSync(folder, { recursive: true });
  });

  it.each([
    ['era5-levels', undefined],
    ['versions', undefined],
    ['steps', 12],
    ['transposed', undefined],
    ['lambert_conformal_conic', undefined],
    ['rotated_latitude_longitude', undefined],
    ['wrfout', 3],
  ])('reads %s', async (name, leadTimeHours) => {
    const air = await open(name);
    expect(air.nUnitsAt(PLACE, 1200)).toBeCloseTo(AIR.nUnits(1200, 0.0058), 1);
    expect(air.source.leadTimeHours).toBe(leadTimeHours);
  });

  it('raises hybrid levels by their virtual temperature', async () => {
    expect((await open('hybrid')).nUnitsAt(PLACE, 3000)).toBeCloseTo(
      AIR.nUnits(3000 / (1 + 0.608 * 0.0058), 0.0058),
      1,
    );
  });

  it("joins ERA5's levels and its surface", async () => {
    // At a dew point of 0 °C, moist air holds 6.136 hPa of vapour. The 2 m value lies between two of the profile's heights.
    const screenNUnits = (77.6 * AIR.pressureHpa(302)) / 290 + (3.73e5 * 6.136) / 290 ** 2;
    expect((await open('era5-*')).nUnitsAt(PLACE, 302)).toBeCloseTo(screenNUnits, 0);
  });

  it('refuses another projection by name', async () => {
    await expect(open('polar_stereographic')).rejects.toThrow('polar_stereographic grid');
  });
});
