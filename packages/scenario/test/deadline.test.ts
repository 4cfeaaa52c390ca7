import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createModels } from '../src/index.ts';
import { load, RADAR, refusal } from './helpers.ts';

beforeEach(() => vi.stubEnv('ANAPROP_PLUGIN_TIMEOUT_S', '0.5'));
afterEach(() => vi.unstubAllEnvs());

const tracker = (name, create) =>
  `export default { apiVersion: 1, kind: 'tracker', name: '${name}', description: '', optionsSchema: {}, create: ${create} };`;
const using = (name) => `${RADAR}plugins: [./p.mjs]\ntracker: { type: ${name} }\n`;

it('gives up on a create() that never finishes', async () => {
  expect(await refusal(using('stuck'), { 'p.mjs': tracker('stuck', '() => new Promise(() => {})') })).toMatchObject({
    name: 'PluginError',
    message: expect.stringMatching(/^The tracker plugin "stuck" failed: create\(\) did not finish within 0.5 s/),
  });
});

it('gives up on a module that never finishes loading', async () => {
  const { message } = await refusal(using('late'), { 'p.mjs': 'await new Promise(() => {});' });
  expect(message).toMatch(/"\.\/p\.mjs" failed: Importing it did not finish/);
});

it('waits only once in a worker, however many jobs ask for the plugin', async () => {
  const create = '() => (++globalThis.creations === 1 ? { locate: () => 0 } : new Promise(() => {}))';
  globalThis.creations = 0;
  const { registry, choices } = await load(using('second'), { 'p.mjs': tracker('second', create) });
  for (let job = 0; job < 3; job++) await expect(createModels(registry, choices)).rejects.toThrow(/did not finish/);
  expect(globalThis.creations).toBe(2);
});
