/*
 * The air just above the sea, from one observation, by Monin–Obukhov similarity. The stability functions and the
 * roughness lengths are those of COARE 3.5: Fairall et al., J. Climate 16, 571 (2003), and Edson et al., J. Phys.
 * Oceanogr. 43, 1589 (2013).
 */
import { refractivityNUnits, saturationVapourHpa, ZERO_CELSIUS_K } from '../refractivity.ts';
import { HYDROSTATIC_K_PER_M } from '../standard-weather.ts';

/** The weather at a ship or a buoy, under a scenario's keys. */
export interface SeaSurface {
  /** Of the sea's skin. */
  readonly temperature_c: number;
  readonly air_temperature_c: number;
  readonly relative_humidity_percent: number;
  readonly wind_m_per_s: number;
  readonly pressure_hpa: number;
  /** Of the sensors. */
  readonly height_m: number;
}

export interface SurfaceLayer {
  /** Positive in stable air, and negative in unstable air. Turbulence is as in neutral air well below its size. */
  readonly obukhovLengthM: number;
  /** The height at which the air is as warm and as moist as the sea's surface. */
  readonly roughnessM: number;
  nUnitsAt(heightM: number): number;
}

const KARMAN = 0.4;
const GRAVITY_M_PER_S2 = 9.81;
const DRY_LAPSE_K_PER_M = 0.0098;
/** Salt lowers the vapour pressure over the sea. */
const SALINITY_FACTOR = 0.98;
/** Convection through a mixed layer this deep makes gusts, which carry moisture even in a calm. */
const MIXED_LAYER_M = 600;
const MOST_ROUNDS = 200;

/** The stability function of free convection. */
function convectivePsi(coefficient: number, zeta: number): number {
  const x = Math.cbrt(1 - coefficient * zeta);
  const root3 = Math.sqrt(3);
  return 1.5 * Math.log((1 + x + x * x) / 3) - root3 * Math.atan((1 + 2 * x) / root3) + Math.PI / root3;
}

/** Unstable air passes from the Kansas form to that of free convection as ζ = z/L grows. */
const blend = (kansas: number, convective: number, zeta: number) => (kansas + zeta ** 2 * convective) / (1 + zeta ** 2);

/** The term that Beljaars and Holtslag's functions for stable air share. */
const stableTerm = (zeta: number) => (zeta - 5 / 0.35) * Math.exp(-0.35 * zeta) + 5 / 0.35;

function windPsi(zeta: number): number {
  if (zeta >= 0) return -0.7 * zeta - 0.75 * stableTerm(zeta);
  const x = (1 - 15 * zeta) ** 0.25;
  const kansas = 2 * Math.log((1 + x) / 2) + Math.log((1 + x * x) / 2) - 2 * Math.atan(x) + Math.PI / 2;
  return blend(kansas, convectivePsi(10.15, zeta), zeta);
}

/** For both temperature and humidity. */
function scalarPsi(zeta: number): number {
  if (zeta >= 0) return 1 - (1 + (2 * zeta) / 3) ** 1.5 - (2 / 3) * stableTerm(zeta);
  return blend(2 * Math.log((1 + Math.sqrt(1 - 15 * zeta)) / 2), convectivePsi(34.15, zeta), zeta);
}

const specificHumidity = (vapourHpa: number, pressureHpa: number) =>
  (0.622 * vapourHpa) / (pressureHpa - 0.378 * vapourHpa);

/**
 * Finds the stability and the roughness that agree with the fluxes that they imply, starting from neutral air.
 * @param buoyancyK How much the virtual potential temperature at the sensors exceeds that at the surface.
 */
function solveTurbulence(sea: SeaSurface, buoyancyK: number): Omit<SurfaceLayer, 'nUnitsAt'> | undefined {
  const { air_temperature_c: airC, wind_m_per_s: windMPerS, height_m: sensorM } = sea;
  const viscosityM2PerS = 1.326e-5 * (1 + airC * (6.542e-3 + airC * (8.301e-6 - 4.84e-9 * airC)));
  const gravityPerK = GRAVITY_M_PER_S2 / (airC + ZERO_CELSIUS_K);
  let [zeta, gustMPerS, windRoughnessM, lastFrictionMPerS] = [0, 0.5, 1e-4, 0];

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const windShape = Math.log(sensorM / windRoughnessM) - windPsi(zeta);
    const frictionMPerS = (KARMAN * Math.hypot(windMPerS, gustMPerS)) / windShape;
    const neutralWindAt10MPerS = (windMPerS * Math.log(10 / windRoughnessM)) / windShape;
    const charnock = 0.0017 * Math.min(neutralWindAt10MPerS, 19) - 0.005;
    windRoughnessM = (charnock * frictionMPerS ** 2) / GRAVITY_M_PER_S2 + (0.11 * viscosityM2PerS) / frictionMPerS;
    const roughnessM = Math.min(1.6e-4, 5.8e-5 * ((windRoughnessM * frictionMPerS) / viscosityM2PerS) ** -0.72);

    const buoyancyScaleK = (KARMAN * buoyancyK) / (Math.log(sensorM / roughnessM) - scalarPsi(zeta));
    const buoyancyFluxM2PerS3 = -gravityPerK * frictionMPerS * buoyancyScaleK;
    gustMPerS = buoyancyFluxM2PerS3 > 0 ? 1.2 * Math.cbrt(buoyancyFluxM2PerS3 * MIXED_LAYER_M) : 0.2;
    const obukhovLengthM = frictionMPerS ** 2 / (KARMAN * gravityPerK * buoyancyScaleK);
    if (Math.abs(frictionMPerS / lastFrictionMPerS - 1) < 1e-9) return { obukhovLengthM, roughnessM };
    zeta = sensorM / obukhovLengthM;
    lastFrictionMPerS = frictionMPerS;
  }
  return undefined;
}

/** It is undefined where the equations have no solution. */
export function surfaceLayerOf(sea: SeaSurface): SurfaceLayer | undefined {
  const { temperature_c: seaC, air_temperature_c: airC, pressure_hpa: pressureHpa, height_m: sensorM } = sea;
  const airK = airC + ZERO_CELSIUS_K;
  const humidityAt = (saturation: number, temperatureC: number) =>
    specificHumidity(saturation * saturationVapourHpa(temperatureC, pressureHpa), pressureHpa);
  const seaHumidity = humidityAt(SALINITY_FACTOR, seaC);
  const moister = humidityAt(sea.relative_humidity_percent / 100, airC) - seaHumidity;
  const warmerK = airC + DRY_LAPSE_K_PER_M * sensorM - seaC;

  const turbulence = solveTurbulence(sea, warmerK + 0.61 * airK * moister);
  if (!turbulence) return undefined;
  const shapeAt = (heightM: number) =>
    Math.log1p(heightM / turbulence.roughnessM) - scalarPsi(heightM / turbulence.obukhovLengthM);
  return {
    ...turbulence,
    nUnitsAt(heightM) {
      const share = shapeAt(heightM) / shapeAt(sensorM);
      const humidity = seaHumidity + share * moister;
      const hereHpa =
        pressureHpa * Math.exp((HYDROSTATIC_K_PER_M * (sensorM - heightM)) / (airK * (1 + 0.61 * humidity)));
      const vapourHpa = (humidity * hereHpa) / (0.622 + 0.378 * humidity);
      return refractivityNUnits(hereHpa, seaC + share * warmerK - DRY_LAPSE_K_PER_M * heightM, vapourHpa);
    },
  };
}
