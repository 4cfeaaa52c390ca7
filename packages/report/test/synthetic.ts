// Runs that were never solved. Each value is a formula of its cell, so a test can tell where a number came from.
import { join } from 'node:path';
import { placeAt } from '@anaprop/core';
import { ColumnarErrors, COLUMNS, ERROR_COLUMNS, packRows } from '@anaprop/result';
import { openScenario, surveySite } from '@anaprop/scenario';
import { ROOT } from '../../../tools/testing/index.ts';
import { builtInPlugins } from '@anaprop/built-ins';
import { drawSurroundings, radialsToPicture, sectionsToDraw } from '../src/index.ts';

const EARTH_M = 6_378_000;
const ANTENNA_M = 120;
const RAD = Math.PI / 180;

export const steps = (from, to, step) =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, index) => Number((from + index * step).toFixed(9)));

export const slantErrorM = (azimuthDeg, elevationDeg, timeMs) => -(100 * timeMs + azimuthDeg / 100 + elevationDeg / 8);

export function columnarOf({ rows }) {
  const columns = ERROR_COLUMNS.filter((column) => !COLUMNS[column].optional || rows[0][column] !== undefined);
  const errors = new ColumnarErrors(columns, rows.length);
  errors.fill(0, packRows(rows, errors.columns));
  return errors;
}

export function errorsCsvOf(result) {
  const errors = columnarOf(result);
  return [`${errors.columns}\n`, ...errors.lines()].join('');
}

/** A straight line from the antenna, on a sphere. */
function straight(elevationDeg, slantM) {
  const [across, up] = [
    slantM * Math.cos(elevationDeg * RAD),
    EARTH_M + ANTENNA_M + slantM * Math.sin(elevationDeg * RAD),
  ];
  return { rangeM: EARTH_M * Math.atan2(across, up), heightM: Math.hypot(across, up) - EARTH_M };
}

function rowAt(site, azimuthDeg, elevationDeg, timeMs, quality) {
  const apparentM = 149_896.229 * timeMs;
  const { rangeM, heightM } = straight(elevationDeg, apparentM);
  const place = placeAt(site, azimuthDeg, rangeM);
  const ofRay = (value) => (quality === 'blocked' ? null : value);
  return {
    azimuth_deg: azimuthDeg,
    elevation_deg: elevationDeg,
    echo_time_ms: timeMs,
    apparent_range_m: apparentM,
    slant_range_error_m: -36 * timeMs,
    elevation_error_deg: -0.14 * timeMs,
    height_error_m: -360 * timeMs ** 2,
    ground_range_m: rangeM,
    height_m: heightM - 360 * timeMs ** 2,
    ...place,
    loss_db: 145 + 20 * Math.log10(timeMs),
    ray_slant_range_error_m: ofRay(-36 * timeMs),
    ray_elevation_error_deg: ofRay(-0.14 * timeMs),
    quality,
    multipath_elevation_deg: ofRay(0.1 / 4 ** elevationDeg),
    ray_height_error_m: ofRay(-360 * timeMs ** 2),
    ray_height_m: ofRay(heightM - 360 * timeMs ** 2),
    ray_ground_range_m: ofRay(rangeM),
    elevation_uncertainty_deg: ofRay(0.02),
    slant_range_uncertainty_m: ofRay(timeMs),
    beam_slant_range_error_m: slantErrorM(azimuthDeg, elevationDeg, timeMs),
    beam_elevation_error_deg: -0.15 * timeMs,
    beam_height_error_m: -400 * timeMs ** 2,
    beam_ground_range_m: rangeM,
    beam_height_m: heightM - 400 * timeMs ** 2,
    beam_latitude: place.latitude,
    beam_longitude: place.longitude,
  };
}

