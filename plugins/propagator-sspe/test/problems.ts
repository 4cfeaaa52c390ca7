import { complex, fresnelReflection } from 'anaprop/plugin';
import sspe from '../src/index.ts';

export const LIGHT_M_PER_S = 299_792_458;
export const SEA = { permittivity: 80, conductivity_s_per_m: 5 };
export const sea = { reflection: (incidence) => fresnelReflection(SEA, incidence) };

export function gaussian(beamwidthDeg, elevationDeg = 0) {
  const decay = Math.LN2 / (2 * Math.sin((beamwidthDeg * Math.PI) / 360) ** 2);
  return (elevationRad) => complex.of(Math.exp(-decay * Math.sin(elevationRad - (elevationDeg * Math.PI) / 180) ** 2));
}

export function terrainOf(rangesM, heightsM) {
  return {
    rangesM: Float64Array.from(rangesM),
    heightsM: Float64Array.from(heightsM),
    surfaces: rangesM.map(() => 'sea'),
  };
}

export function mediumOf(heightsM, ...profiles) {
  return {
    rangesM: Float64Array.from(profiles, (_, node) => 40_000 * node),
    heightsM: Float64Array.from(heightsM),
    mUnits: profiles.map((profile) => Float64Array.from(profile)),
  };
}

/** A vacuum over a flat sea, unless told otherwise. */
export function problemOf({ frequencyHz = 3e9, heightM = 30, amplitude = gaussian(4), ...rest }) {
  return {
    source: { frequencyHz, heightM, amplitude },
    polarization: 'horizontal',
    medium: mediumOf([0, 1e5], [0, 0]),
    terrain: terrainOf([0], [0]),
    boundary: sea,
    shadows: true,
    refinement: 1,
    ...rest,
  };
}

export const heightsOf = ({ bottomM, topM }, count = 41) =>
  Array.from({ length: count }, (_, index) => bottomM + ((topM - bottomM) * index) / (count - 1));

/** The field at each stop's `heightsOf`, times √(λ·range) so that it is 1 on a beam's axis in free space. */
export async function solve(problem, options = {}) {
  const march = (await sspe.create(options)).plan(problem);
  const fields = [];
  for (const column of march.columns(problem.source)) {
    const scale = Math.sqrt((column.rangeM * LIGHT_M_PER_S) / problem.source.frequencyHz);
    fields.push(heightsOf(problem.stops[fields.length]).map((heightM) => complex.scale(column.at(heightM), scale)));
  }
  return { fields, grid: march.grid, warnings: march.warnings };
}

/** One ray's share of that field: the pattern, the spreading of a line source, and the phase beyond the range's. */
export function rayField({ source }, rangeM, launchRad, lengthM) {
  const wavenumber = (2 * Math.PI * source.frequencyHz) / LIGHT_M_PER_S;
  const magnitude = Math.sqrt((Math.cos(launchRad) * rangeM) / lengthM);
  return complex.mul(
    source.amplitude(launchRad),
    complex.polar(magnitude, wavenumber * (lengthM - rangeM) - Math.PI / 4),
  );
}

export const worstGap = (actual, expected) =>
  Math.max(...actual.map((value, index) => complex.abs(complex.sub(value, expected[index]))));
