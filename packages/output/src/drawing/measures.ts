import type { ErrorRow, Quality } from '@anaprop/radar';
import type { Cell } from '../scan/sweep.ts';

/** A row whose values can be drawn. */
export type Judged = Cell & { readonly quality: Quality };

/** A signed quantity of a row, and how to show it. */
export interface Measure<Row> {
  /** Starts the name of the figure's file. */
  readonly name: string;
  readonly title: string;
  /** With its unit. */
  readonly label: string;
  /** What the sign means. */
  readonly sense: string;
  /** The scale goes at least this far from zero, so that rounding does not look like a result. */
  readonly leastLimit: number;
  readonly beam: (row: Row) => number | null;
  readonly ray?: (row: Row) => number | null;
}

/** Heo et al., Fig. 11 and Fig. 9. */
export const ERROR_MEASURES: readonly Measure<ErrorRow>[] = [
  {
    name: 'slant-range-error',
    title: 'Slant range error',
    label: 'Slant range error (m)',
    sense: 'True minus apparent: negative is nearer than the radar reports.',
    leastLimit: 0.1,
    beam: (row) => row.slant_range_error_m,
    ray: (row) => row.ray_slant_range_error_m,
  },
  {
    name: 'elevation-error',
    title: 'Elevation error',
    label: 'Elevation error (°)',
    sense: 'True minus apparent: negative is lower than the radar reports.',
    leastLimit: 0.002,
    beam: (row) => row.elevation_error_deg,
    ray: (row) => row.ray_elevation_error_deg,
  },
  {
    name: 'beam-minus-boresight',
    title: 'Beam minus boresight',
    label: 'Height error (m)',
    sense: 'The height error: negative is below the boresight.',
    leastLimit: 2,
    beam: (row) => row.height_error_m,
  },
];
