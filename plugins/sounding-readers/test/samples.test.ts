import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { describeWithSamples, SAMPLES } from '../../../tools/testing/index.ts';
import { findDucts, modifiedUnits } from '@anaprop/atmosphere';
import { EARTH_RADIUS_M, open, readFile, worst } from './helpers.ts';

const REFUSED = {
  'no_data_page.html': /no data for that station and time/,
  'no_data_response.txt': /no data for that station and time/,
  'CWPL_21041212.txt': /no temperature at any level/,
  'KABI_99header.txt': /no temperature at any level/,
  'igra2-station-list.txt': /list of stations/,
};
const CHOICES = {
  'USM00070026-data.txt': [{ time: '2010-06-01T00Z' }, { time: '2010-06-01T12Z' }],
  'USM00070026-data.txt.zip': [{ time: '2010-06-01T12Z' }],
  'USM00070026-drvd.txt': [{ time: '2014-09-10T00Z' }],
  'OAX_ytd.txt': [{ time: '2021-01-01T00Z' }, { time: '2021-01-01T12Z' }],
  'UPPER_SONDE_47090_ALL_2011_cut.csv': ['01T00', '01T06', '02T12', '02T18'].map((time) => ({
    time: `2011-01-${time}`,
  })),
  'SMN_GTSBUFR_20190104.cls': ['87623', '87418', '87344', '87155'].map((station) => ({ station })),
};

describeWithSamples('real soundings', () => {
  const path = (...parts) => join(SAMPLES, 'data', ...parts);

  it('reads each, or refuses it with its true cause', async () => {
    for (const folder of readdirSync(path('soundings'))) {
      for (const name of readdirSync(path('soundings', folder))) {
        const file = path('soundings', folder, name);
        if (REFUSED[name]) await expect(readFile(file)).rejects.toThrow(REFUSED[name]);
        for (const choice of REFUSED[name] ? [] : (CHOICES[name] ?? [{}])) {
          const { levels, note, warning } = await readFile(file, choice);
          expect(levels.length, name).toBeGreaterThan(20);
          expect(Math.abs(levels[0].nUnits - 325), name).toBeLessThan(90);
          // Santa Rosa reports 5833 m between 5780 and 5790 m. No other launch has a stray level.
          expect(/disagree|way down/.test(note), name).toBe(choice.station === '87623');
          expect(warning, name).toBe('');
        }
      }
    }
  });

  it.each(['OUN_1999050400', 'OUN_2023052212', 'BOI_2010120912', '82244_2012010100'])(
    'gives the same N for %s as a page and as CSV',
    async (name) => {
      const page = await readFile(path('soundings/wyoming-html', `${name}.html`));
      const { levels } = await readFile(path('soundings/wyoming-csv', `${name}.csv`));
      const humidTopHpa = Number(/humidity above (\d+)/.exec(page.warning)?.[1] ?? 0);
      const misses = page.levels.flatMap(({ pressureHpa, heightM, nUnits }) => {
        const twin = levels.find((level) => level.pressureHpa === pressureHpa && Math.abs(level.heightM - heightM) < 3);
        return twin && pressureHpa >= humidTopHpa ? [twin.nUnits - nUnits] : [];
      });
      expect(misses.length).toBeGreaterThan(25);
      // The archive rounds the two apart by up to 0.1 °C, which is 0.7 N at a tropical dew point.
      expect(worst(misses)).toBeLessThan(0.7);
    },
  );

  it("matches NOAA's own N to 0.6", async () => {
    const file = path('soundings/igra2/USM00070026-drvd.txt');
    const launches = readFileSync(file, 'utf8').split('#').slice(1, 3);
    for (const [index, time] of ['2014-09-10T00Z', '2014-09-10T12Z'].entries()) {
      const theirs = launches[index]
        .trim()
        .split('\n')
        .slice(1)
        .map((row) => Number(row.slice(144, 151)));
      const { levels } = await readFile(file, { time });
      expect(levels).toHaveLength(theirs.length);
      expect(worst(levels.map((level, row) => level.nUnits - theirs[row]))).toBeLessThan(0.6);
    }
  });

  // The samples' own table of trapping layers: base and top in geopotential metres, and the fall in M.
  it.each([
    ['pohang/47169.csv', [687, 730, 8.3]],
    ['san-diego/72293.csv', [1454, 1506, 13.2]],
    ['albany/GTS_BUFR_Esperance_201802012329_01_SONDE.cls', [1484, 1540, 25.8]],
  ])('finds the duct in %s', async (name, [baseM, topM, fall]) => {
    const { levels } = await readFile(path('scenes', name));
    const mUnits = levels.map((level) => modifiedUnits(level.nUnits, level.heightM, EARTH_RADIUS_M));
    const duct = findDucts(
      levels.map((level) => level.heightM),
      mUnits,
    ).at(-1);
    expect(worst([duct.trappingBottomM - baseM, duct.topM - topM])).toBeLessThan(1);
    expect(Math.abs(duct.strengthMUnits - fall)).toBeLessThan(0.2);
  });

  it.each([
    ['pohang', 10],
    ['san-diego', 5],
    ['albany', 3],
  ])('opens the %s scene', async (scene, count) => {
    const files = readdirSync(path('scenes', scene)).filter((name) => /\.c(sv|ls)$/.test(name));
    const { atmosphere } = await open(
      { type: 'soundings' },
      { files: files.map((name) => path('scenes', scene, name)) },
    );
    expect(atmosphere.stations).toHaveLength(count);
    const { profilesNUnits } = atmosphere.along(atmosphere.stations[0], 0, 1000);
    expect(profilesNUnits.every((profile) => profile.every((nUnits) => nUnits >= 0 && nUnits < 400))).toBe(true);
  });
});
