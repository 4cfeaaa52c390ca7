import assert from 'node:assert/strict';
import { test } from 'node:test';
import plugin from './index.js';

const site = { latitude: 0, longitude: 179.5, heightM: 20 };
const air = await plugin.create({ n_units_per_100_km: 10 }, { site });

test('is standard air at the radar', () => {
  const { heightsM, nUnits } = air.refractivityAt(site);
  assert.equal(nUnits[0], 315);
  assert.equal(nUnits[heightsM.indexOf(1000)].toFixed(1), '274.9');
});

test('has 11.1 N-units more one degree east, across the date line', () => {
  assert.equal(air.refractivityAt({ latitude: 0, longitude: -179.5 }).nUnits[0].toFixed(1), '326.1');
});
