import { complex, InputError, Registry } from '@anaprop/core';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.ts';
import { builtInPlugins } from '@anaprop/built-ins';
import { checkPlugin } from '../src/index.ts';

const request = { directory: '.', warn: () => {} };
const check = (plugin, more = {}) => checkPlugin(new Registry([plugin]), plugin, { ...request, ...more });
const unpassed = (reports) => reports.flatMap(({ checks }) => checks.filter(({ outcome }) => outcome !== 'passed'));

const FILES = {
  'pattern.csv': 'angle_deg,gain_db\n-10,-40\n-2,-12\n-1,-3\n0,0\n1,-3\n2,-12\n10,-40\n',
  'dem.asc': 'ncols 3\nnrows 3\nxllcenter 128.5\nyllcenter 35.5\ncellsize 0.5\n0 900 20\n-40 100 700\n5 0 300\n',
  'sounding.csv': 'height_m,n_units\n0,315\n1000,275\n2000,240\n5000,160\n',
};
/** For the built-in plugins that have options without a default. */
const OPTIONS = {
  'antenna measured': { file: 'pattern.csv' },
  'atmosphere profile': { heights_m: [0, 250, 300], m_units: [339, 368.5, 319] },
  'atmosphere evaporation-duct': { duct_height_m: 15 },
  'terrain profile': { ranges_km: [0, 20, 21, 60], heights_m: [10, 0, 900, -50] },
  'terrain dem': { files: 'dem.asc', crs: 'EPSG:4326' },
  'atmosphere soundings': { files: ['sounding.csv'] },
};
/** The others are checked beside their own tests, which have the files for them. */
const checkedHere = builtInPlugins.filter(
  ({ kind, name, optionsSchema }) =>
    (kind !== 'sounding-reader' && !optionsSchema.required) || `${kind} ${name}` in OPTIONS,
);

it.each(checkedHere)('passes the built-in $kind $name, which declines nothing', async (plugin) => {
  const given = { directory: scratch(FILES), options: OPTIONS[`${plugin.kind} ${plugin.name}`] };
  const reports = await checkPlugin(new Registry(builtInPlugins), plugin, { ...request, ...given });
  expect(reports[0].checks.length).toBeGreaterThan(5);
  expect(unpassed(reports)).toEqual([]);
});

/** A built-in plugin with a fault planted in what it creates. */
function planted(name, spoil) {
  const sound = builtInPlugins.find((plugin) => plugin.name === name);
  return { ...sound, create: async (...args) => spoil(await sound.create(...args)) };
}

const antenna = (fault) => planted('gaussian', (sound) => ({ amplitude: (rad) => fault(sound.amplitude, rad) }));
const boundary = (fault) => planted('impedance', (sound) => ({ reflection: (wave) => fault(sound.reflection, wave) }));
const tracker = (fault) => planted('peak', (sound) => ({ locate: (cut) => fault(sound.locate, cut) }));
const interpolator = (fault) => planted('idw', (sound) => ({ fit: (stations) => fault(sound.fit, stations) }));
const propagator = (fault) => planted('sspe', (sound) => ({ plan: (problem) => fault(sound.plan, problem) }));

const withColumns = (change) =>
  propagator((plan, problem) => {
    const march = plan(problem);
    return { ...march, columns: (source) => Array.from(march.columns(source), change) };
  });
const levelled = (problem) => ({
  ...problem,
  terrain: { ...problem.terrain, heightsM: problem.terrain.heightsM.map(() => 0) },
});

function byDegrees(_, stations) {
  return (place) => {
    const shares = stations.map(
      (at) => 1 / (1e-6 + Math.hypot(at.latitude - place.latitude, at.longitude - place.longitude)),
    );
    return shares.map((share) => share / shares.reduce((a, b) => a + b));
  };
}

