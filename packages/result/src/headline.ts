/* The sentences with which the terminal and the report both open: one error, and the radar that it is about. */
import { median } from '@anaprop/core';
import type { ErrorRow } from './columns.ts';
import type { Manifest } from './manifest.ts';
import { acrossBeamM } from './multipath.ts';
import { groundErrorM } from './plain-columns.ts';
import { isDirectPath } from './quality.ts';
import { measuresElevation, reportedHeightM, reportingOf, type Biases } from './reporting.ts';
import type { Result } from './result.ts';

/** One standard deviation of a cell's height error, from not knowing the air. */
export function heightUncertaintyM(row: ErrorRow): number | null {
  return row.elevation_uncertainty_deg == null ? null : acrossBeamM(row, row.elevation_uncertainty_deg);
}

/**
 * The cells at the longest range, and at the lowest elevation that is not mostly blocked or trapped there. Rays that are
 * trapped or reflected count only if there are no others.
 */
function headlineCells(rows: readonly ErrorRow[]): ErrorRow[] {
  const direct = rows.filter((row) => isDirectPath(row.quality));
  const usable = direct.length > 0 ? direct : rows.filter((row) => row.quality !== 'blocked');
  const rangeM = usable.reduce((longestM, row) => Math.max(longestM, row.apparent_range_m), -Infinity);
  const levels = new Map<number, ErrorRow[]>();
  for (const row of usable.filter((row) => row.apparent_range_m === rangeM)) {
    if (!levels.has(row.elevation_deg)) levels.set(row.elevation_deg, []);
    levels.get(row.elevation_deg)!.push(row);
  }
  const mostCells = Math.max(...[...levels.values()].map((level) => level.length));
  const lowestFirst = [...levels].sort(([a], [b]) => a - b).map(([, cells]) => cells);
  return lowestFirst.find((cells) => 2 * cells.length >= mostCells) ?? [];
}

const medianOf = (cells: readonly ErrorRow[], value: (row: ErrorRow) => number | null | undefined) =>
  median(cells.map((row) => value(row) ?? NaN));

/** As in "360 ± 45 m lower". */
function offset(errorM: number, [down, up]: readonly [string, string], uncertaintyM = NaN): string {
  const decimals = uncertaintyM < 1 ? 1 : 0;
  const uncertainty = Number.isNaN(uncertaintyM) ? '' : ` ± ${uncertaintyM.toFixed(decimals)}`;
  return `${Math.abs(errorM).toFixed(decimals)}${uncertainty} m ${errorM <= 0 ? down : up}`;
}

const IN_HEIGHT = ['lower', 'higher'] as const;
const IN_RANGE = ['nearer', 'farther'] as const;

function describeHeight({ scenario, calibration }: Manifest, cells: readonly ErrorRow[], over: string): string {
  const errorM = medianOf(cells, (row) => row.height_error_m);
  const height = `${offset(errorM, IN_HEIGHT, medianOf(cells, heightUncertaintyM))} than the radar reports${over}.`;
  if (scenario.radar.assumed_earth !== undefined) return height;

  const usual = reportingOf({ ...scenario, radar: { ...scenario.radar, assumed_earth: 4 / 3 } }, calibration);
  const usualErrorM = medianOf(
    cells,
    (row) => row.height_m! - reportedHeightM(usual, row.apparent_range_m, row.elevation_deg),
  );
  return `${height} That assumes a radar that makes no allowance for the air. If yours works out heights on a 4/3 earth, as most do, the target is ${offset(usualErrorM, IN_HEIGHT)}: set radar.assumed_earth to 4/3.`;
}

function describeRange(cells: readonly ErrorRow[], over: string): string {
  const errorM = medianOf(cells, (row) => row.slant_range_error_m);
  const uncertaintyM = medianOf(cells, (row) => row.slant_range_uncertainty_m);
  const heightM = medianOf(cells, (row) => row.height_m).toFixed(0);
  const onGround = offset(medianOf(cells, groundErrorM), IN_RANGE);
  return `${offset(errorM, IN_RANGE, uncertaintyM)} than the radar reports${over}. It is ${heightM} m up, so its place on the ground is ${onGround} than that range.`;
}

/** As in "At 150 km and an elevation of 1°, a target is 360 ± 45 m lower than the radar reports", unless all is blocked. */
export function describeHeadline({ manifest, rows }: Result): string | undefined {
  const cells = headlineCells(rows);
  if (!cells[0]) return undefined;
  const { apparent_range_m: rangeM, elevation_deg: elevationDeg } = cells[0];
  const where = `At ${(rangeM / 1000).toFixed(rangeM < 20_000 ? 1 : 0)} km and an elevation of ${elevationDeg}°`;
  const over = cells.length > 1 ? ` (the median of ${cells.length} azimuths)` : '';
  const error = measuresElevation(manifest.scenario)
    ? describeHeight(manifest, cells, over)
    : describeRange(cells, over);
  return `${where}, a target is ${error}`;
}

function describeEarth(trueRadii: number | undefined): string {
  if (trueRadii === undefined) return 'The radar is taken to work out heights on the true earth.';
  const earth = Math.abs(trueRadii - 4 / 3) < 1e-3 ? 'a 4/3 earth' : `an earth of ${trueRadii} times the true radius`;
  return `The radar works out heights on ${trueRadii === 1 ? 'the true earth' : earth}.`;
}

function describeBiases({ elevation_bias_deg, azimuth_bias_deg, range_bias_m, range_gain }: Biases = {}): string[] {
  const biases = [
    elevation_bias_deg && `${elevation_bias_deg.toFixed(3)}° in elevation`,
    azimuth_bias_deg && `${azimuth_bias_deg.toFixed(3)}° in azimuth`,
    range_bias_m && `${range_bias_m.toFixed(1)} m in range`,
    range_gain && `${(1e6 * range_gain).toFixed(0)} parts per million of range`,
  ].filter(Boolean);
  return biases.length > 0 ? [`The errors include its calibrated biases: ${biases.join(', ')}.`] : [];
}

/** What the radar already does, as the scenario declares it or as is assumed. */
export function describeReporting(manifest: Omit<Manifest, 'grid'>): string {
  const { assumed_earth, assumed_n_units, target_height_m } = manifest.scenario.radar;
  return [
    measuresElevation(manifest.scenario) ? describeEarth(assumed_earth) : 'The radar measures no elevation.',
    assumed_n_units === undefined
      ? 'Its ranges are taken to be at the speed of light; if it scales them for the air, set radar.assumed_n_units.'
      : `It scales its ranges for air of N = ${assumed_n_units}.`,
    ...(target_height_m === undefined
      ? []
      : [`These errors are by elevation; anaprop correct puts a plot that has no height at ${target_height_m} m.`]),
    ...describeBiases(manifest.calibration),
  ].join(' ');
}
