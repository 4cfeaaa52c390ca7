// ITU-R's measured links beyond the horizon, each as a scenario. A test and a benchmark share this.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtInPlugins } from '@anaprop/built-ins';
import { totalPathLoss } from '@anaprop/radar';
import { openScenario } from '@anaprop/scenario';

/** For the links that give none: the mean of ITU-R P.453. */
const MEAN_N_UNITS = 315;

/** Rows of numbers by their headings. An empty cell is null. */
function readRows(path) {
  const [headings, ...rows] = readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((cells) =>
    Object.fromEntries(headings.map((key, at) => [key, cells[at] ? Number(cells[at]) : null])),
  );
}

export function readLinks(samples) {
  const folder = join(samples, 'data/measured/links');
  return readRows(join(folder, 'links.csv')).map((link) => ({
    ...link,
    profile: readRows(join(folder, `profiles/${link.link}.csv`)),
  }));
}

/** The measured loss is between isotropic antennas, so the beam is wide and level. All else is left to its default. */
function settingsOf({ profile, ...link }) {
  const nUnits = link.sea_level_n_units ?? MEAN_N_UNITS;
  return {
    radar: {
      latitude: 0,
      longitude: 0,
      height_m: Math.max(profile[0].height_m, 0) + link.transmitter_mast_m,
      frequency_ghz: link.frequency_ghz,
      antenna: { type: 'gaussian', beamwidth_deg: 10 },
    },
    atmosphere: {
      type: 'exponential',
      surface_n_units: nUnits,
      scale_height_km: -1 / Math.log(1 - link.n_units_fall_per_km / nUnits),
    },
    terrain: {
      type: 'profile',
      ranges_km: profile.map((point) => point.range_km),
      heights_m: profile.map((point) => point.height_m),
    },
  };
}

/** The row that `anaprop loss` prints for the link's receiver. */
export async function predictLink(link) {
  const end = link.profile.at(-1);
  const receiver = { rangeM: 1000 * end.range_km, heightM: Math.max(end.height_m, 0) + link.receiver_mast_m };
  const scenario = await openScenario(settingsOf(link), { plugins: builtInPlugins });
  try {
    const [radial, weather] = [
      await scenario.radial(0, 0, receiver.rangeM),
      await scenario.weather(0, receiver.rangeM),
    ];
    return totalPathLoss(radial, scenario.models, weather, [receiver])[0];
  } finally {
    await scenario.close();
  }
}

export function meanAndRms(values) {
  const meanOf = (terms) => terms.reduce((sum, term) => sum + term, 0) / terms.length;
  return { mean: meanOf(values), rms: Math.sqrt(meanOf(values.map((value) => value ** 2))) };
}
