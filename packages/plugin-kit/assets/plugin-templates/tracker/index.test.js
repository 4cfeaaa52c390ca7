import assert from 'node:assert/strict';
import { test } from 'node:test';
import plugin from './index.js';

test('finds the middle of a lopsided lobe, and not its peak', async () => {
  const tracker = await plugin.create({ edge_db: 10 });
  // The power is a tenth of its peak at 101 m and at 146 m.
  const cut = { rangeM: 50_000, bottomM: 100, spacingM: 10, power: Float64Array.of(0, 1, 0.75, 0.5, 0.25, 0) };
  assert.equal(tracker.locate(cut).toFixed(3), '123.500');
});
