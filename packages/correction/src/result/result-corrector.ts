/* Correcting plots with the table of errors that a run found. */
import { clamp, InputError } from '@anaprop/core';
import { QUALITIES, type ErrorRow, type Manifest } from '@anaprop/result';
import { checkOptions, correctEach, correctorOf } from '../corrector.ts';
import type { BatchCorrector, CorrectorOptions, PlotCorrector } from '../corrector.ts';
import type { Answer, ErrorSource } from '../error-source.ts';
import { standardFlightLevels } from '../flight-levels.ts';
import { ErrorTable } from './error-table.ts';
import { QUALITY_BITS } from './grid.ts';

/** A result, whose rows need not all be in memory at once. */
export interface ResultRows {
  readonly manifest: Manifest;
  readonly rows: Iterable<ErrorRow>;
}

/** The worst quality in each union of bits. */
const WORST = Array.from({ length: 1 << QUALITIES.length }, (_, bits) =>
  QUALITIES.find((quality) => bits & QUALITY_BITS[quality]),
);

const AIMED_WITHIN_DEG = 1e-5;
const MOST_AIMS = 30;

/** Prepares a result for correcting plots. Create it once and call it for each plot; it keeps no hold on the result. */
export function createCorrector({ manifest, rows }: ResultRows, options: CorrectorOptions = {}): PlotCorrector {
  checkOptions(options);
  const table = new ErrorTable(manifest, rows);
  if (options.using === 'beam' && table.lacksBeam) {
    throw new InputError('This result has rays only, and no beam.', 'Use the ray, or run again without --rays-only.', {
      key: 'using',
    });
  }
  const flightLevels = standardFlightLevels(
    'A result folder, unlike its scenario, holds no pressure',
    options.onWarning,
  );
  return correctorOf(
    new TableErrors(table, options.using ?? 'ray'),
    flightLevels,
    { settings: manifest.scenario, calibration: manifest.calibration },
    options,
  );
}

export function resultBatchCorrector(result: ResultRows, options: CorrectorOptions): BatchCorrector {
  const correct = createCorrector(result, options);
  return (plots) => Promise.resolve(correctEach(correct, plots));
}

class TableErrors implements ErrorSource {
  constructor(
    private readonly table: ErrorTable,
    private readonly using: NonNullable<CorrectorOptions['using']>,
  ) {}

  atElevation(azimuthDeg: number, elevationDeg: number, rangeM: number): Answer {
    return this.read(azimuthDeg, elevationDeg, rangeM, true);
  }

  private read(azimuthDeg: number, elevationDeg: number, rangeM: number, withUncertainty = false): Answer {
    const { table, using } = this;
    const around = table.grid.around(azimuthDeg, elevationDeg, rangeM);
    if (!around) return 'outside';
    const quality = WORST[around.qualities]!;
    const source = using === 'beam' || (using === 'auto' && quality === 'clear') ? 'beam' : 'ray';
    const errors = source === 'beam' ? table.beam(around) : table.ray(around);
    if (!errors) return quality;
    const isTrapped = quality === 'trapped';
    return {
      rangeM: errors.rangeM,
      elevationDeg: errors.elevationDeg,
      apparentElevationDeg: elevationDeg,
      source,
      quality,
      uncertaintyDeg: withUncertainty
        ? table.uncertainty.at(around, { azimuthDeg, elevationDeg, rangeM, isTrapped })
        : undefined,
    };
  }

  /** Moves the antenna by its miss until the miss is gone. That runs away from a ray that has bounced, as it should. */
  toward(azimuthDeg: number, trueElevationDeg: number, apparentRangeM: number): Answer {
    const { elevationsDeg } = this.table.grid;
    const inScan = (elevationDeg: number) => clamp(elevationDeg, elevationsDeg[0]!, elevationsDeg.at(-1)!);
    // The first try is high, where terrain is least likely to be in the way.
    let triedDeg = inScan(trueElevationDeg + 1);
    for (let aim = 0; ; aim++) {
      const seen = this.read(azimuthDeg, triedDeg, apparentRangeM);
      if (typeof seen === 'string') return seen;
      const nextDeg = trueElevationDeg - seen.elevationDeg;
      if (Math.abs(nextDeg - triedDeg) < AIMED_WITHIN_DEG) return seen;
      const isAtEdge = inScan(nextDeg) === triedDeg;
      if (isAtEdge && seen.quality !== 'reflected') return this.read(azimuthDeg, nextDeg, apparentRangeM);
      if (isAtEdge || aim === MOST_AIMS) return seen.quality === 'reflected' ? 'below_horizon' : 'trapped';
      triedDeg = inScan(nextDeg);
    }
  }
}
