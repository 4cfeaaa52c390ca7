import { InputError, interpolate, clamp, type Warn } from '@anaprop/core';
import type { Atmosphere } from './atmosphere.ts';
import {
  COLUMN_BOTTOM_M,
  COLUMN_TOP_M,
  exponentialHeightsM,
  sampleProfile,
  SAMPLING_ERROR_N_UNITS,
  unionOf,
} from './column.ts';
import { STANDARD_SCALE_HEIGHT_M, STANDARD_SURFACE_N_UNITS, unmodifiedUnits } from './refractivity.ts';
import { uniformAtmosphere } from './uniform.ts';

/** The gradient of M on a four-thirds earth. */
const STANDARD_M_UNITS_PER_M = 0.118;
const NEUTRAL_M_UNITS_PER_M = 0.125;
const SEA_ROUGHNESS_M = 1.5e-4;

export function exponentialAtmosphere(surfaceNUnits: number, scaleHeightM: number): Atmosphere {
  const nUnitsAt = (heightM: number): number => surfaceNUnits * Math.exp(-heightM / scaleHeightM);
  return uniformAtmosphere(sampleProfile(exponentialHeightsM(surfaceNUnits, scaleHeightM), nUnitsAt), nUnitsAt);
}

export function standardAtmosphere(): Atmosphere {
  return exponentialAtmosphere(STANDARD_SURFACE_N_UNITS, STANDARD_SCALE_HEIGHT_M);
}

export function gradientAtmosphere(surfaceMUnits: number, mUnitsPerM: number, earthRadiusM: number): Atmosphere {
  return modifiedAtmosphere([0], (heightM) => surfaceMUnits + mUnitsPerM * heightM, earthRadiusM);
}

/** M is linear between the points, and has the standard gradient beyond them. */
export function profileAtmosphere(
  heightsM: readonly number[],
  mUnits: readonly number[],
  earthRadiusM: number,
  warn: Warn,
): Atmosphere {
  checkPoints(heightsM, mUnits);
  const bottomM = heightsM[0]!;
  const topM = heightsM.at(-1)!;
  if (bottomM > 0) warn(`The M profile starts at ${bottomM} m. Below that, M is taken to rise by 118 per km.`);
  const mUnitsAt = (heightM: number): number =>
    interpolate(heightsM, mUnits, heightM) + STANDARD_M_UNITS_PER_M * (heightM - clamp(heightM, bottomM, topM));
  return modifiedAtmosphere(heightsM, mUnitsAt, earthRadiusM);
}

function checkPoints(heightsM: readonly number[], mUnits: readonly number[]): void {
  if (heightsM.length !== mUnits.length) {
    throw new InputError(
      `There are ${heightsM.length} heights and ${mUnits.length} values of M.`,
      'Give one value in m_units for each of heights_m.',
      { key: 'atmosphere.m_units' },
    );
  }
  const fault = heightsM.findIndex((heightM, index) => index > 0 && heightM <= heightsM[index - 1]!);
  if (fault > 0) {
    throw new InputError(
      `The height ${heightsM[fault]!} m follows ${heightsM[fault - 1]!} m.`,
      'List the heights from the lowest up, each once.',
      { key: 'atmosphere.heights_m' },
    );
  }
}

/** The log-linear profile of a neutral surface layer, M = M₀ + 0.125·(h − d·ln((h + h₀)/h₀)). */
export function evaporationDuctAtmosphere(ductHeightM: number, surfaceMUnits: number, earthRadiusM: number) {
  const mUnitsAt = (heightM: number): number =>
    surfaceMUnits +
    NEUTRAL_M_UNITS_PER_M * (heightM - ductHeightM * Math.log1p(Math.max(heightM, 0) / SEA_ROUGHNESS_M));

  // A chord across a step Δ in ln(h + h₀) strays by 0.125·d·Δ²/8, so the levels are spaced geometrically.
  const logStep = Math.min(Math.sqrt((8 * SAMPLING_ERROR_N_UNITS) / (NEUTRAL_M_UNITS_PER_M * ductHeightM)), 0.5);
  const count = Math.ceil(Math.log1p(COLUMN_TOP_M / SEA_ROUGHNESS_M) / logStep);
  const heightsM = Array.from({ length: count }, (_, level) => SEA_ROUGHNESS_M * Math.expm1(level * logStep));
  return modifiedAtmosphere(heightsM, mUnitsAt, earthRadiusM);
}

function modifiedAtmosphere(
  levelsM: readonly number[],
  mUnitsAt: (heightM: number) => number,
  earthRadiusM: number,
): Atmosphere {
  const nUnitsAt = (heightM: number): number => unmodifiedUnits(mUnitsAt(heightM), heightM, earthRadiusM);
  return uniformAtmosphere(sampleProfile(unionOf([COLUMN_BOTTOM_M, COLUMN_TOP_M], levelsM), nUnitsAt), nUnitsAt);
}
