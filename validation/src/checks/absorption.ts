/* Absorption by gases and rain, against tabulated figures. Each is compared as a percentage of the figure. */
import type { WeatherSection } from '@anaprop/atmosphere';
import type { JsonSchema } from '@anaprop/core';
import { pointOf, totalLossAlong, type LossParts } from '@anaprop/radar';
import { radialOf, type Check, type Comparison, type Trial } from './check.ts';

/** So short that the air along it is uniform. */
const PATH_M = 100;

interface Row {
  frequency_ghz: number;
  db_per_km: number;
}

interface Air {
  dry_pressure_hpa: number;
  temperature_k: number;
  vapour_g_per_m3: number;
}

interface RainRow extends Row {
  rain_mm_per_h: number;
  elevation_deg: number;
}

const POSITIVE = { type: 'number', exclusiveMinimum: 0 };
const ROW = { frequency_ghz: POSITIVE, db_per_km: POSITIVE };
const AIR = { dry_pressure_hpa: POSITIVE, temperature_k: POSITIVE, vapour_g_per_m3: { type: 'number', minimum: 0 } };

/** The schema of a list of rows, each with all of these keys. */
export function rowsSchema(properties: Record<string, JsonSchema>): JsonSchema {
  const items = { type: 'object', properties, required: Object.keys(properties), additionalProperties: false };
  return { type: 'array', minItems: 1, items };
}

/** The losses along a short path from the antenna, by the code that `anaprop loss` uses. */
async function partsAlong(trial: Trial, row: Row, weather: WeatherSection, elevationDeg: number): Promise<LossParts> {
  const radial = { ...(await radialOf(trial, PATH_M)), frequencyHz: 1e9 * row.frequency_ghz };
  const end = pointOf(radial, { slantRangeM: PATH_M, elevationDeg });
  return totalLossAlong(radial, trial.scenario.models.antenna, weather, PATH_M)(end, 0);
}

function pointAt(x: number, row: Row, lossDb: number) {
  return { x, product: (100 * lossDb) / ((row.db_per_km * PATH_M) / 1000), reference: 100, judged: true };
}

function uniformWeather(air: Air): WeatherSection {
  // ITU-R P.676, eq. 4.
  const vapourHpa = (air.vapour_g_per_m3 * air.temperature_k) / 216.7;
  const everywhere = (value: number) => Float64Array.of(value, value);
  const profile = {
    heightsM: Float64Array.of(-500, 21_000),
    pressureHpa: everywhere(air.dry_pressure_hpa + vapourHpa),
    temperatureC: everywhere(air.temperature_k - 273.15),
    vapourHpa: everywhere(vapourHpa),
  };
  return { rangesM: Float64Array.of(0), profiles: [profile], rainMmPerH: 0 };
}

export const gasTable: Check<Air & { rows: Row[] }> = {
  options: { ...AIR, rows: rowsSchema(ROW) },
  required: [...Object.keys(AIR), 'rows'],
  assumptions: [],
  quantities: ['gas_loss_percent'],
  async compare(trial, { rows, ...air }): Promise<Comparison[]> {
    const points = [];
    for (const row of rows) {
      points.push(pointAt(row.frequency_ghz, row, (await partsAlong(trial, row, uniformWeather(air), 0)).gasDb));
    }
    return [{ quantity: 'gas_loss_percent', axis: 'Frequency (GHz)', curves: [{ name: '', points }] }];
  },
};

export const rainTable: Check<{ rows: RainRow[] }> = {
  options: {
    rows: rowsSchema({ ...ROW, rain_mm_per_h: POSITIVE, elevation_deg: { type: 'number', minimum: 0, maximum: 89 } }),
  },
  required: ['rows'],
  assumptions: [],
  quantities: ['rain_loss_percent'],
  async compare(trial, { rows }): Promise<Comparison[]> {
    const weather = await trial.scenario.weather(trial.azimuthDeg, PATH_M);
    const points = [];
    for (const row of rows.toSorted((a, b) => a.db_per_km - b.db_per_km)) {
      const { rainDb } = await partsAlong(trial, row, { ...weather, rainMmPerH: row.rain_mm_per_h }, row.elevation_deg);
      points.push(pointAt(row.db_per_km, row, rainDb));
    }
    return [{ quantity: 'rain_loss_percent', axis: 'Attenuation (dB/km)', curves: [{ name: '', points }] }];
  },
};
