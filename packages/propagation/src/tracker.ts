/**
 * The beam's power against height at one range. The samples are evenly spaced in flattened height, and over the ground.
 */
export interface BeamCut {
  readonly rangeM: number;
  /** The height of the first sample. */
  readonly bottomM: number;
  readonly spacingM: number;
  /** Power relative to the pattern's peak in free space at the same distance. One sample or more. */
  readonly power: Float64Array;
}

/** Decides which height of a cut counts as the beam's position, such as its peak or its centroid. */
export interface BeamTracker {
  /** Returns a height within the cut. */
  locate(cut: BeamCut): number;
}