const FAULTS = {
  antenna: [
    ['returns a gain', /magnitude of 1/, antenna((sound, rad) => complex.scale(sound(rad), 30))],
    ['divides 0 by 0 on its axis', /finite/, antenna((_, rad) => complex.of(Math.sin(99 * rad) / (99 * rad)))],
    ['measures from the zenith', /forward/, antenna((sound, rad) => sound(rad - Math.PI / 2))],
    ['mixes degrees and radians', /wide/, antenna((sound, rad) => sound(rad * 57.3))],
    ['is noisy', /same answers/, antenna((sound, rad) => complex.scale(sound(rad), 1 - Math.random() / 1e6))],
  ],
  boundary: [
    ['amplifies', /never reflects more/, boundary((sound, wave) => complex.scale(sound(wave), 1.01))],
    ['conjugates Γ', /exp\(−iωt\)/, boundary((sound, wave) => complex.of(sound(wave).re, -sound(wave).im))],
    ['gives a magnitude', /grazing/, boundary((sound, wave) => complex.of(complex.abs(sound(wave))))],
    [
      'ignores polarization',
      /opposite signs/,
      boundary((sound, wave) => sound({ ...wave, polarization: 'horizontal' })),
    ],
  ],
  tracker: [
    ['answers in samples', /in metres/, tracker((sound, cut) => sound({ ...cut, bottomM: 0, spacingM: 1 }))],
    ['is biased', /axis/, tracker((sound, cut) => sound(cut) + 2 * cut.spacingM)],
    ['needs neighbours', /awkward/, tracker((sound, cut) => sound(cut) + 0 * cut.power[2])],
    ['spoils the cut', /as it was/, tracker((sound, cut) => (cut.power.fill(0, 0, 9), sound(cut)))],
    ['has a fixed floor', /90 dB/, tracker((sound, cut) => (Math.max(...cut.power) > 1e-3 ? sound(cut) : cut.bottomM))],
  ],
  interpolator: [
    ['does not normalize', /sum to 1/, interpolator((_, stations) => () => stations.map(() => 1))],
    ['ignores the place', /own place/, interpolator((_, stations) => () => stations.map(() => 1 / stations.length))],
    ['measures in degrees', /meridian/, interpolator(byDegrees)],
    [
      'sorts the stations',
      /order/,
      interpolator((fit, stations) => fit(stations.toSorted((a, b) => a.latitude - b.latitude))),
    ],
  ],
  propagator: [
    [
      'is 1 dB strong',
      /free space/,
      withColumns((c) => ({ ...c, re: c.re.map((v) => 1.12 * v), im: c.im.map((v) => 1.12 * v) })),
    ],
    ['conjugates the field', /range can be/, withColumns((c) => ({ ...c, im: c.im.map((v) => -v) }))],
    ['drops a stop', /covers each stop/, propagator((plan, p) => plan({ ...p, stops: p.stops.slice(0, 1) }))],
    [
      'keeps its first source',
      /elevation can be/,
      propagator((plan, p) => ({ ...plan(p), columns: () => plan(p).columns(p.source) })),
    ],
    ['ignores polarization', /vertical/, propagator((plan, p) => plan({ ...p, polarization: 'horizontal' }))],
    ['ignores terrain', /ridge/, propagator((plan, p) => plan(levelled(p)))],
    [
      'keeps the air at the radar',
      /changes with range/,
      propagator((plan, p) =>
        plan({ ...p, medium: { ...p.medium, mUnits: p.medium.mUnits.map(() => p.medium.mUnits[0]) } }),
      ),
    ],
  ],
};

describe.each(Object.keys(FAULTS))('a faulty %s', (kind) => {
  it.each(FAULTS[kind])('fails if it %s', async (_, rule, plugin) => {
    const [report] = await check(plugin);
    expect(report.passed).toBe(false);
    expect(report.checks).toContainEqual({
      name: expect.stringMatching(rule),
      outcome: 'failed',
      message: expect.stringMatching(/\w+ \w+.*\./),
    });
  });
});

const refuse = () => {
  throw new InputError('It has no hills.', 'Use another.');
};

it('lets a propagator refuse what it does not model', async () => {
  const reports = await check(propagator((plan, p) => (p.terrain.heightsM.some(Boolean) ? refuse() : plan(p))));
  expect(reports[0].passed).toBe(true);
  expect(unpassed(reports)).toMatchObject([{ name: expect.stringContaining('ridge'), outcome: 'declined' }]);
});

it('does not pass a propagator that refuses everything', async () => {
  expect((await check(propagator(refuse)))[0].passed).toBe(false);
});

it("checks each of a schema's examples, and fails one that the schema refuses", async () => {
  const gaussian = builtInPlugins.find(({ name }) => name === 'gaussian');
  const examples = [{ beamwidth_deg: 0.05 }, { beamwidth_deg: 90 }, { beamwidth_deg: -1 }];
  const reports = await check({ ...gaussian, optionsSchema: { ...gaussian.optionsSchema, examples } });
  expect(reports.map(({ passed }) => passed)).toEqual([true, true, false]);
});

it('blames the user, and not the plugin, for options that the user gave', async () => {
  const gaussian = builtInPlugins.find(({ name }) => name === 'gaussian');
  await expect(check(gaussian, { options: { beamwidth_deg: 'wide' } })).rejects.toMatchObject({ name: 'InputError' });
});
