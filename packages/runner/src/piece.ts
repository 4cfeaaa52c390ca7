import { QUALITIES } from '@anaprop/radar';
import { errorColumns, type GridExtremes } from '@anaprop/result';
import type { ErrorsJob, Job, Outcome, PictureJob, Piece } from './job.ts';

type Fields = Partial<Record<string, unknown>>;

/** How the manifest gathers each figure of the radials' grids. */
const EXTREMES: Record<keyof GridExtremes, (a: number, b: number) => number> = {
  steps: Math.max,
  shortest_step_m: Math.min,
  longest_step_m: Math.max,
  height_points: Math.max,
  finest_spacing_m: Math.min,
  top_m: Math.max,
};
const GRID_KEYS = Object.keys(EXTREMES) as (keyof GridExtremes)[];

/** Takes one grid or more. */
export function gridExtremes(grids: readonly GridExtremes[]): GridExtremes {
  const extremeOf = (key: keyof GridExtremes) => grids.map((grid) => grid[key]).reduce((a, b) => EXTREMES[key](a, b));
  const entries = GRID_KEYS.map((key) => [key, Number(extremeOf(key).toPrecision(7))]);
  return Object.fromEntries(entries) as GridExtremes;
}

export const fieldsOf = (value: unknown): Fields => (typeof value === 'object' && value !== null ? value : {});

function faultOfRow(job: ErrorsJob, row: Fields, echoTimeMs: number): string | undefined {
  const { azimuthDeg, elevationDeg } = job.radial;
  if (row.azimuth_deg !== azimuthDeg || row.elevation_deg !== elevationDeg || row.echo_time_ms !== echoTimeMs) {
    return `the row for ${echoTimeMs} ms is of another cell`;
  }
  const wrong = errorColumns(job.leftOut !== undefined).find((column) => {
    const value = row[column];
    if (column === 'quality') return !QUALITIES.some((quality) => quality === value);
    // Beyond 1e21 a number is no longer written in decimals.
    return value === null ? column === 'apparent_range_m' : !(typeof value === 'number' && Math.abs(value) < 1e21);
  });
  return wrong && `${wrong} at ${echoTimeMs} ms is not a usable value`;
}

function faultOfErrors(job: ErrorsJob, { rows, grid, warnings }: Fields): string | undefined {
  if (!Array.isArray(rows) || rows.length !== job.echoTimesMs.length) return 'it has not one row for each echo time';
  if (!Array.isArray(warnings) || warnings.some((text) => typeof text !== 'string')) return 'its warnings are not text';
  const wrong = GRID_KEYS.find((key) => !Number.isFinite(fieldsOf(grid)[key]));
  if (wrong) return `the grid of the propagator plugin "${job.choices.propagator.name}" has no finite ${wrong}`;
  return job.echoTimesMs.map((timeMs, index) => faultOfRow(job, fieldsOf(rows[index]), timeMs)).find(Boolean);
}

function faultOfPicture({ radial, frame }: PictureJob, picture: Fields): string | undefined {
  const { columns, rows } = frame;
  const holds = (key: string, length: number) => picture[key] instanceof Float32Array && picture[key].length === length;
  const isSound =
    picture.azimuthDeg === radial.azimuthDeg &&
    picture.elevationDeg === radial.elevationDeg &&
    picture.columns === columns &&
    picture.rows === rows &&
    ['reachM', 'bottomM', 'topM'].every((key) => Number.isFinite(picture[key])) &&
    ['boresightM', 'rayM', 'beamM'].every((key) => holds(key, columns)) &&
    holds('lossDb', columns * rows);
  return isSound ? undefined : 'it is not the picture that was asked for';
}

/** A failure, unless the piece has the shape that its job calls for, with every number finite or null. */
export function outcomeOf(job: Job, piece: unknown): Outcome {
  const fault = job.kind === 'errors' ? faultOfErrors(job, fieldsOf(piece)) : faultOfPicture(job, fieldsOf(piece));
  return fault ? { failure: `Its result is not valid: ${fault}.` } : { piece: piece as Piece };
}
