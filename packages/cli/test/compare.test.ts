import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { command, scratch } from '../../../tools/testing/index.ts';
import { errorsCsvOf, syntheticResult } from '@anaprop/report/test/synthetic';

/** Compares two results, which are written to the folders a and b. */
async function compare(a, b, ...flags) {
  const files = Object.entries({ a, b }).flatMap(([name, { manifest, rows }]) => [
    [`${name}/manifest.json`, JSON.stringify(manifest)],
    [`${name}/errors.csv`, errorsCsvOf({ rows })],
  ]);
  const cwd = scratch(Object.fromEntries(files));
  return { cwd, ...(await command(['compare', 'a', 'b', ...flags], { cwd })) };
}

const scan = { azimuths: [10, 20], times: [0.5, 1] };

describe('anaprop compare', () => {
  it('prints B minus A, says what changed, and draws maps', async () => {
    const [a, b] = [
      syntheticResult(scan),
      syntheticResult({
        ...scan,
        azimuths: [20, 10],
        quality: (azimuth, _, time) => (azimuth === 20 && time === 1 ? 'blocked' : 'clear'),
        amend: (row) => ({ ...row, slant_range_error_m: row.slant_range_error_m + 2 * row.echo_time_ms }),
      }),
    ];
    a.manifest.scenario.atmosphere = { interpolator: { type: 'idw' } };
    b.manifest.scenario.atmosphere = { interpolator: { type: 'kriging' } };
    const { cwd, status, stdout, stderr } = await compare(a, b, '--out', 'maps');

    expect(status).toBe(0);
    expect(stdout.trimEnd().split('\n')).toEqual([
      'azimuth_deg,elevation_deg,echo_time_ms,slant_range_error_difference_m,elevation_error_difference_deg,height_error_difference_m,loss_difference_db,ray_slant_range_error_difference_m,ray_elevation_error_difference_deg,quality_a,quality_b,ray_height_error_difference_m,multipath_elevation_difference_deg,beam_slant_range_error_difference_m,beam_elevation_error_difference_deg,beam_height_error_difference_m',
      '10,1,0.5,1,0,0,0,0,0,clear,clear,0,0,0,0,0',
      '10,1,1,2,0,0,0,0,0,clear,clear,0,0,0,0,0',
      '20,1,0.5,1,0,0,0,0,0,clear,clear,0,0,0,0,0',
      '20,1,1,2,0,0,0,,,clear,blocked,,,0,0,0',
    ]);
    expect(stderr).toContain('atmosphere.interpolator.type: "idw" → "kriging"');
    // Of 1, 2 and 1.
    expect(stderr).toContain('mean 1.33 m, RMS 1.41 m, largest 2.00 m');
    expect(readdirSync(join(cwd, 'maps')).filter((name) => name.includes('difference'))).toHaveLength(14);
    expect(readFileSync(join(cwd, 'maps/slant-range-error-difference_el1.svg'), 'utf8')).toMatch(
      /B minus A \(m\).*Blocked/,
    );
  });

  it('compares the cells that two scans share, and warns of the rest and of another site', async () => {
    const b = syntheticResult({ azimuths: [20, 30], times: [1], site: { latitude: 35.1, longitude: -40 } });
    const { status, stdout, stderr } = await compare(syntheticResult(scan), b, '--json');
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject([{ azimuth_deg: 20, echo_time_ms: 1, slant_range_error_difference_m: 0 }]);
    expect(stderr).toContain('A has 4 and B has 2, and only the 1 in both');
    expect(stderr).toContain('The sites are 11.09');
  });

  it('refuses runs that share nothing', async () => {
    const { status, stdout, stderr } = await compare(
      syntheticResult(scan),
      syntheticResult({ ...scan, elevations: [2] }),
    );
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain('no elevation in common: A has 1 and B has 2');
  });

  it('refuses a folder that is not a result', async () => {
    const { status, stderr } = await command(['compare', '.', '.'], { cwd: scratch() });
    expect(status).toBe(2);
    expect(stderr).toContain('holds no finished result');
  });
});
