import { colourScale, element, extent, lineSample, niceCeiling, patchSample, stepOf } from '@anaprop/figures';
import type { ColourScale, Figure, Frame, Heading } from '@anaprop/figures';
import { azimuthSpans, ringEdges, type AzimuthSpan } from '../scan/cells.ts';
import { boxAround, outlineOf, sectorsOf } from '../scan/plane.ts';
import type { Sweep } from '../scan/sweep.ts';
import { drawPolarGrid, drawSymbol, framed, mapChart, RADAR, wedge } from './map-chart.ts';
import type { Judged, Measure } from './measures.ts';
import { defineTexture, DOUBTS, textureFill, textureLegend } from './quality-marks.ts';
import { COAST, drawCoast, type Survey } from './survey.ts';

/** Wide enough to see and to point at. */
const LONE_WIDTH_DEG = 4;
const NO_VALUE = '#fbeea6';

export const drawnSpans = (azimuthsDeg: readonly number[]) => azimuthSpans(azimuthsDeg, LONE_WIDTH_DEG);

export const drawnEdgesKm = (sweep: Sweep<Judged>) => ringEdges(sweep.groundRangesM.map((rangeM) => rangeM / 1000));

/** A measure over a sweep, as coloured cells about the radar. */
export async function polarMap<Row extends Judged>(
  sweep: Sweep<Row>,
  measure: Measure<Row>,
  { coast = [], ...heading }: Heading & { coast?: Survey['coast'] },
): Promise<Figure & { frame: Frame }> {
  const [spans, edgesKm] = [drawnSpans(sweep.azimuthsDeg), drawnEdgesKm(sweep)];
  const reachKm = edgesKm.at(-1)!;
  const rows = sweep.rows.flat();
  const scale = await divergingScale(rows, measure);
  const doubts = DOUBTS.filter((doubt) => rows.some((row) => row?.quality === doubt));
  const colourOf = (row: Row | undefined) => {
    if (row?.quality === 'blocked') return undefined;
    const value = row ? measure.beam(row) : null;
    return value === null ? NO_VALUE : scale.colours[stepOf(scale, value)];
  };
  const layer = (frame: Frame) => {
    const areas = (fillOf: (row: Row | undefined) => string | undefined) => [
      ...mergeCells(frame, spans, edgesKm, (azimuth, ring) => fillOf(sweep.rows[azimuth]![ring])),
    ];
    const textureOf = (row: Row | undefined) =>
      row && row.quality !== 'clear' ? textureFill(frame, row.quality) : undefined;
    return [
      ...doubts.map((doubt) => defineTexture(frame, doubt)),
      // The stroke hides the hairlines that smoothing leaves between neighbours.
      ...areas(colourOf).map(([fill, d]) => element('path', { d, fill, stroke: fill, 'stroke-width': 0.6 })),
      ...areas(textureOf).map(([fill, d]) => element('path', { d, fill })),
      drawPolarGrid(frame, spans, reachKm),
      drawCoast(frame, coast),
      drawSymbol(frame, [0, 0], RADAR),
    ].join('');
  };
  return mapChart(framed(boxAround(outlineOf(spans, reachKm)), 0.1), {
    ...heading,
    colourBar: scale,
    layer,
    legend: (frame) => [
      RADAR,
      ...(coast.length > 0 ? [{ name: 'Coast', sample: lineSample(COAST) }] : []),
      ...doubts.map((doubt) => textureLegend(frame, doubt)),
      ...(rows.some((row) => colourOf(row) === NO_VALUE)
        ? [{ name: 'No value', sample: patchSample({ fill: NO_VALUE }) }]
        : []),
    ],
  });
}

/** Even about zero. It spans every clear cell, but a few wild ones among the rest may not wash out the map. */
function divergingScale<Row extends Judged>(
  rows: readonly (Row | undefined)[],
  measure: Measure<Row>,
): Promise<ColourScale> {
  const valuesOf = (isWanted: (row: Row) => boolean) =>
    rows.flatMap((row) => (row && isWanted(row) ? (measure.beam(row) ?? []) : []));
  const values = valuesOf((row) => row.quality !== 'blocked');
  const sizes = Float64Array.from(values, Math.abs).sort();
  const largestClear = extent(valuesOf((row) => row.quality === 'clear').map(Math.abs))?.[1] ?? 0;
  const limit = niceCeiling(Math.max(sizes[Math.floor(0.95 * sizes.length)] ?? 0, largestClear, measure.leastLimit));
  const [least, most] = extent(values) ?? [0, 0];
  return colourScale('diverging', {
    label: measure.label,
    domain: [-limit, limit],
    beyond: [least < -limit, most > limit],
  });
}

/** Path data for each fill. Neighbours in a ring that share a fill become one wedge, which keeps a smooth map small. */
function mergeCells(
  frame: Frame,
  spans: readonly AzimuthSpan[],
  edgesKm: readonly number[],
  fillOf: (azimuth: number, ring: number) => string | undefined,
): Map<string, string> {
  const paths = new Map<string, string>();
  for (let ring = 0; ring < edgesKm.length - 1; ring++) {
    const spansByFill = new Map<string, AzimuthSpan[]>();
    for (const [azimuth, span] of spans.entries()) {
      const fill = fillOf(azimuth, ring);
      if (fill === undefined) continue;
      if (!spansByFill.has(fill)) spansByFill.set(fill, []);
      spansByFill.get(fill)!.push(span);
    }
    for (const [fill, alike] of spansByFill) {
      const wedges = sectorsOf(alike).map((sector) => wedge(frame, sector, edgesKm[ring]!, edgesKm[ring + 1]!));
      paths.set(fill, (paths.get(fill) ?? '') + wedges.join(''));
    }
  }
  return paths;
}
