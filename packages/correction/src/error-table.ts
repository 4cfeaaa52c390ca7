import { apparentRangeM } from '@anaprop/core';
import type { ErrorRow } from '@anaprop/radar';
import type { Result } from '@anaprop/result';
import { Grid, QUALITY_BITS, type Errors, type Layer, type Surroundings } from './grid.ts';
import { clearsSea, standardBounce, type Site } from './sea-bounce.ts';
import { CUBIC, LINEAR } from './stencil.ts';

const { trapped, reflected, distorted, clear } = QUALITY_BITS;

function pair(rangeM: number | null, elevationDeg: number | null): Errors | undefined {
  return rangeM === null || elevationDeg === null ? undefined : { rangeM, elevationDeg };
}

function sum(a: Errors | undefined, b: Errors | undefined, sign = 1): Errors | undefined {
  return a && b && { rangeM: a.rangeM + sign * b.rangeM, elevationDeg: a.elevationDeg + sign * b.elevationDeg };
}

const rayOf = (row: ErrorRow) => pair(row.ray_slant_range_error_m, row.ray_elevation_error_deg);
const beamOf = (row: ErrorRow) => pair(row.slant_range_error_m, row.elevation_error_deg);

/**
 * A result's errors between its cells. They vary smoothly only among rays that took the same kind of path, so each
 * kind has a layer of its own, and a cubic never mixes them.
 */
export class ErrorTable {
  readonly grid: Grid;
  private readonly site: Site;
  private readonly layers: Record<'directRay' | 'beyondStandardBounce' | 'anyRay' | 'beamMinusRay' | 'anyBeam', Layer>;

  constructor(result: Result) {
    const { scenario } = result.manifest;
    const site = { antennaHeightM: scenario.radar.height_m, earthRadiusM: scenario.earth_radius_km * 1000 };
    const grid = new Grid(result);
    const layerOf = (qualities: number, errorsOf: (row: ErrorRow) => Errors | undefined) =>
      grid.layer(result.rows, (row) => (QUALITY_BITS[row.quality] & qualities ? errorsOf(row) : undefined));
    const bounceOf = (row: ErrorRow) => standardBounce(site, row.elevation_deg, apparentRangeM(row.echo_time_ms));
    this.site = site;
    this.grid = grid;
    this.layers = {
      directRay: layerOf(clear | distorted, rayOf),
      beyondStandardBounce: layerOf(reflected, (row) => sum(rayOf(row), bounceOf(row), -1)),
      anyRay: grid.layer(result.rows, rayOf),
      beamMinusRay: layerOf(clear, (row) => sum(beamOf(row), rayOf(row), -1)),
      anyBeam: grid.layer(result.rows, beamOf),
    };
  }

  /** Undefined where every cell around is blocked. */
  ray(around: Surroundings): Errors | undefined {
    const { grid, layers, site } = this;
    if (around.qualities & trapped) return grid.interpolate(layers.anyRay, around, LINEAR);
    const direct = grid.interpolate(layers.directRay, around, CUBIC);
    if (!(around.qualities & reflected)) return direct;

    const [elevationDeg, rangeM] = [around.elevation.at, around.range.at];
    if (direct && clearsSea(site, elevationDeg, rangeM, direct)) return direct;
    return sum(
      grid.interpolate(layers.beyondStandardBounce, around, CUBIC),
      standardBounce(site, elevationDeg, rangeM),
    );
  }

  /** The beam wanders among interference lobes, so only the part that it shares with the ray is ever taken as smooth. */
  beam(around: Surroundings): Errors | undefined {
    const { grid, layers } = this;
    if (around.qualities !== clear) return grid.interpolate(layers.anyBeam, around, LINEAR);
    return sum(this.ray(around), grid.interpolate(layers.beamMinusRay, around, LINEAR));
  }
}
