import { join } from 'node:path';
import { loadScenario } from '@anaprop/scenario';
import { plugins } from '@anaprop/scenario/test/helpers';
import soundingReaders from '@anaprop/sounding-readers';
import { onTestFinished } from 'vitest';
import { scratch } from '../../../tools/testing/index.ts';
import model from '../src/index.ts';

export const SITE = { latitude: 36, longitude: 130 };

/** Loads a scenario whose folder holds these files. By default its model is every file that ends in .grib. */
export async function load(files, options = {}, site = SITE) {
  const settings = {
    radar: { height_m: 100, ...site, frequency_ghz: 3 },
    atmosphere: { type: 'model', files: ['*.grib'], ...options },
  };
  const folder = scratch({ ...files, 's.json': JSON.stringify(settings) });
  const scenario = await loadScenario(join(folder, 's.json'), { plugins: [...plugins, ...soundingReaders, model] });
  onTestFinished(() => scenario.close());
  await scenario.atmosphere.cover(150_000);
  return scenario;
}

/** The gradient of N, per km, in each layer of each profile along a radial, between two heights. */
export function gradientsAlong(air, origin, azimuthDeg, reachM, [bottomM, topM] = [0, 6000]) {
  const { heightsM, profilesNUnits } = air.along(origin, azimuthDeg, reachM);
  const layers = [...heightsM.keys()].filter((level) => heightsM[level] >= bottomM && heightsM[level + 1] <= topM);
  return profilesNUnits.flatMap((nUnits) =>
    layers.map((level) => (1000 * (nUnits[level + 1] - nUnits[level])) / (heightsM[level + 1] - heightsM[level])),
  );
}
