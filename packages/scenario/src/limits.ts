/** What a scenario or a flag may ask for. docs/limits.md lists these beside the limits of the readers and the solver. */
export const LIMITS = {
  fileBytes: 4_000_000,
  nesting: 32,
  aliases: 100,
  frequencyGhz: { minimum: 0.03, maximum: 40 },
  antennaHeightM: { minimum: -450, maximum: 20_000 },
  azimuthDeg: { minimum: -360, maximum: 360 },
  elevationDeg: { minimum: -5, maximum: 20 },
  echoTimeMs: { exclusiveMinimum: 0, maximum: 6.67 },
  rangeKm: { minimum: 0, maximum: 1000 },
  pointHeightM: { minimum: -500, maximum: 100_000 },
  earthRadiusKm: { minimum: 1000, maximum: 1e9 },
  smallestStep: 1e-6,
  sweepValues: 100_000,
  radials: 100_000,
  rows: 2_000_000,
  points: 2_000_000,
} as const;
