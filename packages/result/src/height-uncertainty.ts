/* What the uncertainty of the air means for heights. The terminal and the report both open with it. */
import type { ErrorRow } from './columns.ts';
import { acrossBeamM, median } from './multipath.ts';
import { isDirectPath } from './quality.ts';

/** One standard deviation of a cell's height error, from not knowing the air. */
export function heightUncertaintyM(row: ErrorRow): number | null {
  return row.elevation_uncertainty_deg == null ? null : acrossBeamM(row, row.elevation_uncertainty_deg);
}

/** The one figure that a summary starts with. Both heights are medians over the azimuths. */
export interface Headline {
  readonly elevationDeg: number;
  readonly rangeM: number;
  readonly errorM: number;
  readonly uncertaintyM: number;
  /** How many azimuths it stands for. */
  readonly cells: number;
}

/**
 * The height error at the longest range, and at the lowest elevation that is not mostly blocked or trapped there. Rays
 * that are trapped or reflected count only if there are no others. Undefined if no row has an uncertainty.
 */
export function headlineOf(rows: readonly ErrorRow[]): Headline | undefined {
  const known = rows.filter((row) => row.elevation_uncertainty_deg != null && row.ray_height_error_m != null);
  const direct = known.filter((row) => isDirectPath(row.quality));
  const usable = direct.length > 0 ? direct : known;
  if (usable.length === 0) return undefined;

  const rangeM = usable.reduce((longestM, row) => Math.max(longestM, row.apparent_range_m), 0);
  const levels = new Map<number, ErrorRow[]>();
  for (const row of usable.filter((row) => row.apparent_range_m === rangeM)) {
    if (!levels.has(row.elevation_deg)) levels.set(row.elevation_deg, []);
    levels.get(row.elevation_deg)!.push(row);
  }
  const mostCells = Math.max(...[...levels.values()].map((level) => level.length));
  const [elevationDeg, level] = [...levels]
    .sort(([a], [b]) => a - b)
    .find(([, cells]) => 2 * cells.length >= mostCells)!;
  return {
    elevationDeg,
    rangeM,
    errorM: median(level.map((row) => row.ray_height_error_m!)),
    uncertaintyM: median(level.map((row) => heightUncertaintyM(row)!)),
    cells: level.length,
  };
}

/** As in "At 150 km and an elevation of 1°, a target is 360 ± 45 m lower than the radar reports." */
export function describeHeadline({ elevationDeg, rangeM, errorM, uncertaintyM, cells }: Headline): string {
  const decimals = uncertaintyM < 1 ? 1 : 0;
  const where = `At ${(rangeM / 1000).toFixed(rangeM < 20_000 ? 1 : 0)} km and an elevation of ${elevationDeg}°`;
  const height = `${Math.abs(errorM).toFixed(decimals)} ± ${uncertaintyM.toFixed(decimals)} m`;
  const over = cells > 1 ? ` (the median of ${cells} azimuths)` : '';
  return `${where}, a target is ${height} ${errorM <= 0 ? 'lower' : 'higher'} than the radar reports${over}.`;
}
