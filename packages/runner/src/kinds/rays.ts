/* The job of a run with rays only: the rows of errors.csv for every elevation of one azimuth. */
import { isDeepStrictEqual } from 'node:util';
import { solveRays, type PackedAir, type Radial } from '@anaprop/radar';
import {
  columnOf,
  COLUMNS,
  errorColumns,
  packRows,
  roundFor,
  unwritableColumn,
  type PackedRows,
} from '@anaprop/result';
import type { Fields } from '../fields.ts';
import type { JobBase, JobKind } from './kind.ts';

export interface RaysJob extends JobBase {
  readonly kind: 'rays';
  readonly echoTimesMs: readonly number[];
  /** The air with each station left out in turn, where there are three or more. */
  readonly leftOut?: PackedAir[];
  /** Where the antenna truly points, if it has a bias in azimuth. */
  readonly echoPlane?: Radial;
}

/** The rows of the first elevation, then those of the second, and so on. */
export type RaysOutput = PackedRows;

const columnsOf = (job: RaysJob) =>
  errorColumns(job.leftOut !== undefined).filter((column) => COLUMNS[column].from !== 'field');

function areItsCells({ radial, elevationsDeg, echoTimesMs }: RaysJob, rows: PackedRows): boolean {
  const azimuthDeg = roundFor('azimuth_deg', radial.azimuthDeg);
  const elevations = elevationsDeg.map((elevationDeg) => roundFor('elevation_deg', elevationDeg));
  const times = echoTimesMs.map((timeMs) => roundFor('echo_time_ms', timeMs));
  return (
    columnOf(rows, 'azimuth_deg')!.every((value) => value === azimuthDeg) &&
    columnOf(rows, 'elevation_deg')!.every((value, row) => value === elevations[Math.floor(row / times.length)]) &&
    columnOf(rows, 'echo_time_ms')!.every((value, row) => value === times[row % times.length])
  );
}

function faultOfRays(job: RaysJob, output: Fields): string | undefined {
  const { values } = output;
  const columns = columnsOf(job);
  if (!isDeepStrictEqual(output.columns, columns)) return 'it has other columns';
  const count = job.elevationsDeg.length * job.echoTimesMs.length;
  if (!(values instanceof Float64Array && values.length === count * columns.length))
    return 'it has not one row for each cell';
  if (!areItsCells(job, { columns, values })) return 'its rows are of other cells';
  const wrong = unwritableColumn({ columns, values });
  return wrong && `${wrong} has a value that is not usable`;
}

export const raysKind: JobKind<RaysJob, RaysOutput> = {
  compute: (job) => packRows(solveRays(job.radial, job).flat(), columnsOf(job)),
  faultOf: faultOfRays,
};
