import type { CorrectedPlot } from './corrected-plot.ts';

/** True minus apparent. */
export interface Errors {
  readonly rangeM: number;
  readonly elevationDeg: number;
}

/** The errors of one line of sight, at one range. */
export interface Sighting extends Errors {
  /** Where the antenna points to see the target. */
  readonly apparentElevationDeg: number;
  readonly source: 'beam' | 'ray';
  readonly quality: CorrectedPlot['quality'];
  /** One standard deviation of the elevation. Only `atElevation` gives it, and only where it is known. */
  readonly uncertaintyDeg?: number;
}

/** A sighting, or the quality that says why there is none. */
export type Answer = Sighting | CorrectedPlot['quality'];

/** Knows a radar's errors: a result's table does, and so do rays that are traced through a scenario. */
export interface ErrorSource {
  /** The errors where the antenna points at this elevation. */
  atElevation(azimuthDeg: number, apparentElevationDeg: number, apparentRangeM: number): Answer;
  /** The errors of the ray that ends at this true elevation, and so at this height, without touching the sea. */
  toward(azimuthDeg: number, trueElevationDeg: number, apparentRangeM: number, heightM: number): Answer;
}
