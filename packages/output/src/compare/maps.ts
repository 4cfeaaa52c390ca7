import { join } from 'node:path';
import { saveFigure } from '@anaprop/figures';
import type { Measure } from '../drawing/measures.ts';
import { sweepFigure } from '../drawing/sweep-figure.ts';
import { elevationTag } from '../output-file.ts';
import { scanToDraw } from '../scan/selection.ts';
import { sweepsOf } from '../scan/sweep.ts';
import { describeThinning, shorten } from '../words.ts';
import type { Comparison, DifferenceRow } from './comparison.ts';

const MEASURES: readonly Omit<Measure<DifferenceRow>, 'sense'>[] = [
  {
    name: 'slant-range-error-difference',
    title: 'Change in slant range error',
    label: 'B minus A (m)',
    leastLimit: 0.02,
    beam: (row) => row.slant_range_error_difference_m,
    ray: (row) => row.ray_slant_range_error_difference_m,
  },
  {
    name: 'elevation-error-difference',
    title: 'Change in elevation error',
    label: 'B minus A (°)',
    leastLimit: 0.0005,
    beam: (row) => row.elevation_error_difference_deg,
    ray: (row) => row.ray_elevation_error_difference_deg,
  },
  {
    name: 'height-error-difference',
    title: 'Change in height error',
    label: 'B minus A (m)',
    leastLimit: 1,
    beam: (row) => row.height_error_difference_m,
  },
];

/** Writes the maps of each elevation as PNG and SVG. `names` are what the reader calls A and B. */
export async function plotComparison(
  directory: string,
  comparison: Comparison,
  names: readonly [string, string],
): Promise<void> {
  const scan = scanToDraw(comparison.scan);
  const sense = `A is ${shorten(names[0], 40)} and B is ${shorten(names[1], 40)}. Marks show the worse quality.`;
  const note = describeThinning(scan, comparison.scan, ['elevationsDeg', 'azimuthsDeg', 'echoTimesMs']);
  for (const sweep of sweepsOf(comparison.rows, scan, comparison.manifests[0])) {
    const saved = MEASURES.map(async (measure) => {
      const figure = await sweepFigure(sweep, { ...measure, sense }, { note });
      const path = join(directory, `${measure.name}_${elevationTag(sweep.elevationDeg)}`);
      await saveFigure(`${path}.svg`, figure);
      await saveFigure(`${path}.png`, figure);
    });
    await Promise.all(saved);
  }
}
