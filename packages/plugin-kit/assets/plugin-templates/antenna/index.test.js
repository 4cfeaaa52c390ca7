import assert from 'node:assert/strict';
import { test } from 'node:test';
import plugin from './index.js';

const pattern = await plugin.create({ beamwidth_deg: 2 });
const levelDb = (offsetDeg) => 20 * Math.log10(Math.abs(pattern.amplitude((offsetDeg * Math.PI) / 180).re));

test('is 3.01 dB down at half its beamwidth', () => {
  assert.equal(levelDb(1).toFixed(2), '-3.01');
});

test('has its first side lobe 13.26 dB down, at 1.614 beamwidths', () => {
  assert.equal(levelDb(3.23).toFixed(2), '-13.26');
});
