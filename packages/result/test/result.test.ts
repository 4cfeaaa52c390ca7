import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.ts';
import { errorColumns, readResult } from '../src/index.ts';

/** Written by the first release. Every later one must open it, so it is never changed. */
const VERSION_1 = fileURLToPath(new URL('fixtures/version-1', import.meta.url));
const MANIFEST = JSON.parse(readFileSync(join(VERSION_1, 'manifest.json'), 'utf8'));
const [HEADER, ...LINES] = readFileSync(join(VERSION_1, 'errors.csv'), 'utf8').trimEnd().split(/\r?\n/);

const FIRST_ROW = {
  azimuth_deg: 40,
  elevation_deg: 1,
  echo_time_ms: 0.2,
  apparent_range_m: 29979.246,
  beam_slant_range_error_m: -9.594,
  beam_elevation_error_deg: -0.039899,
  beam_height_error_m: -21.078,
  beam_ground_range_m: 29962.301,
  beam_height_m: 692.561,
  beam_latitude: 35.206702,
  beam_longitude: -39.7884934,
  loss_db: 131.539,
  ray_slant_range_error_m: -9.597,
  ray_elevation_error_deg: -0.047017,
  quality: 'clear',
  slant_range_spread_m: 0.032,
  elevation_spread_deg: 0.011871,
};

const copy = ({ manifest = {}, header = HEADER, lines = LINES }) =>
  scratch({
    'manifest.json': JSON.stringify({ ...MANIFEST, ...manifest }),
    'errors.csv': [header, ...lines].join('\n'),
  });

describe('a result of format version 1', () => {
  it('opens whole, with its beam under beam_', async () => {
    const { manifest, rows } = await readResult(VERSION_1);
    expect(manifest.format_version).toBe(1);
    expect(rows).toHaveLength(12);
    expect(rows[0]).toMatchObject(FIRST_ROW);
  });

  it('gets plain columns from its ray', async () => {
    const [row] = (await readResult(VERSION_1)).rows;
    expect(row).toMatchObject({ slant_range_error_m: -9.597, elevation_error_deg: -0.047017 });
    // The ray is 0.007118° under the beam, which is 3.7 m at 30 km.
    expect(row.height_m).toBeCloseTo(692.561 - 3.7, 0);
    expect(row.height_error_m).toBeCloseTo(-21.078 - 3.7, 0);
    expect(row.ground_range_m).toBeCloseTo(29962.301, 0);
    expect([row.latitude, row.longitude]).toEqual([expect.closeTo(35.206702, 5), expect.closeTo(-39.7884934, 5)]);
  });
});

it('opens a result of format version 2', async () => {
  const { manifest, rows } = await readResult(fileURLToPath(new URL('fixtures/version-2', import.meta.url)));
  expect([manifest.format_version, rows.length]).toEqual([2, 12]);
  expect(rows[0]).toMatchObject({ height_error_m: -6.899, ray_height_error_m: -24.8, beam_height_error_m: -24.407 });
});

describe('the columns of a run', () => {
  it.each([true, false])('begin with those of the first release, in their order (spread: %s)', (withSpread) => {
    const first = HEADER.split(',').filter((name) => withSpread || !name.includes('spread'));
    expect(errorColumns(withSpread).slice(0, first.length + 1)).toEqual([...first, 'multipath_elevation_deg']);
  });
});

describe('readResult', () => {
  it('reads a table that was sorted, given a column and saved on Windows', async () => {
    const lines = LINES.toReversed().map((line) => `seen,${line}\r`);
    const folder = copy({ header: `\uFEFFnote,${HEADER}\r`, lines: [...lines, ''] });
    expect((await readResult(folder)).rows).toEqual((await readResult(VERSION_1)).rows);
  });

  it('tells of a partial result', async () => {
    const failures = [{ azimuth_deg: 40, elevation_deg: 1, cause: 'It failed.' }];
    const warnings = [];
    const folder = copy({ manifest: { failures }, lines: LINES.slice(3) });
    const { rows } = await readResult(folder, { warn: (message) => warnings.push(message) });
    expect(rows).toHaveLength(9);
    expect(warnings).toEqual([`${folder} is a partial result: 1 of its 4 radials failed.`]);
  });

  it.each([
    [{ manifest: { format_version: 3, scan: 'reshaped' } }, /format version 3, which is newer .* Upgrade Anaprop/],
    [{ manifest: { format_version: undefined } }, /no format_version/],
    [{ manifest: { scenario: { radar: {} } } }, /scenario\.radar\.latitude: It is missing/],
    [{ lines: LINES.slice(0, -1) }, /no row for azimuth \d+°, elevation 2° and 0\.6 ms/],
    [{ lines: [...LINES, LINES[0]] }, /azimuth 40°, elevation 1° and 0\.2 ms is repeated/],
    [{ lines: LINES.with(11, LINES[11].slice(0, 30)) }, /errors\.csv:13: This row has \d cells/],
    [{ lines: LINES.with(0, LINES[0].replace(/[^,]*$/, 'NaN')) }, /errors\.csv:2: elevation_spread_deg: "NaN"/],
    [{ header: HEADER.replace('loss_db', 'loss') }, /column loss_db is missing/],
  ])('refuses damage, case %#', async (damage, message) => {
    await expect(readResult(copy(damage))).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message),
    });
  });

  it('says what was named in place of a result', async () => {
    await expect(readResult(join(scratch(), 'absent'))).rejects.toThrow('no such folder');
    await expect(readResult(scratch())).rejects.toThrow('no finished result');
    await expect(readResult(join(VERSION_1, 'errors.csv'))).rejects.toThrow('a file, not a result folder');
  });
});
