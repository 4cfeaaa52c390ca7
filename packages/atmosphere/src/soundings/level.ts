/** A level after it has been checked and completed. */
export interface SoundingLevel {
  /** Geometric, above mean sea level, to the centimetre unless the file gives N or M. */
  readonly heightM: number;
  readonly pressureHpa: number | null;
  readonly temperatureC: number | null;
  readonly nUnits: number;
}
