/* series.csv. Its rows wait in the store, and are read back in order when it is written. */
import { formatTime } from '@anaprop/files';
import type { Moment } from '@anaprop/report';
import { ColumnarErrors, errorColumns } from '@anaprop/result';
import type { Scan } from '@anaprop/scenario';
import type { OutputStore } from '../folder/store.ts';
import type { RaysOutput } from '../kinds/rays.ts';
import type { CellHistories } from './histories.ts';

export class ErrorTable {
  /** The key of each time's job at each azimuth, at [time·azimuths + azimuth]. A job that failed has none. */
  readonly #keys: (string | undefined)[];
  #hasSpread = false;

  constructor(
    private readonly scan: Scan,
    mostTimes: number,
  ) {
    this.#keys = Array.from({ length: mostTimes * scan.azimuthsDeg.length });
  }

  get columns() {
    return errorColumns(this.#hasSpread);
  }

  add(time: number, azimuthDeg: number, key: string, hasSpread: boolean): void {
    const { azimuthsDeg } = this.scan;
    this.#keys[time * azimuthsDeg.length + azimuthsDeg.indexOf(azimuthDeg)] = key;
    this.#hasSpread ||= hasSpread;
  }

  /** The text of the table, in pieces. Every row is added to the histories on the way. */
  *text(moments: readonly Moment[], store: OutputStore, histories: CellHistories): Generator<string> {
    const { azimuthsDeg, elevationsDeg, echoTimesMs } = this.scan;
    const errors = new ColumnarErrors(this.columns, elevationsDeg.length * echoTimesMs.length);
    yield `time_utc,${this.columns.join(',')}\n`;
    for (const [time, { timeMs }] of moments.entries()) {
      const opening = `${formatTime(timeMs)},`;
      for (const azimuth of azimuthsDeg.keys()) {
        const key = this.#keys[time * azimuthsDeg.length + azimuth];
        if (key === undefined) {
          histories.appendFailed();
          continue;
        }
        const rows = store.read(key) as RaysOutput | undefined;
        if (!rows) throw new Error('a radial has gone from its store');
        // A time at which too few stations launched has no spread, and those cells are left empty.
        errors.fill(0, rows);
        histories.append(azimuth, errors);
        yield* errors.lines(opening);
      }
    }
  }
}
