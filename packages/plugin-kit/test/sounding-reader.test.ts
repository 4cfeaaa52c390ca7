import { join } from 'node:path';
import { builtInPlugins } from '@anaprop/built-ins';
import { Registry } from '@anaprop/core';
import { bufkit, gsd, PLACED_FORMATS } from '@anaprop/sounding-readers/test/formats';
import { expect, it } from 'vitest';
import { ROOT, scratch } from '../../../tools/testing/index.ts';
import template from '../assets/plugin-templates/sounding-reader/index.js';
import { checkPlugin } from '../src/index.ts';

const TEMPLATE = join(ROOT, 'packages/plugin-kit/assets/plugin-templates/sounding-reader');

async function unpassed(plugin, directory, registry = new Registry([plugin])) {
  const [{ checks }] = await checkPlugin(registry, plugin, { directory, warn: () => {} });
  return checks.filter(({ outcome }) => outcome !== 'passed').map(({ outcome, message }) => `${outcome}: ${message}`);
}

/** The template, with a fault planted in its reader. */
const planted = (spoil) => ({ ...template, create: () => ({ ...template.create(), ...spoil(template.create()) }) });
const withLaunches = (change) =>
  planted((sound) => ({
    async *launches(file) {
      for await (const launch of sound.launches(file)) yield { ...launch, ...change(launch) };
    },
  }));
const withLevels = (change) =>
  withLaunches((launch) => ({
    read: () => ({ levels: launch.read().levels.map((level) => ({ ...level, ...change(level) })) }),
  }));

it.each([
  ['table', PLACED_FORMATS.table],
  ['wyoming', PLACED_FORMATS['Wyoming page']],
  ['igra', PLACED_FORMATS.IGRA2],
  ['spc', PLACED_FORMATS.SPC],
  ['ncar', PLACED_FORMATS.CLASS],
  ['netcdf', PLACED_FORMATS.ARM],
  ['bufr', PLACED_FORMATS.BUFR],
  ['gsd', gsd()],
  ['bufkit', bufkit()],
])('passes the built-in reader %s', async (name, sample) => {
  const registry = new Registry(builtInPlugins);
  expect(await unpassed(registry.get('sounding-reader', name), scratch({ 'sample.dat': sample }), registry)).toEqual(
    [],
  );
});

it('passes the template, and declines to judge it without a sample', async () => {
  expect(await unpassed(template, TEMPLATE)).toEqual([]);
  expect(await unpassed(template, scratch())).toContainEqual(expect.stringMatching(/^declined: .*--sample/));
});

let count = 0;
it.each([
  [planted(() => ({ recognises: () => true })), /claimed a CSV table/],
  [planted(() => ({ recognises: async () => false })), /not a promise/],
  [planted(() => ({ recognises: ({ name }) => name.startsWith('sample') })), /under another name/],
  [withLevels(({ pressureHpa }) => ({ pressureHpa: 100 * pressureHpa })), /pressure are impossible/],
  [withLevels(({ heightM }) => ({ heightM: heightM / 0.3048 })), /heights rise 3\.\d+ times/],
  [withLevels(({ humidityPercent = NaN }) => ({ humidityPercent })), /humidityPercent must be a number/],
  [withLevels(({ temperatureC }) => ({ temperatureC: temperatureC + 1e-6 * count++ })), /in two ways/],
  [withLaunches(({ timeMs }) => ({ timeMs: timeMs / 1000 })), /milliseconds/],
  [
    withLaunches((launch) => ({
      read: () =>
        Promise.resolve()
          .then(launch.read)
          .catch(() => null.levels),
    })),
    /Throw an InputError/,
  ],
])('fails a reader with a planted fault, case %#', async (plugin, complaint) => {
  expect((await unpassed(plugin, TEMPLATE)).join('\n')).toMatch(complaint);
});
