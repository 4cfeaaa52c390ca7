/*
 * Every cell's errors at every time, in a scratch file. They arrive time by time, and exact percentiles need them cell by
 * cell, so they are read back a block of cells at a time.
 */
import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import { isDirectPath, QUALITIES, SERIES_QUANTITIES } from '@anaprop/result';
import type { CellHistory, ColumnarErrors, ErrorColumn, SeriesCell } from '@anaprop/result';
import type { Scan } from '@anaprop/scenario';

const QUANTITIES = SERIES_QUANTITIES.length;
const CELL_BYTES = QUANTITIES * Float64Array.BYTES_PER_ELEMENT;
const BLOCK_BYTES = 16e6;

/** Cells are counted in the order of a run's rows. It must be closed. */
export class CellHistories {
  /** A cell whose every job failed is missing. */
  readonly cells: (SeriesCell | undefined)[];
  /** For each cell, how many times its ray had met nothing, and how many times it had not met land. */
  readonly #direct: Uint32Array;
  readonly #unblocked: Uint32Array;
  readonly #cellsPerAzimuth: number;
  readonly #file: number;

  constructor(
    path: string,
    { azimuthsDeg, elevationsDeg, echoTimesMs }: Scan,
    private readonly times: number,
  ) {
    this.#cellsPerAzimuth = elevationsDeg.length * echoTimesMs.length;
    this.cells = Array.from({ length: azimuthsDeg.length * this.#cellsPerAzimuth });
    this.#direct = new Uint32Array(this.cells.length);
    this.#unblocked = new Uint32Array(this.cells.length);
    this.#file = openSync(path, 'wx+');
  }

  /** Takes each time's azimuths in order, each with the rows of all its cells. */
  append(azimuth: number, errors: ColumnarErrors): void {
    const values = this.#emptyAzimuth();
    for (let index = 0; index < this.#cellsPerAzimuth; index++) {
      const cell = azimuth * this.#cellsPerAzimuth + index;
      const numberOf = (column: ErrorColumn) => errors.valuesOf(column)[index]!;
      this.cells[cell] ??= {
        azimuth_deg: numberOf('azimuth_deg'),
        elevation_deg: numberOf('elevation_deg'),
        echo_time_ms: numberOf('echo_time_ms'),
        apparent_range_m: numberOf('apparent_range_m'),
      };
      const quality = QUALITIES[numberOf('quality')]!;
      if (quality === 'blocked') continue;
      this.#unblocked[cell]!++;
      if (isDirectPath(quality)) this.#direct[cell]!++;
      values.set(SERIES_QUANTITIES.map(numberOf), index * QUANTITIES);
    }
    writeFileSync(this.#file, values);
  }

  /** Takes the place of an azimuth whose job failed. */
  appendFailed(): void {
    writeFileSync(this.#file, this.#emptyAzimuth());
  }

  #emptyAzimuth(): Float64Array {
    return new Float64Array(this.#cellsPerAzimuth * QUANTITIES).fill(NaN);
  }

  /**
   * The cell that says most: the farthest, then the lowest, of those whose ray mostly meets nothing. Failing that, any
   * that land does not always block.
   */
  headlineCell(): SeriesCell | undefined {
    const usable = (counts: Uint32Array, least: number) =>
      this.cells.flatMap((cell, index) => (cell && counts[index]! >= least ? [{ cell, count: counts[index]! }] : []));
    const direct = usable(this.#direct, this.times / 2);
    const candidates = direct.length > 0 ? direct : usable(this.#unblocked, 1);
    return candidates.sort(
      (a, b) =>
        b.cell.echo_time_ms - a.cell.echo_time_ms || a.cell.elevation_deg - b.cell.elevation_deg || b.count - a.count,
    )[0]?.cell;
  }

  *read(): Generator<[SeriesCell, CellHistory]> {
    const { cells, times } = this;
    const most = Math.min(Math.ceil(BLOCK_BYTES / (times * CELL_BYTES)), cells.length);
    const block = new Float64Array(times * most * QUANTITIES);
    for (let first = 0; first < cells.length; first += most) {
      const count = Math.min(most, cells.length - first);
      for (let time = 0; time < times; time++) {
        const position = (time * cells.length + first) * CELL_BYTES;
        readSync(this.#file, block, time * count * CELL_BYTES, count * CELL_BYTES, position);
      }
      for (const [index, cell] of cells.slice(first, first + count).entries()) {
        if (!cell) continue;
        const history = SERIES_QUANTITIES.map((name, quantity) => [
          name,
          new Float64Array(times).map((_, time) => block[(time * count + index) * QUANTITIES + quantity]!),
        ]);
        yield [cell, Object.fromEntries(history) as CellHistory];
      }
    }
  }

  close(): void {
    closeSync(this.#file);
  }
}
