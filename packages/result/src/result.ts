import { join } from 'node:path';
import { InputError, type Warn } from '@anaprop/core';
import type { ErrorRow } from '@anaprop/radar';
import { ERRORS_FILE, type Manifest } from './manifest.ts';
import { readManifest, readResultFile, WRITE_AGAIN } from './read-manifest.ts';
import { parseErrors } from './table.ts';

/** What a run found. */
export interface Result {
  readonly manifest: Manifest;
  /**
   * By azimuth, then elevation, then echo time, each in the order of `manifest.scan`.
   * The radials in `manifest.failures` have no rows.
   */
  readonly rows: ErrorRow[];
}

/** Puts the rows in the scan's order, and makes sure that they are all there, once each. */
function inScanOrder(rows: readonly ErrorRow[], { scan, failures }: Manifest, file: string): ErrorRow[] {
  const byCell = new Map(rows.map((row) => [`${row.azimuth_deg} ${row.elevation_deg} ${row.echo_time_ms}`, row]));
  const failed = new Set(failures.map((failure) => `${failure.azimuth_deg} ${failure.elevation_deg}`));
  const ordered: ErrorRow[] = [];
  for (const azimuthDeg of scan.azimuth_deg) {
    for (const elevationDeg of scan.elevation_deg) {
      if (failed.has(`${azimuthDeg} ${elevationDeg}`)) continue;
      for (const echoTimeMs of scan.echo_time_ms) {
        const row = byCell.get(`${azimuthDeg} ${elevationDeg} ${echoTimeMs}`);
        if (!row) {
          const problem = `There is no row for azimuth ${azimuthDeg}°, elevation ${elevationDeg}° and ${echoTimeMs} ms, which the manifest lists.`;
          throw new InputError(problem, WRITE_AGAIN, { file });
        }
        ordered.push(row);
      }
    }
  }
  if (ordered.length === rows.length) return ordered;
  throw new InputError(`It has ${rows.length} rows, where the manifest lists ${ordered.length}.`, WRITE_AGAIN, {
    file,
  });
}

/** Opens a folder that `anaprop run` wrote. `warn` hears of a result in which some radials failed. */
export async function readResult(directory: string, { warn }: { warn?: Warn } = {}): Promise<Result> {
  const manifest = await readManifest(directory);
  const file = join(directory, ERRORS_FILE);
  const rows = inScanOrder(parseErrors(await readResultFile(directory, ERRORS_FILE), file), manifest, file);
  if (manifest.failures.length > 0) {
    const radials = manifest.scan.azimuth_deg.length * manifest.scan.elevation_deg.length;
    warn?.(`${directory} is a partial result: ${manifest.failures.length} of its ${radials} radials failed.`);
  }
  return { manifest, rows };
}
