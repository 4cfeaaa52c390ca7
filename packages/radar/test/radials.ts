/** A radial over the sea through air that does not change with range, given as N by height. */
export function radialThrough(
  nUnitsAt,
  overrides = {},
  heightsM = Array.from({ length: 3001 }, (_, level) => 20 * level),
) {
  return {
    site: { latitude: 36, longitude: 129 },
    antennaHeightM: 500,
    azimuthDeg: 90,
    elevationDeg: 0.5,
    frequencyHz: 3e9,
    polarization: 'horizontal',
    earthRadiusM: 6_378_000,
    refractivity: {
      heightsM: Float64Array.from(heightsM),
      profilesNUnits: [Float64Array.from(heightsM, nUnitsAt)],
      rangesM: Float64Array.of(0),
      weights: [Float64Array.of(1)],
    },
    terrain: terrainOf([0], [0]),
    ...overrides,
  };
}

export function terrainOf(rangesM, heightsM) {
  return {
    rangesM: Float64Array.from(rangesM),
    heightsM: Float64Array.from(heightsM),
    surfaces: heightsM.map((heightM, point) => (heightM > 0 || heightsM[point + 1] > 0 ? 'land' : 'sea')),
  };
}

export const vacuum = () => 0;
export const exponential = (heightM) => 315 * Math.exp(-heightM / 7350);
/** N for a given M by the paper's eq. 2. */
export const fromM = (mUnitsAt) => (heightM) => mUnitsAt(heightM) - heightM / 6.378;
export const gradient = (surface, perKm) => fromM((heightM) => surface + (perKm * heightM) / 1000);
