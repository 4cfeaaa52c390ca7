import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import plugin from './index.js';

const sample = readFileSync(new URL('sample.txt', import.meta.url), 'utf8');

async function launchesIn(text) {
  const launches = [];
  for await (const launch of plugin.create().launches({ name: 'log', text: async () => text })) launches.push(launch);
  return launches;
}

test('finds both launches, and gives the levels in the units of their names', async () => {
  const launches = await launchesIn(sample);
  assert.deepEqual(
    launches.map(({ timeMs }) => new Date(timeMs).getUTCHours()),
    [0, 12],
  );
  const [lowest] = launches[0].read().levels;
  assert.deepEqual([lowest.pressureHpa, lowest.temperatureC.toFixed(2)], [1019, '7.95']);
});

test('refuses a number that is not whole, with its line', async () => {
  const [launch] = await launchesIn(sample.replace('2833', '28x3'));
  assert.throws(() => launch.read(), { name: 'InputError', location: { file: 'log', line: 4 } });
});
