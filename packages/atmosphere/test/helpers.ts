import { join } from 'node:path';
import idw from '../../../plugins/interpolator-idw/src/index.ts';
import { scratch } from '../../../tools/testing/index.ts';
import { openAtmosphere, readSounding } from '../src/index.ts';

export const EARTH_RADIUS_M = 6_378_000;
export const SITE = { latitude: 36.5, longitude: -97, heightM: 100 };

export async function readFile(file, choice = {}) {
  const warnings = [];
  const sounding = await readSounding(file, {
    earthRadiusM: EARTH_RADIUS_M,
    warn: (line) => warnings.push(line),
    ...choice,
  });
  return { ...sounding, warning: warnings.join('\n') };
}

/** Its name says nothing of its format. */
export const read = (content, choice = {}) => readFile(join(scratch({ 'launch.dat': content }), 'launch.dat'), choice);

export async function open(settings, context = {}) {
  const warnings = [];
  const atmosphere = await openAtmosphere(settings, {
    ...{ site: SITE, earthRadiusM: EARTH_RADIUS_M, files: [], interpolator: idw.create({ power: 2 }) },
    ...{ warn: (line) => warnings.push(line), ...context },
  });
  return { atmosphere, warnings };
}

export function openSoundings(files, settings = {}, context = {}) {
  const folder = scratch(files);
  return open(
    { type: 'soundings', ...settings },
    { files: Object.keys(files).map((name) => join(folder, name)), ...context },
  );
}

export const steps = (from, to, step) =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, at) => from + at * step);
export const worst = (values) => values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
