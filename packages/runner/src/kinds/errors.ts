/* The job that gives the rows of errors.csv for some elevations of one azimuth. */
import { solveAzimuth, type PackedAir, type Radial } from '@anaprop/radar';
import { errorColumns, isWritable, QUALITIES, type ErrorRow, type GridExtremes } from '@anaprop/result';
import { fieldsOf, type Fields } from '../fields.ts';
import type { JobBase, JobKind } from './kind.ts';

export interface ErrorsJob extends JobBase {
  readonly kind: 'errors';
  readonly echoTimesMs: readonly number[];
  /** The air with each station left out in turn, where there are three or more. */
  readonly leftOut?: PackedAir[];
  /** Where the antenna truly points, if it has a bias in azimuth. */
  readonly echoPlane?: Radial;
}

interface RadialOutput {
  readonly rows: readonly ErrorRow[];
  readonly grid: GridExtremes;
  readonly warnings: readonly string[];
}

export interface ErrorsOutput {
  /** One for each of the job's elevations. */
  readonly radials: readonly RadialOutput[];
}

/**
 * The manifest has one summary of all the radials' grids. This says whether it takes each figure's least or greatest.
 */
const EXTREMES: Record<keyof GridExtremes, (a: number, b: number) => number> = {
  steps: Math.max,
  shortest_step_m: Math.min,
  longest_step_m: Math.max,
  height_points: Math.max,
  finest_spacing_m: Math.min,
  top_m: Math.max,
};
const GRID_KEYS = Object.keys(EXTREMES) as (keyof GridExtremes)[];

/** Every figure is 0 if there is no grid, as in a run of rays only. */
export function gridExtremes(grids: readonly GridExtremes[]): GridExtremes {
  const extremeOf = (key: keyof GridExtremes) =>
    grids.reduce((extreme, grid) => EXTREMES[key](extreme, grid[key]), grids[0]?.[key] ?? 0);
  const entries = GRID_KEYS.map((key) => [key, Number(extremeOf(key).toPrecision(7))]);
  return Object.fromEntries(entries) as GridExtremes;
}

function faultOfRow(job: ErrorsJob, row: Fields, elevationDeg: number, echoTimeMs: number): string | undefined {
  const { azimuthDeg } = job.radial;
  if (row.azimuth_deg !== azimuthDeg || row.elevation_deg !== elevationDeg || row.echo_time_ms !== echoTimeMs) {
    return `the row for ${echoTimeMs} ms is of another cell`;
  }
  const wrong = errorColumns(job.leftOut !== undefined).find((column) => {
    const value = row[column];
    if (column === 'quality') return !QUALITIES.some((quality) => quality === value);
    return value === null ? column === 'apparent_range_m' : !isWritable(value);
  });
  return wrong && `${wrong} at ${echoTimeMs} ms is not a usable value`;
}

function faultOfRadial(job: ErrorsJob, elevationDeg: number, { rows, grid, warnings }: Fields): string | undefined {
  if (!Array.isArray(rows) || rows.length !== job.echoTimesMs.length) return 'it has not one row for each echo time';
  if (!Array.isArray(warnings) || warnings.some((text) => typeof text !== 'string')) return 'its warnings are not text';
  const wrong = GRID_KEYS.find((key) => !Number.isFinite(fieldsOf(grid)[key]));
  if (wrong) return `the grid of the propagator plugin "${job.choices.propagator.name}" has no finite ${wrong}`;
  return job.echoTimesMs
    .map((timeMs, index) => faultOfRow(job, fieldsOf(rows[index]), elevationDeg, timeMs))
    .find(Boolean);
}

function faultOfErrors(job: ErrorsJob, { radials }: Fields): string | undefined {
  if (!Array.isArray(radials) || radials.length !== job.elevationsDeg.length)
    return 'it has not rows for each elevation';
  return job.elevationsDeg
    .map((elevationDeg, index) => faultOfRadial(job, elevationDeg, fieldsOf(radials[index])))
    .find(Boolean);
}

export const errorsKind: JobKind<ErrorsJob, ErrorsOutput> = {
  compute: (job, models) => ({ radials: solveAzimuth(job.radial, models, job) }),
  faultOf: faultOfErrors,
};
