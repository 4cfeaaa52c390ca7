/* The job of a run with rays only: the rows of errors.csv for every elevation of one azimuth. */
import { messageOf } from '@anaprop/core';
import { solveRays, type Radial } from '@anaprop/radar';
import { errorColumns, ERRORS_FILE, formatRows, parseErrors, roundFor } from '@anaprop/result';
import type { Fields } from '../fields.ts';
import type { JobBase, JobKind } from './kind.ts';

export interface RaysJob extends JobBase {
  readonly kind: 'rays';
  readonly elevationsDeg: readonly number[];
  readonly echoTimesMs: readonly number[];
  /** The air with each station left out in turn, where there are three or more. */
  readonly leftOut?: Radial['refractivity'][];
}

export interface RaysOutput {
  /** For each elevation, its lines of errors.csv. Rays are so quick that sending rows as objects would double the time. */
  readonly lines: readonly string[];
}

const columnsOf = (job: RaysJob) => errorColumns(job.leftOut !== undefined);

function faultOfRadial(job: RaysJob, elevationDeg: number, lines: unknown): string | undefined {
  if (typeof lines !== 'string' || !lines.endsWith('\n')) return 'its rows are not lines of text';
  const rows = [...parseErrors([columnsOf(job).join(','), ...lines.split('\n')], ERRORS_FILE)];
  const areItsCells =
    rows.length === job.echoTimesMs.length &&
    rows.every(
      (row, time) =>
        row.azimuth_deg === roundFor('azimuth_deg', job.radial.azimuthDeg) &&
        row.elevation_deg === roundFor('elevation_deg', elevationDeg) &&
        row.echo_time_ms === roundFor('echo_time_ms', job.echoTimesMs[time]!),
    );
  return areItsCells ? undefined : `the rows at elevation ${elevationDeg}° are of other cells`;
}

function faultOfRays(job: RaysJob, { lines }: Fields): string | undefined {
  if (!Array.isArray(lines) || lines.length !== job.elevationsDeg.length) return 'it has not rows for each elevation';
  try {
    return job.elevationsDeg.map((elevationDeg, index) => faultOfRadial(job, elevationDeg, lines[index])).find(Boolean);
  } catch (error) {
    return `a row cannot be read (${messageOf(error)})`;
  }
}

export const raysKind: JobKind<RaysJob, RaysOutput> = {
  compute: (job) => ({ lines: solveRays(job.radial, job).map((rows) => formatRows(rows, columnsOf(job))) }),
  faultOf: faultOfRays,
};
