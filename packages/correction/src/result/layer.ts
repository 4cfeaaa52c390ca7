import type { Errors } from '../error-source.ts';
import type { Grid, Surroundings } from './grid.ts';
import { Stencil } from './stencil.ts';

const everyNode = () => true;

/** Errors at some of a grid's cells, and between them: linear in azimuth, and of a given order on the other axes. */
export class Layer {
  /** The two errors of each cell, or NaN where the cell takes no part. */
  private readonly values: Float64Array;
  private readonly acrossElevation: Stencil;
  private readonly alongRange: Stencil;

  constructor(
    private readonly grid: Grid,
    order: 'linear' | 'cubic',
  ) {
    this.values = new Float64Array(2 * grid.cellCount).fill(NaN);
    for (let atRadar = 0; atRadar < grid.cellCount; atRadar += grid.rangesM.length) {
      this.set(atRadar, { rangeM: 0, elevationDeg: 0 });
    }
    this.acrossElevation = new Stencil(grid.elevationsDeg, order);
    this.alongRange = new Stencil(grid.rangesM, order);
  }

  set(cell: number, errors: Errors | undefined): void {
    this.values[2 * cell] = errors?.rangeM ?? NaN;
    this.values[2 * cell + 1] = errors?.elevationDeg ?? NaN;
  }

  /** Undefined where none of the cells around takes part. */
  at(around: Surroundings): Errors | undefined {
    return this.amongAllCells(around) ?? this.amongSomeCells(around);
  }

  /** The usual case, with one stencil for every radial. It fails if it meets a cell that takes no part. */
  private amongAllCells({ azimuth, elevation, range }: Surroundings): Errors | undefined {
    const { acrossElevation, alongRange, grid } = this;
    acrossElevation.fit(elevation, everyNode);
    alongRange.fit(range, everyNode);
    const total = { rangeM: 0, elevationDeg: 0 };
    for (let radial = acrossElevation.first; radial <= acrossElevation.last; radial++) {
      const weight = acrossElevation.weightOf(radial);
      this.addRadial(total, grid.radialStart(azimuth.low, radial), weight * (1 - azimuth.fraction));
      this.addRadial(total, grid.radialStart(azimuth.high, radial), weight * azimuth.fraction);
    }
    return Number.isNaN(total.rangeM) ? undefined : total;
  }

  private amongSomeCells(around: Surroundings): Errors | undefined {
    const { low, high, fraction } = around.azimuth;
    const before = this.inPlane(low, around);
    const after = high === low ? undefined : this.inPlane(high, around);
    if (!before || !after) return before ?? after;
    return {
      rangeM: before.rangeM + fraction * (after.rangeM - before.rangeM),
      elevationDeg: before.elevationDeg + fraction * (after.elevationDeg - before.elevationDeg),
    };
  }

  private inPlane(azimuth: number, { elevation, range }: Surroundings): Errors | undefined {
    const { acrossElevation, alongRange, grid } = this;
    const hasRadial = (radial: number) => {
      const start = grid.radialStart(azimuth, radial);
      return this.has(start + range.high) || (range.low > 0 && this.has(start + range.low));
    };
    if (!hasRadial(elevation.low) && !hasRadial(elevation.high)) return undefined;

    const total = { rangeM: 0, elevationDeg: 0 };
    acrossElevation.fit(elevation, hasRadial);
    for (let radial = acrossElevation.first; radial <= acrossElevation.last; radial++) {
      const start = grid.radialStart(azimuth, radial);
      alongRange.fit(range, (node) => this.has(start + node));
      this.addRadial(total, start, acrossElevation.weightOf(radial));
    }
    return total;
  }

  private addRadial(total: { rangeM: number; elevationDeg: number }, start: number, share: number): void {
    const { alongRange, values } = this;
    for (let node = alongRange.first; node <= alongRange.last; node++) {
      const weight = share * alongRange.weightOf(node);
      total.rangeM += weight * values[2 * (start + node)]!;
      total.elevationDeg += weight * values[2 * (start + node) + 1]!;
    }
  }

  private has(cell: number): boolean {
    return !Number.isNaN(this.values[2 * cell]);
  }
}
