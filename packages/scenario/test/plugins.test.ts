import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, PluginError, Registry } from '@anaprop/core';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.ts';
import { createModels, createPlugin, createRegistry, resolvePluginModule } from '../src/index.ts';
import { load, plugin, plugins, RADAR, refusal } from './helpers.ts';

const definition = (changes = '') => `{
  apiVersion: 1, kind: 'antenna', name: 'flat', description: 'The same every way',
  optionsSchema: { type: 'object', properties: { gain: { type: 'number', maximum: 1, default: 0.5 } } },
  create: ({ gain }) => ({ amplitude: () => ({ re: gain, im: 0 }) }),
  ${changes}
}`;
const esm = (changes = '') => `export default ${definition(changes)};`;
const using = (specifier, options = '') => `${RADAR}  antenna: { type: flat, ${options} }\nplugins: ["${specifier}"]`;
const manifest = (fields) => JSON.stringify({ type: 'module', ...fields });

describe('an outside plugin', () => {
  it.each([
    ['./flat.mjs', { 'flat.mjs': esm() }],
    ['lib/flat.mjs', { 'lib/flat.mjs': `export default [${definition()}];` }],
    ['./flat.cjs', { 'flat.cjs': `module.exports = ${definition()};` }],
    ['./flat', { 'flat/package.json': manifest({ main: 'lib/main.js' }), 'flat/lib/main.js': esm() }],
    ['flat', { 'node_modules/flat/package.json': manifest({}), 'node_modules/flat/index.js': esm() }],
    [
      '@team/flat',
      {
        'node_modules/@team/flat/package.json': manifest({ exports: { '.': { types: './x.d.ts', import: './x.js' } } }),
        'node_modules/@team/flat/x.js': esm(),
      },
    ],
    [
      'kit/flat',
      {
        'node_modules/kit/package.json': manifest({ exports: { './*': './lib/*.js' } }),
        'node_modules/kit/lib/flat.js': esm(),
      },
    ],
  ])('loads as %s', async (specifier, files) => {
    const scenario = await load(using(specifier), files);
    expect(scenario.settings.radar.antenna).toEqual({ type: 'flat', gain: 0.5 });
    expect(scenario.models.antenna.amplitude(0).re).toBe(0.5);
  });

  it('is created again from plain data, with the files that it read', async () => {
    const create = `async create(_, { readFile, warn }) {
      warn('Read the gain.');
      const re = Number(new TextDecoder().decode(await readFile('gain.txt')));
      return { amplitude: () => ({ re, im: 0 }) };
    }`;
    const scenario = await load(using('./flat.mjs'), { 'flat.mjs': esm(create), 'gain.txt': '0.25' });
    writeFileSync(join(scenario.directory, 'gain.txt'), 'changed since');
    const registry = await createRegistry(
      plugins,
      scenario.pluginModules.map(({ url }) => url),
    );
    expect((await createModels(registry, structuredClone(scenario.choices))).antenna.amplitude(0).re).toBe(0.25);
    expect(scenario.warnings).toEqual(['Read the gain.']);
    expect(await scenario.inputs()).toMatchObject([
      { role: 'scenario' },
      { path: 'flat.mjs', role: 'plugin' },
      { path: 'gain.txt', role: 'plugin-file', bytes: 4 },
    ]);
  });

  it.each([
    [using('./flat.mjs', 'gain: 2'), esm(), /:6:.*gain: 2 is out of range for the antenna "flat"/],
    [using('./flat.mjs', 'gian: 1'), esm(), /Did you mean "gain"/],
    [using('./flat.mjs'), esm('apiVersion: 2'), /:7:.*"flat" of .\/flat.mjs states apiVersion 2/],
    [using('./flat.mjs'), esm("name: 'gaussian'"), /"gaussian" of .\/flat.mjs clashes/],
    [
      using('./flat.mjs'),
      esm("optionsSchema: { type: 'thing' }"),
      /optionsSchema of the antenna "flat" is not a valid/,
    ],
    [
      using('./flat.mjs'),
      esm("create: (_, { readFile }) => readFile('gone.csv')"),
      /:6:.*"flat".*"gone.csv" does not exist/,
    ],
    [using('./flat.mjs'), 'export const other = 1;', /does not export a plugin/],
    [using('./gone.mjs'), '', /:7:.*".\/gone.mjs" was not found/],
    [using('anaprop-gone'), '', /"anaprop-gone" was not found. Install it/],
  ])('is refused as bad input, case %#', async (content, code, message) => {
    const error = await refusal(content, { 'flat.mjs': code });
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });

  it.each([
    ["throw new Error('No licence.');", /".\/flat.mjs" failed: No licence/],
    [esm("create() { throw new Error('No licence.'); }"), /antenna plugin "flat" failed: No licence/],
    [esm('create: () => ({})'), /"flat" failed: .*amplitude\(\)/],
  ])('is named when it fails to start, case %#', async (code, message) => {
    const error = await refusal(using('./flat.mjs'), { 'flat.mjs': code });
    expect(error).toBeInstanceOf(PluginError);
    expect(error.message).toMatch(message);
  });
});

