import { Registry } from '@anaprop/core';
import { expect, it } from 'vitest';
import { checkPlugin } from '../src/index.ts';

const heightsM = Float64Array.from({ length: 41 }, (_, level) => 250 * level);
const standard = () => ({ heightsM, nUnits: heightsM.map((heightM) => 315 * Math.exp(-heightM / 7350)) });
const scaled = (scaleAt) => (place) => ({
  heightsM,
  nUnits: standard().nUnits.map((nUnits) => nUnits * scaleAt(place)),
});
const constant = (value) => heightsM.map(() => value);

const FAULTS = {
  'gives M': [
    /N-units/,
    () => ({ refractivityAt: () => ({ heightsM, nUnits: heightsM.map((atM) => 330 + 0.118 * atM) }) }),
  ],
  'gives kilometres': [
    /N-units/,
    () => ({ refractivityAt: () => ({ ...standard(), heightsM: heightsM.map((atM) => atM / 1000) }) }),
  ],
  'says that air with a front in it is uniform': [
    /smoothly/,
    () => ({ spacingM: Infinity, refractivityAt: scaled(({ latitude }) => (latitude > 36.5 ? 1.1 : 1)) }),
  ],
  'gives kilopascals': [
    /weather/,
    () => ({
      refractivityAt: standard,
      weatherAt: () => ({ heightsM, pressureHpa: constant(70), temperatureC: constant(0), vapourHpa: constant(0.3) }),
    }),
  ],
  'fills one array again and again': [
    /overwrite/,
    (profile = standard()) => ({
      refractivityAt: ({ latitude }) => {
        profile.nUnits.set(scaled(() => latitude / 36)().nUnits);
        return profile;
      },
    }),
  ],
  'depends on what is loaded': [
    /same air/,
    (loadedM = 0) => ({
      cover: async (radiusM) => (loadedM = radiusM),
      refractivityAt: scaled(() => 1 + loadedM / 1e9),
    }),
  ],
};

it.each(Object.entries(FAULTS))('fails an atmosphere that %s', async (_, [check, create]) => {
  const source = { kind: 'formula', description: 'Faulty air' };
  const plugin = {
    apiVersion: 1,
    kind: 'atmosphere',
    name: 'faulty',
    description: '',
    optionsSchema: {},
    create: () => ({ source, ...create() }),
  };
  const [{ checks }] = await checkPlugin(new Registry([plugin]), plugin, { directory: '.', warn() {} });
  expect(checks.filter(({ outcome }) => outcome === 'failed').map(({ name }) => name)).toContainEqual(
    expect.stringMatching(check),
  );
});
