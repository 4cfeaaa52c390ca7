import { describe, expect, it } from 'vitest';
import { InputError, Registry, suggest } from '../src/index.ts';

const plugin = (kind, name, more = {}) => ({
  apiVersion: 1,
  kind,
  name,
  description: 'x',
  optionsSchema: {},
  create: () => ({}),
  ...more,
});

describe('the registry', () => {
  it('finds plugins by kind and name, and lets two kinds share a name', () => {
    const plugins = [plugin('antenna', 'flat'), plugin('boundary', 'flat'), plugin('antenna', 'dish')];
    const registry = new Registry(plugins);
    expect(registry.get('boundary', 'flat')).toBe(plugins[1]);
    expect(registry.list('antenna').map(({ name }) => name)).toEqual(['flat', 'dish']);
    expect(registry.list()).toEqual(plugins);
  });

  it('refuses a name in use, and says where both came from', () => {
    const registry = new Registry([plugin('antenna', 'dish')]);
    expect(() => registry.add(plugin('antenna', 'dish'), './mine.js')).toThrow(
      /"dish" of .\/mine.js clashes .*built-in/,
    );
  });

  it('takes the very same plugin twice as once', () => {
    const dish = plugin('antenna', 'dish');
    expect(new Registry([dish, dish]).list()).toHaveLength(1);
  });

  it.each([
    [undefined, /does not export a plugin/],
    [plugin('antenna', 'dish', { apiVersion: 2 }), /apiVersion 2, but .* version 1/],
    [plugin('aerial', 'dish'), /no valid "kind"/],
    [plugin('antenna', 'My Dish'), /no valid "name"/],
    [plugin('antenna', 'dish', { optionsSchema: undefined }), /no valid "optionsSchema"/],
    [plugin('antenna', 'dish', { create: 1 }), /no valid "create"/],
  ])('refuses what breaks the contract (%#)', (candidate, message) => {
    const add = () => new Registry().add(candidate, 'mine');
    expect(add).toThrow(InputError);
    expect(add).toThrow(message);
  });
});

describe('suggestions', () => {
  const keys = ['latitude', 'longitude', 'height_m', 'frequency_ghz', 'idw'];

  it.each([
    ['hieght_m', 'height_m'],
    ['height', 'height_m'],
    ['freq', 'frequency_ghz'],
    ['frequency_mhz', 'frequency_ghz'],
    ['lat', 'latitude'],
    ['iwd', 'idw'],
  ])('takes %s for %s', (typed, meant) => expect(suggest(typed, keys)).toContain(`Did you mean "${meant}"?`));

  it('only lists the choices when none is near', () => {
    expect(suggest('power', ['pec', 'impedance'])).toBe('The choices are: pec, impedance.');
  });
});
