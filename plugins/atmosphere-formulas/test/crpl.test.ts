import { atmosphereOf } from '@anaprop/atmosphere';
import { expect, it } from 'vitest';
import { exponential } from '../src/exponential.ts';

const SITE = { latitude: 36.5, longitude: -97, heightM: 400 };

/** A reading of dry air at 200 K, whose N is 0.388 times its pressure. */
const readingOf = (nUnits) => ({ pressure_hpa: nUnits / 0.388, temperature_c: -73.15, relative_humidity_percent: 0 });

async function open(surface, options = {}, warn = () => {}) {
  const settings = { surface_n_units: 315, scale_height_km: 7.35, surface, ...options };
  return atmosphereOf(await exponential.create(settings, { site: SITE, warn }), SITE);
}

// Bean and Thayer's table of the decay constant, per km.
it.each([
  [200, 0.1184],
  [313, 0.143859],
  [450, 0.223256],
])('makes the CRPL atmosphere of a lone surface reading of N = %d', async (nUnits, decayPerKm) => {
  const air = await open(readingOf(nUnits));
  expect(air.nUnitsAt(SITE, 400)).toBeCloseTo(nUnits, 6);
  expect(air.nUnitsAt(SITE, 3400)).toBeCloseTo(nUnits * Math.exp(-3 * decayPerKm), 1);
});

it("starts from the sensor's own height and weather", async () => {
  const air = await open({ pressure_hpa: 990, temperature_c: 25, dew_point_c: 20, height_m: 150 });
  // Saturated moist air at 20 °C holds 23.48 hPa of vapour.
  expect(air.nUnitsAt(SITE, 150)).toBeCloseTo((77.6 * 990) / 298.15 + (3.73e5 * 23.48) / 298.15 ** 2, 1);
  expect(air.weatherAt(SITE).at(150)).toEqual({
    pressureHpa: 990,
    temperatureC: 25,
    vapourHpa: expect.closeTo(23.48, 1),
  });
  expect(air.source.observations).toEqual([{ kind: 'surface', latitude: 36.5, longitude: -97 }]);
});

it('makes no duct of a reading beyond the range of the model, and says so', async () => {
  const warnings = [];
  const air = await open(readingOf(560), {}, (warning) => warnings.push(warning));
  expect(air.nUnitsAt(SITE, 400) - air.nUnitsAt(SITE, 500)).toBeLessThan(15.7);
  expect(warnings).toEqual([expect.stringContaining('defined from 200 to 450')]);
});

it('refuses a reading together with the keys that it would override', async () => {
  await expect(open(readingOf(313), { scale_height_km: 6 })).rejects.toThrow('either the reading or those keys');
});
