import type { LossPicture } from '@anaprop/radar';
import { ColumnarErrors, errorColumns, packRows, type GridExtremes, type RadialFailure } from '@anaprop/result';
import type { Scenario } from '@anaprop/scenario';
import type { Finished } from './compute.ts';
import { hasSpread } from './jobs.ts';
import { gridExtremes, type ErrorsOutput } from './kinds/errors.ts';
import { nameOfRadial } from './kinds/kind.ts';
import type { PictureOutput } from './kinds/picture.ts';
import type { RaysOutput } from './kinds/rays.ts';
import { distinctWarnings, failureOf } from './manifest.ts';

/** What is kept of one radial. */
interface Entry {
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
  /** The number of its first cell in the scan. */
  readonly firstCell: number;
  grid?: GridExtremes;
  warnings?: readonly string[];
  reused?: boolean;
  failure?: string;
  picture?: LossPicture;
  pictureFailure?: string;
}

/**
 * Collects the jobs of `run` as they finish, in any order, and gives their rows and pictures in the order of the scan.
 */
export class ResultCollector {
  readonly errors: ColumnarErrors;
  readonly #entries = new Map<string, Entry>();

  constructor(scenario: Scenario) {
    const { azimuthsDeg, elevationsDeg, echoTimesMs } = scenario.scan;
    let firstCell = 0;
    for (const azimuthDeg of azimuthsDeg) {
      for (const elevationDeg of elevationsDeg) {
        this.#entries.set(nameOfRadial(azimuthDeg, elevationDeg), { azimuthDeg, elevationDeg, firstCell });
        firstCell += echoTimesMs.length;
      }
    }
    this.errors = new ColumnarErrors(errorColumns(hasSpread(scenario)), firstCell);
  }

  add(finished: Finished): void {
    const { job } = finished;
    for (const [index, elevationDeg] of job.elevationsDeg.entries()) {
      const entry = this.#entries.get(nameOfRadial(job.radial.azimuthDeg, elevationDeg))!;
      if ('failure' in finished) {
        entry[job.kind === 'picture' ? 'pictureFailure' : 'failure'] = finished.failure;
      } else if (job.kind === 'picture') {
        entry.picture = (finished.output as PictureOutput).pictures[index];
      } else if (job.kind === 'rays') {
        // Such a job has all of an azimuth's elevations, so its cells are consecutive.
        if (index === 0) this.errors.fill(entry.firstCell, finished.output as RaysOutput);
        entry.reused = finished.reused;
      } else {
        const { rows, grid, warnings } = (finished.output as ErrorsOutput).radials[index]!;
        this.errors.fill(entry.firstCell, packRows(rows, this.errors.columns));
        Object.assign(entry, { grid, warnings, reused: finished.reused });
      }
    }
  }

  #collect<Item>(pick: (entry: Entry) => Item | undefined): Item[] {
    return [...this.#entries.values()].map(pick).filter((item) => item !== undefined);
  }

  get radials(): number {
    return this.#entries.size;
  }

  get reused(): number {
    return this.#collect((entry) => entry.reused).filter(Boolean).length;
  }

  /** The text of errors.csv, in pieces. */
  *errorsCsv(): Generator<string> {
    yield `${this.errors.columns.join(',')}\n`;
    yield* this.errors.lines();
  }

  get grid(): GridExtremes {
    return gridExtremes(this.#collect((entry) => entry.grid));
  }

  get pictures(): LossPicture[] {
    return this.#collect((entry) => (entry.failure === undefined ? entry.picture : undefined));
  }

  get failures(): RadialFailure[] {
    return this.#collect((entry) => (entry.failure === undefined ? undefined : failureOf(entry, entry.failure)));
  }

  get warnings(): string[] {
    return [...distinctWarnings(this.#collect((entry) => entry.warnings).flat()), ...this.#pictureWarnings()];
  }

  #pictureWarnings(): string[] {
    const missing = this.#collect(({ azimuthDeg, elevationDeg, failure, pictureFailure }) => {
      if (failure !== undefined || pictureFailure === undefined) return undefined;
      return `${nameOfRadial(azimuthDeg, elevationDeg)}: ${pictureFailure}`;
    });
    if (missing.length === 0) return [];
    return [`The report lacks ${missing.length} of its path loss pictures. The first is at ${missing[0]!}`];
  }
}
