import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { igra } from '@anaprop/sounding-readers/test/formats';
import { expect, it } from 'vitest';
import { anaprop, scratch } from '../../../tools/testing/index.ts';

it('prints the levels, reports the duct and draws the picture', async () => {
  const cwd = scratch({ 'record.txt': igra() + igra(15) });
  const { status, stdout, stderr } = await anaprop(
    ['sounding', 'record.txt', '--time', '2021-03-15T00:00Z', '--plot', 'm.svg'],
    { cwd },
  );
  const [header, lowest] = stdout.split('\n');
  expect([status, header]).toEqual([0, 'height_m,pressure_hpa,temperature_c,n_units,m_units']);
  // 339.0 by eq. 1, and 100 m of the earth's curvature adds 15.7.
  expect(lowest.split(',').map(Number)).toEqual([100, 1000, 20, expect.closeTo(339.0, 1), expect.closeTo(354.7, 1)]);
  expect(stderr).toMatch(/^Duct \(elevated\) .* between 543 and 771 m\./m);
  expect(readFileSync(join(cwd, 'm.svg'), 'utf8')).toContain('USM00012345');
});

it('gives null for what a table of M does not hold', async () => {
  const cwd = scratch({ 'm.csv': 'height_m,m_units\n0,330\n1000,448\n' });
  const { stdout, stderr } = await anaprop(['sounding', 'm.csv', '--json'], { cwd });
  expect(JSON.parse(stdout)[0]).toEqual({
    height_m: 0,
    pressure_hpa: null,
    temperature_c: null,
    n_units: 330,
    m_units: 330,
  });
  expect(stderr).toBe(
    'Station m: no time, no position.\nTook height from "height_m" in m.\nTook M from "m_units" in M-units.\nNo ducts.\n',
  );
});

it('exits 2 with the launches to choose from', async () => {
  const cwd = scratch({ 'record.txt': igra() + igra(15) });
  const { status, stdout, stderr } = await anaprop(['sounding', 'record.txt'], { cwd });
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/2021-03-14T00:00Z, 2021-03-15T00:00Z\. Choose one with --time\.\n$/);
});
