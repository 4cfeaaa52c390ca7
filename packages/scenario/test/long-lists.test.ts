import { expect, it } from 'vitest';
import { load, RADAR, refusal } from './helpers.ts';

const rangesKm = Array.from({ length: 3000 }, (_, index) => index / 8);
const heightsM = rangesKm.map((_, index) => (index % 7) * 1e-7);

it.each([
  ['on one line', (list) => `[${list.join(', ')}]`],
  ['on many lines', (list) => `[\r\n    ${list.join(',\r\n    ')},\r\n  ]`],
  ['with a comment', (list) => `[${list.join(', ')}] # was [${list.join(', ')}]`],
  ['an item to a line', (list) => list.map((value) => `\n    - ${value}`).join('')],
])('reads a long list written %s', async (_, write) => {
  const terrain = `terrain:\n  type: profile\n  ranges_km: ${write(rangesKm)}\n  heights_m: ${write(heightsM)}\n`;
  expect((await load(RADAR + terrain)).settings.terrain).toMatchObject({ ranges_km: rangesKm, heights_m: heightsM });
});

it('keeps the lines of the keys that follow a long list', async () => {
  const { location } = await refusal(
    `${RADAR}scan:\n  azimuth_deg: [${'1,\n    '.repeat(4000)}2]\n  elevation_deg: 45\n`,
  );
  expect(location).toMatchObject({ key: 'scan.elevation_deg', line: 4008 });
});

it('names the key of a list that is too long', async () => {
  const { message } = await refusal(`${RADAR}scan:\n  azimuth_deg: [${'1,'.repeat(300_000)}1]\n`);
  expect(message).toMatch(/s\.yaml:7:3: scan\.azimuth_deg: The list has 300001 values\. Give at most 100000\./);
});

it.each([`[${'a,'.repeat(300_000)}]`, '\n    - 1'.repeat(300_000)])(
  'refuses too many other values unparsed',
  async (list) => {
    expect((await refusal(`${RADAR}scan:\n  azimuth_deg: ${list}\n`)).message).toMatch(/than the limit of 250000/);
  },
);
