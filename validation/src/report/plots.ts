import { arrangeFigures, extent, INK, lineFigure, SERIES_COLOURS, type Figure, type Series } from '@anaprop/figures';
import type { LossPicture } from '@anaprop/radar';
import type { Curve, Point } from '../checks/check.ts';
import { differenceOf, type Judgement } from '../judge.ts';
import { QUANTITIES } from '../quantities.ts';
import { toleranceText } from './words.ts';

const WIDTH = 560;
const PRODUCT_COLOUR = SERIES_COLOURS[1];
const UNJUDGED_COLOUR = '#a7afba';
/** With more points than this, a curve is drawn as a line. */
const MOST_MARKERS = 40;
/** How far a plot in decibels goes beyond the values that were judged. Nulls and shadows would flatten the rest. */
const MARGIN_DB = 12;

/** The product over the reference, and their difference below against the tolerance. */
export async function comparisonFigure(judgement: Judgement, { name, points }: Curve): Promise<Figure> {
  const { label, unit } = QUANTITIES[judgement.quantity];
  const sparse = points.length <= MOST_MARKERS;
  const x = points.map((point) => point.x);
  const shared = { width: WIDTH, x: { label: judgement.axis } };

  const values = await lineFigure({
    ...shared,
    title: name ? `${label}: ${name}` : label,
    frameHeight: 190,
    y: { label: `${label} (${unit})`, domain: unit === 'dB' ? decibelDomain(points) : undefined },
    series: [
      {
        name: 'Reference',
        x,
        y: points.map((point) => point.reference),
        colour: INK,
        style: sparse ? 'rings' : 'line',
      },
      {
        name: 'Anaprop',
        x,
        y: points.map((point) => point.product),
        colour: PRODUCT_COLOUR,
        style: sparse ? 'dots' : 'dashed',
      },
    ],
  });

  const differences = (judged: boolean): Series => ({
    x,
    y: points.map((point) => (point.judged === judged ? differenceOf(point) : null)),
    style: sparse ? 'dots' : 'line',
  });
  const [judged, unjudged] = [differences(true), differences(false)];
  const shown = extent(judged.y) ?? extent(unjudged.y) ?? [0];
  const reach = 1.25 * Math.max(judgement.tolerance, ...shown.map(Math.abs)) || 1;
  const difference = await lineFigure({
    ...shared,
    title: '',
    frameHeight: 110,
    y: { label: `Difference (${unit})`, domain: [-reach, reach] },
    bands: [
      {
        name: `Tolerance: ${toleranceText(judgement)} ${judgement.statistic}`,
        y: [-judgement.tolerance, judgement.tolerance],
      },
    ],
    series: [
      ...(extent(unjudged.y) ? [{ ...unjudged, name: 'Not judged', colour: UNJUDGED_COLOUR }] : []),
      { ...judged, name: 'Anaprop − reference', colour: PRODUCT_COLOUR },
    ],
  });
  return arrangeFigures([values, difference]);
}

function decibelDomain(points: readonly Point[]): [number, number] | undefined {
  const span = (some: readonly Point[]) => extent(some.flatMap((point) => [point.product, point.reference]));
  const [all, judged] = [span(points), span(points.filter((point) => point.judged))];
  if (!all || !judged) return undefined;
  const [low, high] = [Math.max(all[0], judged[0] - MARGIN_DB), Math.min(all[1], judged[1] + MARGIN_DB)];
  const room = Math.max(0.06 * (high - low), 0.5);
  return [low - room, high + room];
}

/** How far each beam and its ray lie above the boresight, as in Fig. 8 of Heo et al. 2023. */
export function departureFigure(pictures: readonly { name: string; field: LossPicture }[]): Promise<Figure> {
  const series = pictures.flatMap(({ name, field }, index): Series[] => {
    const x = Array.from(field.boresightM, (_, column) => ((column + 1) * field.reachM) / field.columns / 1000);
    const above = (heightsM: Float32Array) => heightsM.map((heightM, column) => heightM - field.boresightM[column]!);
    return [
      { name, x, y: above(field.beamM), colour: SERIES_COLOURS[index % SERIES_COLOURS.length] },
      {
        name: index === pictures.length - 1 ? 'Rays' : undefined,
        x,
        y: above(field.rayM),
        colour: INK,
        style: 'dashed',
      },
    ];
  });
  return lineFigure({
    title: 'The tracked beam and the ray, against the boresight',
    width: 920,
    x: { label: 'Range along the ground (km)' },
    y: { label: 'Height above the boresight (m)' },
    series,
  });
}
