import { apparentRangeM } from '@anaprop/core';
import { isDirectPath, type ErrorRow, type Manifest } from '@anaprop/result';
import type { Errors } from '../error-source.ts';
import { Grid, QUALITY_BITS, type Surroundings } from './grid.ts';
import { Layer } from './layer.ts';
import { clearsSea, standardBounce, type Site } from './sea-bounce.ts';
import { UncertaintyTable } from './uncertainty-table.ts';

const { trapped, reflected, clear } = QUALITY_BITS;

function pair(rangeM: number | null, elevationDeg: number | null): Errors | undefined {
  return rangeM === null || elevationDeg === null ? undefined : { rangeM, elevationDeg };
}

function sum(a: Errors | undefined, b: Errors | undefined, sign = 1): Errors | undefined {
  return a && b && { rangeM: a.rangeM + sign * b.rangeM, elevationDeg: a.elevationDeg + sign * b.elevationDeg };
}

/**
 * A result's errors between its cells. They vary smoothly only among rays that took the same kind of path, so each
 * kind has a layer of its own, and a cubic never mixes them.
 */
export class ErrorTable {
  readonly grid: Grid;
  readonly uncertainty: UncertaintyTable;
  /** True of a result of `run --rays-only`. */
  lacksBeam = false;
  private readonly site: Site;
  private readonly directRay: Layer;
  private readonly beyondStandardBounce: Layer;
  private readonly anyRay: Layer;
  private readonly clearBeamMinusRay: Layer;
  private readonly anyBeam: Layer;

  constructor({ scan, scenario, calibration }: Manifest, rows: Iterable<ErrorRow>) {
    this.site = { antennaHeightM: scenario.radar.height_m, earthRadiusM: scenario.earth_radius_km * 1000 };
    this.grid = new Grid(scan);
    this.uncertainty = new UncertaintyTable(this.grid, calibration?.support ?? undefined);
    this.directRay = new Layer(this.grid, 'cubic');
    this.beyondStandardBounce = new Layer(this.grid, 'cubic');
    this.anyRay = new Layer(this.grid, 'linear');
    this.clearBeamMinusRay = new Layer(this.grid, 'linear');
    this.anyBeam = new Layer(this.grid, 'linear');
    for (const row of rows) this.add(row);
  }

  /** Undefined where every cell around is blocked. */
  ray(around: Surroundings): Errors | undefined {
    if (around.qualities & trapped) return this.anyRay.at(around);
    const direct = this.directRay.at(around);
    if (!(around.qualities & reflected)) return direct;

    const [elevationDeg, rangeM] = [around.elevation.at, around.range.at];
    if (direct && clearsSea(this.site, elevationDeg, rangeM, direct)) return direct;
    return sum(this.beyondStandardBounce.at(around), standardBounce(this.site, elevationDeg, rangeM));
  }

  /** The beam wanders among interference lobes, so only what it shares with the ray is ever taken as smooth. */
  beam(around: Surroundings): Errors | undefined {
    if (around.qualities !== clear) return this.anyBeam.at(around);
    return sum(this.directRay.at(around), this.clearBeamMinusRay.at(around));
  }

  private add(row: ErrorRow): void {
    const cell = this.grid.add(row);
    const ray = pair(row.ray_slant_range_error_m, row.ray_elevation_error_deg);
    const beam = pair(row.slant_range_error_m, row.elevation_error_deg);
    if (row.quality === 'direct') this.lacksBeam = true;
    this.uncertainty.set(cell, row);
    this.anyRay.set(cell, ray);
    this.anyBeam.set(cell, beam);
    if (row.quality === 'clear') this.clearBeamMinusRay.set(cell, sum(beam, ray, -1));
    if (isDirectPath(row.quality)) this.directRay.set(cell, ray);
    if (row.quality === 'reflected') {
      const bounce = standardBounce(this.site, row.elevation_deg, apparentRangeM(row.echo_time_ms));
      this.beyondStandardBounce.set(cell, sum(ray, bounce, -1));
    }
  }
}
