import assert from 'node:assert/strict';
import { test } from 'node:test';
import plugin from './index.js';

// Two stations on the equator, a degree apart, which is 111.195 km.
const stations = [0, 1].map((longitude) => ({
  id: `${longitude}E`,
  latitude: 0,
  longitude,
  nUnits: Float64Array.of(320),
}));
const weightsAt = (await plugin.create({ scale_km: 111.195 })).fit(stations);
const rounded = (longitude) => Array.from(weightsAt({ latitude: 0, longitude }), (weight) => weight.toFixed(4));

test('shares equally halfway between two stations', () => {
  assert.deepEqual(rounded(0.5), ['0.5000', '0.5000']);
});

test('gives a station one scale away 1/(1 + e) of the weight', () => {
  assert.deepEqual(rounded(0), ['0.7311', '0.2689']);
});
