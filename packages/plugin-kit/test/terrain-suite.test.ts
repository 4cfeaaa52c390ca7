import { Registry } from '@anaprop/core';
import { expect, it } from 'vitest';
import { checkPlugin } from '../src/index.ts';

const everywhere = (heightAt) => ({ heightsAt: (places) => places.map(heightAt) });
const level = everywhere(() => 50);
const reused = new Float64Array(4000);

it.each([
  ['has no method', {}, /heightsAt/],
  ['gives too few heights', { heightsAt: () => [1] }, /1 heights for \d+ places/],
  ['gives null for a void', everywhere(() => null), /the height null/],
  ['gives a marker for a void', everywhere(() => -9999), /marks a void/],
  ['gives feet', everywhere(() => 14_000), /14000\. Give metres/],
  ['does not cover the radar', everywhere(() => NaN), /no height at 36°, 129°/],
  [
    'is sampled too coarsely',
    { ...everywhere(({ latitude }) => 500 * Math.sin(300 * latitude)), spacingM: 5000 },
    /smaller spacingM/,
  ],
  ['has a spacing of 0', { ...level, spacingM: 0 }, /spacingM must be/],
  [
    'stops a radial short',
    { ...level, heightsAlong: () => ({ rangesM: [0, 5], heightsM: [50, 50] }) },
    /from 0 to 100000/,
  ],
  [
    'gives other heights on a radial',
    { ...level, heightsAlong: (_, reachM) => ({ rangesM: [0, reachM], heightsM: [0, 0] }) },
    /agree with heightsAt/,
  ],
  ['is random', everywhere(() => Math.random()), /two heights for one place/],
  [
    'reuses its array',
    { heightsAt: (places) => (reused.set(places.map(({ latitude }) => latitude)), reused.subarray(0, places.length)) },
    /later call changed/,
  ],
])('fails a terrain that %s', async (_, model, complaint) => {
  const plugin = {
    apiVersion: 1,
    kind: 'terrain',
    name: 'faulty',
    description: 'For tests',
    optionsSchema: { type: 'object' },
    create: () => model,
  };
  const [{ checks }] = await checkPlugin(new Registry([plugin]), plugin, { directory: '.', warn() {} });
  expect(checks.map(({ message }) => message).join('\n')).toMatch(complaint);
});