/** `failed` lists azimuths that have no rows. `amend` changes a row, and `recorded` adds to the manifest. */
export function syntheticResult({
  site = { latitude: 35, longitude: -40 },
  radar = {},
  azimuths = steps(90, 180, 5),
  elevations = [1],
  times = steps(0.2, 1, 0.2),
  quality = () => 'clear',
  amend = (row) => row,
  failed = [],
  warnings = [],
  recorded = {},
} = {}) {
  const rows = azimuths
    .filter((azimuth) => !failed.includes(azimuth))
    .flatMap((azimuth) =>
      elevations.flatMap((elevation) =>
        times.map((time) => amend(rowAt(site, azimuth, elevation, time, quality(azimuth, elevation, time)))),
      ),
    );
  const scan = { azimuth_deg: azimuths, elevation_deg: elevations, echo_time_ms: times };
  const manifest = {
    format_version: 2,
    version: '0.1.0',
    scenario: {
      radar: { ...site, height_m: ANTENNA_M, frequency_ghz: 3, ...radar },
      scan,
      earth_radius_km: EARTH_M / 1000,
    },
    scan,
    inputs: [],
    grid: {
      steps: 150,
      shortest_step_m: 100,
      longest_step_m: 1000,
      height_points: 4096,
      finest_spacing_m: 1,
      top_m: 6000,
    },
    warnings,
    failures: failed.flatMap((azimuth) =>
      elevations.map((elevation) => ({ azimuth_deg: azimuth, elevation_deg: elevation, cause: 'It was made to.' })),
    ),
    files: [],
    ...recorded,
  };
  return { manifest, rows };
}

/** Loss rises by 1 dB with each 5 km, and by 10 dB above 3000 m. */
export const pictureLossDb = (rangeM, heightM) => 120 + rangeM / 5000 + (heightM > 3000 ? 10 : 0);

function pictureOf({ azimuthDeg, elevationDeg }, reachM) {
  const [columns, rows, topM] = [60, 40, 6000];
  const rangeOf = (column) => ((column + 1) * reachM) / columns;
  const line = Float32Array.from({ length: columns }, (_, column) => straight(elevationDeg, rangeOf(column)).heightM);
  const lossDb = Float32Array.from({ length: columns * rows }, (_, index) =>
    pictureLossDb(rangeOf(Math.floor(index / rows)), (((index % rows) + 0.5) * topM) / rows),
  );
  return {
    azimuthDeg,
    elevationDeg,
    reachM,
    columns,
    rows,
    bottomM: 0,
    topM,
    lossDb,
    boresightM: line,
    rayM: line,
    beamM: line,
  };
}

export const COAST = {
  atmosphere: { type: 'soundings', files: ['coast/sounding-*.csv'] },
  terrain: { type: 'dem', files: ['coast/terrain.asc'], outside: 'sea' },
};

/** What `reportFiles` takes. The scenario is real, with these `settings` and its files in `directory`. */
export async function syntheticRun({ settings = {}, directory = join(ROOT, 'examples'), ...options } = {}) {
  const { manifest, rows } = syntheticResult(options);
  const scenario = await openScenario({ ...manifest.scenario, ...settings }, { plugins: builtInPlugins, directory });
  const pictures = (manifest.rays_only ? [] : radialsToPicture(scenario.scan))
    .filter(({ azimuthDeg }) => !options.failed?.includes(azimuthDeg))
    .map((request) => pictureOf(request, 150_000 * Math.max(...manifest.scan.echo_time_ms)));
  const recorded = {
    ...manifest,
    scenario: scenario.settings,
    inputs: await scenario.inputs(),
    warnings: [...scenario.warnings, ...manifest.warnings],
  };
  const site = await surveySite(scenario, sectionsToDraw(scenario.scan), pictures);
  const surroundings = await drawSurroundings(site, recorded, scenario.scan);
  return { result: { manifest: recorded, rows }, site, surroundings, pictures, scenario };
}

/** Files by path, as `scratch` takes them. */
export async function collect(files) {
  const contents = {};
  for await (const { path, content } of files) contents[path] = content;
  return contents;
}
