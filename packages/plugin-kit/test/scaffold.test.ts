import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Registry } from '@anaprop/core';
import { expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.ts';
import { builtInPlugins } from '@anaprop/built-ins';
import { writePlugin } from '../src/index.ts';

it.each([
  ['antena', 'mine', /Did you mean "?antenna/],
  ['antenna', '../mine', /cannot name a plugin/],
  ['antenna', "it's", /cannot name a plugin/],
  ['antenna', 'null', /would not read/],
  ['antenna', 'gaussian', /built-in antenna/],
  ['antenna', 'taken', /exists already/],
  ['antenna', 'file', /exists already/],
])('refuses the kind %s with the name %s, and writes nothing', async (kind, name, reason) => {
  const folder = scratch({ 'taken/index.js': 'mine', file: 'mine' });
  await expect(writePlugin(new Registry(builtInPlugins), kind, name, folder)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(reason),
  });
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual(['file', 'taken', join('taken', 'index.js')]);
  expect(readFileSync(join(folder, 'taken/index.js'), 'utf8')).toBe('mine');
});
