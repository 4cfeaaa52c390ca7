import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { evaporationDuctOf, sectionNUnits } from '@anaprop/atmosphere';
import { builtInPlugins } from '@anaprop/built-ins';
import { placeAt } from '@anaprop/core';
import { createScenarioCorrector } from '@anaprop/correction';
import { traceRadial } from '@anaprop/radar';
import { openScenario } from '@anaprop/scenario';
import { describe, expect, it, onTestFinished } from 'vitest';
import { describeWithSamples, SAMPLES, scratch } from '../../tools/testing/index.ts';

const SITE = { latitude: 0, longitude: 0 };
/** From COARE's test input. Its scales give a duct 10.5 m high. */
const SHIP = {
  temperature_c: 28.84,
  air_temperature_c: 27.7,
  relative_humidity_percent: 75.21,
  wind_m_per_s: 4.7,
  pressure_hpa: 1008,
  height_m: 16,
};
const STABLE = {
  temperature_c: 20,
  air_temperature_c: 21,
  relative_humidity_percent: 75,
  wind_m_per_s: 7,
  pressure_hpa: 1013,
  height_m: 10,
};
const COAST = { type: 'profile', ranges_km: [0, 10, 10.1, 40, 40.1, 100], heights_m: [2, 2, 0, 0, 2, 2] };
const HEIGHTS_M = Array.from({ length: 600 }, (_, step) => step / 4);

const stations = [
  ['A', -0.2, 380],
  ['B', 0.6, 360],
].flatMap(([id, latitude, nUnits]) =>
  [
    [0, 0],
    [20, 2.4],
    [500, 22],
    [3000, 120],
  ].map(([heightM, fall]) => [id, latitude, 0, heightM, nUnits - fall].join()),
);

async function open(atmosphere, keys = {}) {
  const directory = scratch({ 'air.csv': ['station,latitude,longitude,height_m,n_units', ...stations].join('\n') });
  const settings = {
    radar: { ...SITE, height_m: 8, frequency_ghz: 10 },
    scan: { echo_time_ms: 0.4 },
    atmosphere,
    ...keys,
  };
  const scenario = await openScenario(settings, { plugins: builtInPlugins, directory });
  onTestFinished(() => scenario.close());
  return scenario;
}

async function mUnitsAlong(scenario, rangeM) {
  const { refractivity } = await scenario.radial(0, 0, 60e3);
  return HEIGHTS_M.map((heightM) => sectionNUnits(refractivity, rangeM, heightM) + heightM / 6.378);
}

describe.each([
  ['exponential air', {}],
  ['soundings', { type: 'soundings', files: ['air.csv'] }],
  [
    'soundings with a reading',
    { type: 'soundings', files: ['air.csv'], surface: { pressure_hpa: 1008, temperature_c: 28, dew_point_c: 23 } },
  ],
])('over %s', (_, air) => {
  it.each([SHIP, STABLE])(
    'M falls to one least value, and then rises smoothly into the air above',
    async (sea_surface) => {
      const plain = await mUnitsAlong(await open(air), 25e3);
      const joined = await mUnitsAlong(await open({ ...air, sea_surface }), 25e3);
      const top = joined.indexOf(Math.min(...joined));
      if (sea_surface === SHIP) expect(Math.abs(HEIGHTS_M[top] - 10.5)).toBeLessThanOrEqual(0.5);
      // A wind of 7 m/s over a sea that is 1 °C colder traps more deeply than the ship's unstable air.
      else expect(HEIGHTS_M[top]).toBeGreaterThan(12);
      const rises = joined.slice(1).map((mUnits, step) => 4 * (mUnits - joined[step]));
      expect(Math.max(...rises.slice(0, top))).toBeLessThan(0);
      expect(Math.min(...rises.slice(top))).toBeGreaterThanOrEqual(0);
      expect(Math.max(...rises)).toBeLessThan(0.13);
      expect(joined.at(-1)).toBeCloseTo(plain.at(-1), 9);
    },
  );

  it('the duct lies only over the sea, alike along a radial and at a place', async () => {
    const [plain, coastal] = [
      await open(air, { terrain: COAST }),
      await open({ ...air, sea_surface: SHIP }, { terrain: COAST }),
    ];
    for (const [rangeM, isSea] of [
      [0, false],
      [9900, false],
      [11e3, true],
      [38e3, true],
      [40.2e3, false],
    ]) {
      const mUnits = await mUnitsAlong(coastal, rangeM);
      const addedUnits = mUnits[0] - (await mUnitsAlong(plain, rangeM))[0];
      if (isSea) expect(addedUnits).toBeGreaterThan(30);
      else expect(addedUnits).toBeCloseTo(0, 9);
      expect(coastal.atmosphere.nUnitsAt(placeAt(SITE, 0, rangeM), 5) + 5 / 6.378).toBeCloseTo(mUnits[20], 1);
    }
  });
});

it('traps the rays of a run and of the corrector alike', async () => {
  const scenario = await open({ sea_surface: SHIP });
  const [ray] = traceRadial(await scenario.radial(0, 0, 70e3), [0.4]);
  const plot = (await createScenarioCorrector(scenario))({ azimuth_deg: 0, elevation_deg: 0, range_m: 59_958.5 });
  expect([ray.quality, plot.quality]).toEqual(['trapped', 'trapped']);
});

it('says where stable air gives no sound answer, and adds nothing', async () => {
  const scenario = await open({ sea_surface: { ...STABLE, air_temperature_c: 26, wind_m_per_s: 2 } });
  expect(scenario.warnings).toEqual([expect.stringMatching(/6\.0 °C warmer.*no sound answer for air this stable/)]);
  expect(await mUnitsAlong(scenario, 0)).toEqual(await mUnitsAlong(await open({}), 0));
});

it('says so if there is no sea', async () => {
  const terrain = { type: 'profile', ranges_km: [0, 100], heights_m: [2, 2] };
  expect((await open({ sea_surface: SHIP }, { terrain })).warnings).toEqual([expect.stringContaining('no sea')]);
});

describeWithSamples("COARE's 116 observations", () => {
  it('give their duct heights to 1 m', () => {
    const lines = readFileSync(join(SAMPLES, 'reference/evaporation-ducts.csv'), 'utf8').trim().split('\n').slice(1);
    const missesM = lines.map((line) => {
      const cells = line.split(',').map(Number);
      const [height_m, wind_m_per_s, air_temperature_c, relative_humidity_percent, pressure_hpa, temperature_c] = cells;
      const sea = { height_m, wind_m_per_s, air_temperature_c, relative_humidity_percent, pressure_hpa, temperature_c };
      return Math.abs(evaporationDuctOf(sea, expect.fail).heightM - cells.at(-1));
    });
    expect(missesM).toHaveLength(116);
    expect(Math.max(...missesM)).toBeLessThan(1);
  });
});
