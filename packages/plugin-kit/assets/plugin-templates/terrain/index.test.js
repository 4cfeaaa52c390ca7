import assert from 'node:assert/strict';
import { test } from 'node:test';
import plugin from './index.js';

const site = { latitude: 0, longitude: 0, heightM: 20 };
const ground = await plugin.create({ summit_m: 400 }, { site });
const heightsEastM = (...rangesM) =>
  ground.heightsAt(rangesM.map((rangeM) => ({ latitude: 0, longitude: rangeM / 111_320 })));

test('has its summit 30 km east, and three quarters of that height halfway to the coast', () => {
  assert.deepEqual(heightsEastM(30_000, 32_500).map(Math.round), [400, 300]);
});

test('is below the sea at the radar', () => {
  assert.ok(heightsEastM(0)[0] < 0);
});
