import { InputError } from '@anaprop/core';
import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.ts';
import { loadScenario } from '../src/index.ts';
import { plugins, RADAR, refusal } from './helpers.ts';

const radarWith = (from, to) => RADAR.replace(from, to);

describe('a faulty scenario is refused with its line, key and remedy', () => {
  it.each([
    [radarWith('height_m', 'hieght_m'), 4, 'radar.hieght_m', /Did you mean "height_m"/],
    [radarWith('  height_m: 300\n', ''), 1, 'radar', /"height_m" is missing.*above mean sea level/],
    [radarWith('ghz: 3', 'ghz: 3000'), 5, 'radar.frequency_ghz', /3000 is out of range.*from 0.03 to 40/],
    [radarWith('ghz: 3', 'ghz: 3 GHz'), 5, 'radar.frequency_ghz', /without a unit/],
    [radarWith('300', '.nan'), 4, 'radar.height_m', /NaN is an impossible number/],
    [radarWith('300', '1e999'), 4, 'radar.height_m', /Infinity is an impossible number/],
    [radarWith('300', '1,500'), 4, 'radar.height_m', /comma can be read two ways/],
    [radarWith('300', ''), 4, 'radar.height_m', /no value/],
    [radarWith('300', '0'), 4, 'radar.height_m', /on the sea/],
    [`${RADAR}  height_m: 20`, 6, 'radar.height_m', /given twice/],
    [`${RADAR}  HEIGHT_M: 20`, 6, 'radar.HEIGHT_M', /given twice/],
    [`${RADAR}  polarization: vertcal`, 6, 'radar.polarization', /Did you mean "vertical"/],
    [`${RADAR}  antenna:\n    type: gausian`, 7, 'radar.antenna.type', /Did you mean "gaussian"/],
    [`${RADAR}  antenna: { beamwidth: 2 }`, 6, 'radar.antenna.beamwidth', /Did you mean "beamwidth_deg"/],
    [`${RADAR}  antenna: { beamwidth_deg: 1,5 }`, 6, 'radar.antenna.5', /decimal point/],
    [`${RADAR}atmosphere: { type: sounding }`, 6, 'atmosphere.type', /Did you mean "soundings"/],
    [`${RADAR}atmosphere: { type: gradient, surface: {} }`, 6, 'atmosphere.surface', /belongs to .*"type: soundings"/],
    [`${RADAR}terrain: { type: dem, files: [s.yaml], crs: UTM52 }`, 6, 'terrain.crs', /such as EPSG:32652/],
    [`${RADAR}terrain: sea`, 6, 'terrain', /"terrain: { type: sea }"/],
    [`${RADAR}terrain: { files: [a.tif] }`, 6, 'terrain', /Add "type: dem"/],
    [
      `${RADAR}terrain:\n  type: dem\n  files:\n    - s.yaml\n    - b.tif`,
      10,
      'terrain.files[1]',
      /"b.tif" does not exist/,
    ],
    [`${RADAR}terrain: { type: dem, files: ["*.tif"] }`, 6, 'terrain.files[0]', /No file matches/],
    [`${RADAR}terrain: { type: dem, files: [*.tif] }`, 6, 'terrain.files[0]', /in quotes/],
    [
      `${RADAR}terrain: { type: profile, ranges_km: [0], heights_m: [412] }`,
      4,
      'radar.height_m',
      /under the ground, which is at 412 m.*above mean sea level/,
    ],
    [
      `${RADAR}terrain:\n  type: profile\n  ranges_km: [0, 1]\n  heights_m: [5]`,
      9,
      'terrain.heights_m',
      /1 heights? for 2 ranges/,
    ],
    [
      `${RADAR}atmosphere:\n  type: soundings\n  files: s.yaml\n  interpolator: { type: krige }`,
      9,
      'atmosphere.interpolator.type',
      /no interpolator plugin named "krige"/,
    ],
    [`${RADAR}scan:\n  elevation_deg:\n    - 1\n    - 21`, 9, 'scan.elevation_deg[1]', /from -5 to 20/],
    [`${RADAR}scan:\n  elevation_deg: 1,2`, 7, 'scan.elevation_deg', /list in brackets/],
    [`${RADAR}scan: { elevation_deg: [0,5, 1,5] }`, 6, 'scan.elevation_deg', /decimal marks/],
    [`${RADAR}scan: { elevation_deg: { from: 2, to: 1, step: 1 } }`, 6, 'scan.elevation_deg', /backward/],
    [`${RADAR}scan: { elevation_deg: { from: 1, to: 2, step: 0 } }`, 6, 'scan.elevation_deg.step', /out of range/],
    [`${RADAR}scan: { echo_time_ms: 0 }`, 6, 'scan.echo_time_ms', /from 0.001 to 6.67/],
    [`${RADAR}scan: { azimuth_deg: { from: 0, to: 360, step: 0.00001 } }`, 6, 'scan.azimuth_deg', /limit is 100000/],
    [
      `${RADAR}scan: { azimuth_deg: { from: 0, to: 360, step: 0.01 }, elevation_deg: [1, 2, 3] }`,
      6,
      'scan',
      /108000 radials/,
    ],
    [
      `${RADAR}scan: { azimuth_deg: { from: 0, to: 360, step: 0.1 }, echo_time_ms: { from: 0.001, to: 1, step: 0.001 } }`,
      6,
      'scan',
      /3600000 rows/,
    ],
    [radarWith('  height_m', '\theight_m'), 4, undefined, /Indent with spaces/],
    [`${RADAR}---\n${RADAR}`, 6, undefined, /second document/],
    [`${RADAR}scan: ${'['.repeat(40)}${']'.repeat(40)}`, 6, undefined, /limit of 32 levels/],
    [`${RADAR}scan: ${'['.repeat(20_000)}${']'.repeat(20_000)}`, 6, undefined, /limit of 32 levels/],
  ])('case %#', async (content, line, key, message) => {
    const error = await refusal(content);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
    expect(error.location.file).toMatch(/s\.yaml$/);
    expect([error.location.line, error.location.key]).toEqual([line, key]);
  });

  const level = (name, below) => `${name}: &${name} [${Array(9).fill(`*${below}`).join(', ')}]\n`;
  it.each([
    ['# nothing yet\n', /empty/],
    ['range_m,height_m\n1,2\n', /not a scenario/],
    [`a: &a [1]\n${level('b', 'a')}${level('c', 'b')}${level('d', 'c')}${level('e', 'd')}`, /aliases/],
    [`${RADAR}scan: &loop { azimuth_deg: *loop }`, /limit of 32 levels/],
    [`${RADAR}#${' '.repeat(5_000_000)}`, /limit/],
  ])('as a whole, case %#', async (content, message) => {
    const error = await refusal(content);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });
});

