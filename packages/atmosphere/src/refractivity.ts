export const ZERO_CELSIUS_K = 273.15;

/** The mean atmosphere, N = 315·exp(−h/7.35 km): ITU-R P.453. */
export const STANDARD_SURFACE_N_UNITS = 315;
export const STANDARD_SCALE_HEIGHT_M = 7350;

/** Heo et al., IEEE Access 2023, eq. 1. */
export function refractivityNUnits(pressureHpa: number, temperatureC: number, vapourHpa: number): number {
  const temperatureK = temperatureC + ZERO_CELSIUS_K;
  return (77.6 * pressureHpa) / temperatureK + (3.73e5 * vapourHpa) / temperatureK ** 2;
}

/** The same equation, solved for the pressure of water vapour. */
export function vapourFromRefractivityHpa(nUnits: number, pressureHpa: number, temperatureC: number): number {
  const dryNUnits = refractivityNUnits(pressureHpa, temperatureC, 0);
  return (nUnits - dryNUnits) / refractivityNUnits(0, temperatureC, 1);
}

/** M from N: Heo et al., eq. 2. */
export function modifiedUnits(nUnits: number, heightM: number, earthRadiusM: number): number {
  return nUnits + (1e6 * heightM) / earthRadiusM;
}

/** N from M, by the same equation. */
export function unmodifiedUnits(mUnits: number, heightM: number, earthRadiusM: number): number {
  return mUnits - (1e6 * heightM) / earthRadiusM;
}

/** Over water, in moist air: ITU-R P.453. At the dew point, it is the air's vapour pressure. */
export function saturationVapourHpa(temperatureC: number, pressureHpa: number): number {
  const enhancement = 1 + 1e-4 * (7.2 + pressureHpa * (0.032 + 5.9e-6 * temperatureC ** 2));
  return enhancement * 6.1121 * Math.exp(((18.678 - temperatureC / 234.5) * temperatureC) / (temperatureC + 257.14));
}
