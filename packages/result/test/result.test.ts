import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.ts';
import { errorColumns, formatRows, readResult } from '../src/index.ts';

/** Written by the first release. Every later one must open it, so it is never changed. */
const VERSION_1 = fileURLToPath(new URL('fixtures/version-1', import.meta.url));
const MANIFEST = JSON.parse(readFileSync(join(VERSION_1, 'manifest.json'), 'utf8'));
const [HEADER, ...LINES] = readFileSync(join(VERSION_1, 'errors.csv'), 'utf8').trimEnd().split(/\r?\n/);

const FIRST_ROW = {
  azimuth_deg: 40,
  elevation_deg: 1,
  echo_time_ms: 0.2,
  apparent_range_m: 29979.246,
  slant_range_error_m: -9.594,
  elevation_error_deg: -0.039899,
  height_error_m: -21.078,
  ground_range_m: 29962.301,
  height_m: 692.561,
  latitude: 35.206702,
  longitude: -39.7884934,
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
  it('opens', async () => {
    const { manifest, rows } = await readResult(VERSION_1);
    expect(manifest.format_version).toBe(1);
    expect(rows).toHaveLength(12);
    expect(rows[0]).toEqual(FIRST_ROW);
  });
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
    [{ manifest: { format_version: 2, scan: 'reshaped' } }, /format version 2, which is newer .* Upgrade Anaprop/],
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

describe('formatRows', () => {
  it('writes plain decimals, with no exponent, no −0 and no lost zero', () => {
    const row = {
      azimuth_deg: 100,
      echo_time_ms: 0.1 + 0.2,
      height_error_m: -0.0004,
      latitude: 1e-7,
      height_m: 0,
      loss_db: null,
    };
    expect(formatRows([row], Object.keys(row))).toBe('100,0.3,0,0.0000001,0,\n');
  });
});
