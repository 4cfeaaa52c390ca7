import { join } from 'node:path';
import formulas from '@anaprop/atmosphere-formulas';
import soundings from '@anaprop/atmosphere-soundings';
import dem from '@anaprop/terrain-dem';
import profiles from '@anaprop/terrain-profile';
import { onTestFinished } from 'vitest';
import { scratch } from '../../../tools/testing/index.ts';
import { loadScenario } from '../src/index.ts';

export const plugin = (kind, name, create, properties = {}) => ({
  apiVersion: 1,
  kind,
  name,
  description: 'For tests',
  optionsSchema: { type: 'object', properties },
  create,
});

/** The real air and terrain, and the least that can stand for each other default type. */
export const plugins = [
  plugin('antenna', 'gaussian', () => ({ amplitude: () => ({ re: 1, im: 0 }) }), {
    beamwidth_deg: { type: 'number', minimum: 0.05, maximum: 90, default: 1 },
  }),
  plugin('boundary', 'impedance', () => ({ reflection: () => ({ re: -1, im: 0 }) })),
  plugin('propagator', 'sspe', () => ({ plan: () => ({ grid: {}, columns: () => [] }) })),
  plugin('tracker', 'peak', () => ({ locate: (cut) => cut.bottomM })),
  plugin('interpolator', 'idw', () => ({ fit: (stations) => () => stations.map(() => 1 / stations.length) })),
  ...formulas,
  soundings,
  ...profiles,
  dem,
];

/** Five lines, so that what a test adds starts on line 6. */
export const RADAR = 'radar:\n  latitude: 36.06\n  longitude: -129.5\n  height_m: 300\n  frequency_ghz: 3\n';

export async function load(content, files = {}) {
  const scenario = await loadScenario(join(scratch({ 's.yaml': content, ...files }), 's.yaml'), { plugins });
  onTestFinished(() => scenario.close());
  return scenario;
}

/** The error with which a scenario is refused. */
export const refusal = (content, files = {}) =>
  load(content, files).then(
    () => Promise.reject(new Error('The scenario was accepted.')),
    (error) => error,
  );
