import { apparentRangeM } from '@anaprop/core';
import type { ErrorRow, Quality } from '@anaprop/radar';
import type { Result } from '@anaprop/result';
import { ascending, azimuthBracketer, bracketElevation, bracketRange, wrapAzimuth } from './axes.ts';
import type { AzimuthBracket, Bracket } from './axes.ts';
import { Stencil } from './stencil.ts';

/** True minus apparent. */
export interface Errors {
  readonly rangeM: number;
  readonly elevationDeg: number;
}

/** A range error and an elevation error for each cell, or NaN where the cell takes no part. */
export type Layer = Float64Array;

/** The cells around a plot. */
export interface Surroundings {
  readonly azimuth: AzimuthBracket;
  readonly elevation: Bracket;
  readonly range: Bracket;
  /** The union of their `QUALITY_BITS`. */
  readonly qualities: number;
}

export const QUALITY_BITS = { blocked: 1, trapped: 2, reflected: 4, distorted: 8, clear: 16 } satisfies Record<
  Quality,
  number
>;

/** A result's cells, in ascending order on each axis. Each radial starts with a node at the radar, where errors are 0. */
export class Grid {
  private readonly azimuthsDeg: Float64Array;
  private readonly elevationsDeg: Float64Array;
  private readonly rangesM: Float64Array;
  /** 0 for a cell that the result lacks. */
  private readonly qualities: Uint8Array;
  private readonly bracketAzimuth: ReturnType<typeof azimuthBracketer>;
  private readonly acrossElevation: Stencil;
  private readonly alongRange: Stencil;

  constructor({ manifest: { scan }, rows }: Result) {
    this.azimuthsDeg = ascending(scan.azimuth_deg.map(wrapAzimuth));
    this.elevationsDeg = ascending(scan.elevation_deg);
    this.rangesM = ascending([0, ...scan.echo_time_ms.map(apparentRangeM)]);
    this.bracketAzimuth = azimuthBracketer(this.azimuthsDeg);
    this.acrossElevation = new Stencil(this.elevationsDeg);
    this.alongRange = new Stencil(this.rangesM);
    this.qualities = new Uint8Array(this.radialStart(this.azimuthsDeg.length, 0));
    for (const row of rows) this.qualities[this.cellOf(row)] = QUALITY_BITS[row.quality];
  }

  layer(rows: readonly ErrorRow[], errorsOf: (row: ErrorRow) => Errors | undefined): Layer {
    const layer = new Float64Array(2 * this.qualities.length).fill(NaN);
    for (const row of rows) {
      const errors = errorsOf(row);
      if (!errors) continue;
      const cell = this.cellOf(row);
      layer[2 * cell] = errors.rangeM;
      layer[2 * cell + 1] = errors.elevationDeg;
    }
    for (let cell = 0; cell < this.qualities.length; cell += this.rangesM.length) layer.fill(0, 2 * cell, 2 * cell + 2);
    return layer;
  }

  /** Undefined beyond the table, and beside a radial that it lacks. */
  around(azimuthDeg: number, elevationDeg: number, rangeM: number): Surroundings | undefined {
    const azimuth = this.bracketAzimuth(azimuthDeg);
    const elevation = bracketElevation(this.elevationsDeg, elevationDeg);
    const range = bracketRange(this.rangesM, rangeM);
    if (!azimuth || !elevation || !range) return undefined;
    let qualities = 0;
    for (let corner = 0; corner < 4; corner++) {
      const start = this.radialStart(
        corner & 1 ? azimuth.high : azimuth.low,
        corner & 2 ? elevation.high : elevation.low,
      );
      const far = this.qualities[start + range.high]!;
      if (far === 0) return undefined;
      qualities |= far | this.qualities[start + range.low]!;
    }
    return { azimuth, elevation, range, qualities };
  }

  /** A layer's errors at a plot: linear in azimuth, and through up to `maxNodes` nodes in elevation and in range. */
  interpolate(layer: Layer, around: Surroundings, maxNodes: number): Errors | undefined {
    const { low, high, fraction } = around.azimuth;
    const before = this.interpolateInPlane(layer, low, around, maxNodes);
    const after = high === low ? undefined : this.interpolateInPlane(layer, high, around, maxNodes);
    if (!before || !after) return before ?? after;
    return {
      rangeM: before.rangeM + fraction * (after.rangeM - before.rangeM),
      elevationDeg: before.elevationDeg + fraction * (after.elevationDeg - before.elevationDeg),
    };
  }

  private interpolateInPlane(
    layer: Layer,
    azimuth: number,
    around: Surroundings,
    maxNodes: number,
  ): Errors | undefined {
    const { acrossElevation, alongRange } = this;
    const { elevation, range } = around;
    const hasCell = (cell: number) => !Number.isNaN(layer[2 * cell]);
    const hasRadial = (node: number) => {
      const start = this.radialStart(azimuth, node);
      return hasCell(start + range.high) || (range.low > 0 && hasCell(start + range.low));
    };
    if (!hasRadial(elevation.low) && !hasRadial(elevation.high)) return undefined;

    let rangeM = 0;
    let elevationDeg = 0;
    let start = 0;
    const hasNode = (node: number) => hasCell(start + node);
    acrossElevation.fit(elevation, maxNodes, hasRadial);
    for (let radial = acrossElevation.first; radial <= acrossElevation.last; radial++) {
      start = this.radialStart(azimuth, radial);
      alongRange.fit(range, maxNodes, hasNode);
      for (let node = alongRange.first; node <= alongRange.last; node++) {
        const weight =
          acrossElevation.weights[radial - acrossElevation.first]! * alongRange.weights[node - alongRange.first]!;
        rangeM += weight * layer[2 * (start + node)]!;
        elevationDeg += weight * layer[2 * (start + node) + 1]!;
      }
    }
    return { rangeM, elevationDeg };
  }

  private radialStart(azimuth: number, elevation: number): number {
    return (azimuth * this.elevationsDeg.length + elevation) * this.rangesM.length;
  }

  private cellOf(row: ErrorRow): number {
    const azimuth = this.azimuthsDeg.indexOf(wrapAzimuth(row.azimuth_deg));
    const elevation = this.elevationsDeg.indexOf(row.elevation_deg);
    return this.radialStart(azimuth, elevation) + this.rangesM.indexOf(apparentRangeM(row.echo_time_ms));
  }
}
