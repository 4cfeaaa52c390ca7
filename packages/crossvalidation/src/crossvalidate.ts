import { sectionNUnits, standardAtmosphere, stationAtmosphere } from '@anaprop/atmosphere';
import type { Atmosphere, Station } from '@anaprop/atmosphere';
import { InputError, interpolate } from '@anaprop/core';
import { traceRadial, type Radial } from '@anaprop/radar';
import { createPlugin, type Scenario, type Typed } from '@anaprop/scenario';

/** How far one station's profile was missed when it was predicted from the others. No miss has a sign. */
export interface CrossvalidationRow {
  station: string;
  interpolator: string;
  n_rms: number;
  elevation_error_miss_deg: number;
  slant_range_error_miss_m: number;
}

export interface Crossvalidation {
  /** The ray whose errors were compared. */
  readonly elevationDeg: number;
  readonly echoTimeMs: number;
  /** By station, then interpolator. */
  readonly rows: CrossvalidationRow[];
  /** For each station, the misses of a radar that takes N as 0: the whole of its errors. */
  readonly uncorrected: CrossvalidationRow[];
}

/** A way to predict the air at a station without asking that station. */
interface Predictor {
  readonly name: string;
  airFor(station: Station): Atmosphere;
}

const COMPARED_DEPTH_M = 5000;
const COMPARED_STEP_M = 25;

/** Leaves each station out in turn. The ray is that of the scan's first elevation, unless given, to its longest echo time. */
export async function crossvalidate(
  scenario: Scenario,
  { elevationDeg = scenario.scan.elevationsDeg[0]! }: { elevationDeg?: number } = {},
): Promise<Crossvalidation> {
  const stations = stationsOf(scenario);
  const predictors = await predictorsOf(scenario);
  const echoTimeMs = scenario.scan.echoTimesMs.reduce((latest, timeMs) => Math.max(latest, timeMs));
  const errorsIn = (profile: Station) => {
    const [ray] = traceRadial(radialOverSea(scenario, profile, elevationDeg), [echoTimeMs]);
    // Only land blocks a ray.
    return { rangeM: ray!.slant_range_error_m!, elevationDeg: ray!.elevation_error_deg! };
  };

  const rows: CrossvalidationRow[] = [];
  const uncorrected: CrossvalidationRow[] = [];
  for (const station of stations) {
    const measured = errorsIn(station);
    const rowOf = (interpolator: string, profile: Station, errors = errorsIn(profile)) => ({
      station: station.id,
      interpolator,
      n_rms: missNUnits(station, profile),
      elevation_error_miss_deg: Math.abs(errors.elevationDeg - measured.elevationDeg),
      slant_range_error_miss_m: Math.abs(errors.rangeM - measured.rangeM),
    });
    for (const predictor of predictors) rows.push(rowOf(predictor.name, profileAt(station, predictor.airFor(station))));
    const vacuum = { ...station, nUnits: station.nUnits.map(() => 0) };
    uncorrected.push(rowOf('uncorrected', vacuum, { rangeM: 0, elevationDeg: 0 }));
  }
  return { elevationDeg, echoTimeMs, rows, uncorrected };
}

function stationsOf({ atmosphere, settings, file }: Scenario): readonly Station[] {
  const stations = atmosphere.soundings?.stations ?? [];
  if (stations.length >= 2) return stations;
  const found = stations[0] ? `only ${stations[0].id}` : `an atmosphere of type ${settings.atmosphere.type}`;
  throw new InputError(
    `Cross-validation needs soundings from two stations or more, and this scenario has ${found}.`,
    'Use type: soundings, with files from the stations around the radar.',
    { file, key: 'atmosphere' },
  );
}

/** The scenario's own interpolator has the scenario's options, and the others their defaults. */
async function predictorsOf(scenario: Scenario): Promise<Predictor[]> {
  const own = (scenario.settings.atmosphere.interpolator as Typed | undefined) ?? { type: 'idw' };
  const predictors: Predictor[] = [];
  for (const name of new Set(['idw', 'kriging', own.type])) {
    const typed = name === own.type ? own : { type: name };
    const { product } = await createPlugin(scenario.registry, 'interpolator', typed, scenario);
    const soundings = scenario.atmosphere.soundings!.withInterpolator(product, name).soundings!;
    predictors.push({ name, airFor: (station) => soundings.without(station.id) });
  }
  return [...predictors, { name: 'standard', airFor: standardAtmosphere }];
}

/** The station, with the refractivity that this air has above it. */
function profileAt(station: Station, air: Atmosphere): Station {
  const section = air.along(station, 0, 0);
  return {
    ...station,
    heightsM: section.heightsM,
    nUnits: section.heightsM.map((heightM) => sectionNUnits(section, 0, heightM)),
  };
}

function missNUnits(measured: Station, predicted: Station): number {
  const depthM = Math.min(measured.measuredTopM - measured.measuredBottomM, COMPARED_DEPTH_M);
  const misses = Array.from({ length: Math.floor(depthM / COMPARED_STEP_M) + 1 }, (_, level) => {
    const nUnitsOf = ({ heightsM, nUnits }: Station) =>
      interpolate(heightsM, nUnits, measured.measuredBottomM + level * COMPARED_STEP_M);
    return nUnitsOf(predicted) - nUnitsOf(measured);
  });
  return rootMeanSquare(misses);
}

export function rootMeanSquare(values: readonly number[]): number {
  return Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0) / values.length);
}

/** The scenario's radar over open sea, with one profile all along the path. */
function radialOverSea({ settings }: Scenario, profile: Station, elevationDeg: number): Radial {
  const { radar } = settings;
  return {
    site: profile,
    antennaHeightM: Math.max(radar.height_m, 1),
    azimuthDeg: 0,
    elevationDeg,
    frequencyHz: radar.frequency_ghz * 1e9,
    polarization: radar.polarization,
    earthRadiusM: settings.earth_radius_km * 1000,
    refractivity: stationAtmosphere(profile).along(profile, 0, 0),
    terrain: { rangesM: Float64Array.of(0), heightsM: Float64Array.of(0), surfaces: ['sea'] },
  };
}
