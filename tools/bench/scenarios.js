// The scenarios that the benchmarks run, as settings. Their site is Pohang if the samples are at hand.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parse } from 'yaml';
import { ROOT } from './measure.js';

/** A scenario file's settings, with the paths of its inputs made absolute. */
export function readSettings(file) {
  const settings = parse(readFileSync(file, 'utf8'));
  for (const section of [settings.atmosphere, settings.terrain]) {
    if (section?.files) section.files = section.files.map((path) => resolve(dirname(file), path));
  }
  return settings;
}

const pohang = process.env.ANAPROP_SAMPLES && resolve(process.env.ANAPROP_SAMPLES, 'data/scenes/pohang');
const hasSamples = Boolean(pohang) && existsSync(pohang);

export const SITE_NAME = hasSamples ? 'Pohang' : 'the bundled example';

const site = hasSamples
  ? {
      radar: { latitude: 36.06, longitude: 129.46, height_m: 300 },
      atmosphere: { type: 'soundings', files: [join(pohang, '*.csv')] },
      terrain: { type: 'dem', files: [join(pohang, 'dem.tif')], outside: 'sea' },
    }
  : readSettings(join(ROOT, 'examples/coast.yaml'));

function atSite(beamwidthDeg, scan) {
  const antenna = { type: 'gaussian', beamwidth_deg: beamwidthDeg };
  return { ...site, radar: { ...site.radar, frequency_ghz: 3, antenna }, scan };
}

/** The paper's case: a narrow beam clear of the ground, on 91 radials of 150 km. */
export const SECTOR = atSite(1, { azimuth_deg: { from: 90, to: 180, step: 1 }, elevation_deg: 1 });

/** An ordinary surveillance radar: a 2° beam at low elevations, on 72 radials of 300 km. */
export const VOLUME = atSite(2, {
  azimuth_deg: { from: 0, to: 330, step: 30 },
  elevation_deg: [0, 0.5, 1, 2, 4, 8],
  echo_time_ms: { from: 0.1, to: 2, step: 0.1 },
});

/** The same settings, with some of the scan changed. */
export const withScan = (settings, scan) => ({ ...settings, scan: { ...settings.scan, ...scan } });

/** The open sea, in standard air. */
export const overSea = (scan) => ({ radar: { latitude: 36, longitude: 129, height_m: 300, frequency_ghz: 3 }, scan });