describe("the hash of a plugin's code", () => {
  const files = {
    'lone.mjs': "export { default } from './lib/a.mjs';",
    'lib/a.mjs': "import '../table.json';",
    'table.json': '[1]',
    'kit/package.json': manifest({ exports: './index.js' }),
    'kit/index.js': 'await import(`./parts/${name}.js`);',
    'kit/parts/b.js': '1',
  };
  const hashOf = async (specifier, changes = {}) =>
    (await resolvePluginModule(specifier, scratch({ ...files, ...changes }))).sha256;

  it.each([
    ['./lone.mjs', 'lib/a.mjs'],
    ['./lone.mjs', 'table.json'],
    ['./kit', 'kit/parts/b.js'],
  ])('of %s changes with %s', async (specifier, file) => {
    expect(await hashOf(specifier, { [file]: '2' })).not.toBe(await hashOf(specifier));
  });

  it('owes nothing to where it lies, how it is named, or results written beside it', async () => {
    expect(await hashOf('./kit/index.js', { 'kit/out/manifest.json': '{}' })).toBe(await hashOf('./kit'));
  });
});

describe('a failure after creation', () => {
  const fail = () => {
    throw new Error('Broken.');
  };
  const create = async (kind, product, name = 'mine') =>
    (
      await createPlugin(
        new Registry([plugin(kind, name, () => product)]),
        kind,
        { type: name },
        { directory: '.', warn: fail },
      )
    ).product;
  const march = (columns) => ({ plan: () => ({ grid: {}, columns }) });
  const firstColumn = (propagator) => [...propagator.plan({ stops: [{ rangeM: 1000 }] }).columns({})][0];

  it.each([
    ['antenna', { amplitude: fail }, (antenna) => antenna.amplitude(0)],
    ['antenna', { amplitude: () => ({ re: NaN, im: 0 }) }, (antenna) => antenna.amplitude(0)],
    ['antenna', { amplitude: () => ({ re: 30, im: 0 }) }, (antenna) => antenna.amplitude(0)],
    ['boundary', { reflection: () => ({ re: -1, im: 0.5 }) }, (boundary) => boundary.reflection({})],
    ['tracker', { locate: () => 12 }, (tracker) => tracker.locate({ bottomM: 0, spacingM: 1, power: [1, 2] })],
    ['propagator', march(() => []), firstColumn],
    ['propagator', march(() => [{ rangeM: 999 }]), firstColumn],
    ['boundary', { reflection: () => -1 }, (boundary) => boundary.reflection({})],
    ['tracker', { locate: () => undefined }, (tracker) => tracker.locate({})],
    ['interpolator', { fit: () => fail }, (interpolator) => interpolator.fit([{}])({})],
    ['interpolator', { fit: () => () => [0.5, 0.6] }, (interpolator) => interpolator.fit([{}, {}])({})],
    ['interpolator', { fit: () => () => [1] }, (interpolator) => interpolator.fit([{}, {}])({})],
    ['interpolator', { fit: () => () => [NaN, 1] }, (interpolator) => interpolator.fit([{}, {}])({})],
    ['propagator', { plan: fail }, firstColumn],
    [
      'propagator',
      march(function* () {
        yield { rangeM: 1000 };
        fail();
      }),
      firstColumn,
    ],
    ['propagator', march(() => [{ rangeM: 1000, at: fail }]), (propagator) => firstColumn(propagator).at(0)],
  ])('names the %s, case %#', async (kind, product, use) => {
    const guarded = await create(kind, product);
    expect(() => use(guarded)).toThrow(PluginError);
    expect(() => use(guarded)).toThrow(`The ${kind} plugin "mine" failed`);
  });

  it('names the boundary, and not the propagator that called it', async () => {
    const boundary = await create('boundary', { reflection: fail }, 'inner');
    const propagator = await create('propagator', { plan: () => boundary.reflection({}) });
    expect(() => propagator.plan({})).toThrow(/^The boundary plugin "inner" failed: Broken/);
  });

  it('stays an InputError if it was one', async () => {
    const plan = () => {
      throw new InputError('The grid is too large.', 'Lower the frequency.');
    };
    const propagator = await create('propagator', { plan });
    expect(() => propagator.plan({})).toThrow(InputError);
    expect(() => propagator.plan({})).toThrow(/"mine".*too large\. Lower the frequency\./);
  });
});
