/* A run's cells laid out along the scan's three axes, whatever the order in which the scan lists them. */
import type { ColumnarErrors, ErrorColumn } from '@anaprop/result';
import { positionsOf } from '../scan/sweep.ts';

export interface Axis {
  readonly name: 'azimuth_deg' | 'elevation_deg' | 'echo_time_ms';
  readonly values: readonly number[];
}

export class Cube {
  readonly size: number;
  /** The cells that have a row, and the place of each in the cube. */
  readonly #cells: Int32Array;
  readonly #places: Int32Array;

  /** @param axes The last varies fastest. */
  constructor(
    private readonly errors: ColumnarErrors,
    axes: readonly Axis[],
  ) {
    const cells = Int32Array.from(errors.filledCells());
    const places = new Int32Array(cells.length);
    for (const { name, values } of axes) {
      const [positions, ofCells] = [positionsOf(values), errors.valuesOf(name)];
      for (let index = 0; index < cells.length; index++)
        places[index] = places[index]! * values.length + positions.get(ofCells[cells[index]!]!)!;
    }
    this.size = axes.reduce((product, { values }) => product * values.length, 1);
    this.#cells = cells;
    this.#places = places;
  }

  /** Writes a column's value at each place, or `missing` where it has none. A quality is its index in `QUALITIES`. */
  arrange(column: ErrorColumn, missing: number, cube: Float64Array): Float64Array {
    const [cells, places, values] = [this.#cells, this.#places, this.errors.valuesOf(column)];
    cube.fill(missing);
    for (let index = 0; index < cells.length; index++) {
      const value = values[cells[index]!]!;
      if (!Number.isNaN(value)) cube[places[index]!] = value;
    }
    return cube;
  }
}
