/** The flags of `coverage` that say what to compute. */
export interface Selection {
  readonly 'ranges-km'?: number[];
  readonly 'heights-m'?: number[];
  readonly azimuth?: number;
  readonly elevation?: number[];
  readonly probability: number;
}

/** The heights that are mapped unless others are given. */
export const DEFAULT_HEIGHTS_M = [100, 500, 1500, 5000];