describe('a damaged scenario gives a scenario or an InputError that names the file', () => {
  const yaml = `${RADAR}  antenna: &a { type: gaussian, beamwidth_deg: 2 }
scan: { azimuth_deg: { from: 350, to: 10, step: 5 }, elevation_deg: [0.5, 1] }
atmosphere: { type: profile, heights_m: [0, 100], m_units: [330, 320] } # a duct
terrain:
  type: profile
  ranges_km: [0, 5]
  heights_m:
    - 10
    - 90
`;
  const json = JSON.stringify({
    radar: { latitude: 1, longitude: 2, height_m: 3, frequency_ghz: 4 },
    scan: { echo_time_ms: [1] },
  });
  const marks = [
    ...'\n\t :,-[]{}&*!|>?#%"\'.e09',
    '*a',
    '<<: ',
    '!!set ',
    '!!binary ',
    '? ',
    '~',
    '__proto__',
    'constructor',
    '---\n',
  ];
  const junk = fc.oneof(
    fc.constantFrom(...marks).map((mark) => Buffer.from(mark)),
    fc.uint8Array({ maxLength: 3 }),
  );
  const splice = fc.record({ at: fc.integer({ min: 0, max: 400 }), cut: fc.constantFrom(0, 0, 1, 2, 9, 1000), junk });

  async function check(file, content) {
    writeFileSync(file, content);
    const outcome = await loadScenario(file, { plugins }).catch((error) => error);
    if (outcome instanceof Error) {
      expect(outcome).toBeInstanceOf(InputError);
      expect(outcome.location.file).toBe(file);
    } else {
      expect(Object.values(outcome.scan).flat().every(Number.isFinite)).toBe(true);
    }
  }

  it('when it is cut and corrupted', async () => {
    const file = join(scratch(), 's.yaml');
    const damage = (bytes, { at, cut, junk }) => {
      const start = at % (bytes.length + 1);
      return Buffer.concat([bytes.subarray(0, start), junk, bytes.subarray(start + cut)]);
    };
    const property = fc.asyncProperty(
      fc.constantFrom(yaml, json),
      fc.array(splice, { minLength: 1, maxLength: 3 }),
      (text, splices) => check(file, splices.reduce(damage, Buffer.from(text))),
    );
    await fc.assert(property, { seed: 1, numRuns: 600 });
  });

  it('when any key holds any value', async () => {
    const file = join(scratch(), 's.json');
    const keys = [
      'radar',
      'radar.antenna',
      'radar.polarization',
      'scan',
      'scan.echo_time_ms',
      'atmosphere',
      'atmosphere.type',
      'terrain',
      'tracker.type',
      'earth_radius_km',
    ];
    const property = fc.asyncProperty(fc.constantFrom(...keys), fc.jsonValue({ maxDepth: 2 }), (key, value) => {
      const [outer, inner] = key.split('.');
      const written = JSON.parse(json);
      written[outer] = inner ? { ...written[outer], [inner]: value } : value;
      return check(file, JSON.stringify(written));
    });
    await fc.assert(property, { seed: 2, numRuns: 400 });
  });
});
