/** A vertical cut through the beam at one range, at even flattened heights above the ground. */
export interface BeamCut {
  readonly rangeM: number;
  /** The height of the first sample. */
  readonly bottomM: number;
  readonly spacingM: number;
  /** Power relative to the pattern's peak in free space at the same distance. One sample or more. */
  readonly power: Float64Array;
}

/** Says where the beam is. */
export interface BeamTracker {
  /** Returns a height within the cut. */
  locate(cut: BeamCut): number;
}
