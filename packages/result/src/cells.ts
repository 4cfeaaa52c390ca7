import { InputError } from '@anaprop/core';
import type { ErrorRow } from './columns.ts';
import { WRITE_AGAIN } from './files.ts';
import type { Manifest } from './manifest.ts';

const nameOf = (azimuthDeg: number, elevationDeg: number, echoTimeMs: number) =>
  `azimuth ${azimuthDeg}°, elevation ${elevationDeg}° and ${echoTimeMs} ms`;

function positionIn(values: readonly number[]): (value: number) => number {
  const positions = new Map(values.map((value, position) => [value, position]));
  return (value) => positions.get(value) ?? NaN;
}

/** Numbers a scan's cells in its order. A cell that is not the scan's gets NaN. */
export function cellNumbering({ scan }: Manifest) {
  const azimuth = positionIn(scan.azimuth_deg);
  const elevation = positionIn(scan.elevation_deg);
  const time = positionIn(scan.echo_time_ms);
  return (cell: Pick<ErrorRow, 'azimuth_deg' | 'elevation_deg' | 'echo_time_ms'>): number =>
    (azimuth(cell.azimuth_deg) * scan.elevation_deg.length + elevation(cell.elevation_deg)) * scan.echo_time_ms.length +
    time(cell.echo_time_ms);
}

/** Passes rows on, and throws unless they are the cells that the manifest lists, once each. */
export function* checkCells(rows: Iterable<ErrorRow>, manifest: Manifest, file: string): Generator<ErrorRow> {
  const { azimuth_deg: azimuths, elevation_deg: elevations, echo_time_ms: times } = manifest.scan;
  const numberOf = cellNumbering(manifest);
  const awaited = new Uint8Array(azimuths.length * elevations.length * times.length).fill(1);
  for (const failure of manifest.failures) {
    const first = numberOf({ ...failure, echo_time_ms: times[0]! });
    awaited.fill(0, first, first + times.length);
  }

  for (const row of rows) {
    const cell = numberOf(row);
    if (!awaited[cell]) {
      const name = nameOf(row.azimuth_deg, row.elevation_deg, row.echo_time_ms);
      throw new InputError(`The row for ${name} is repeated, or is not in the manifest.`, WRITE_AGAIN, { file });
    }
    awaited[cell] = 0;
    yield row;
  }

  const missing = awaited.indexOf(1);
  if (missing < 0) return;
  const radial = Math.floor(missing / times.length);
  const name = nameOf(
    azimuths[Math.floor(radial / elevations.length)]!,
    elevations[radial % elevations.length]!,
    times[missing % times.length]!,
  );
  throw new InputError(`There is no row for ${name}, which the manifest lists.`, WRITE_AGAIN, { file });
}
