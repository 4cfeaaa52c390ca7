// The built command, as whole processes.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { parse } from 'yaml';
import { median, ROOT, timeNode } from './measure.js';

const BIN = join(ROOT, 'bin/anaprop.js');
const PLOTS = 1_000_000;

const scratch = mkdtempSync(join(tmpdir(), 'anaprop-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Each run has a folder of its own, or it would reuse the last one's radials. */
async function timeRun(scenario, ...flags) {
  const out = mkdtempSync(join(scratch, 'run-'));
  return { ...(await timeNode([BIN, 'run', scenario, '--out', out, ...flags])), out };
}

const timeSolving = (scenario, workers) => timeRun(scenario, '--no-report', '--workers', String(workers));
const errorsOf = ({ out }) => readFileSync(join(out, 'errors.csv'));

/** A copy of a scenario with some of its scan changed. */
function variant(file, change) {
  const settings = parse(readFileSync(file, 'utf8'));
  for (const section of [settings.atmosphere, settings.terrain]) {
    if (section?.files) section.files = section.files.map((path) => resolve(dirname(file), path));
  }
  const path = join(mkdtempSync(join(scratch, 'scenario-')), 'scenario.json');
  writeFileSync(path, JSON.stringify({ ...settings, scan: { ...settings.scan, ...change(settings.scan) } }));
  return path;
}

/** A scenario over the open sea in standard air. */
function overSea(scan) {
  const path = join(mkdtempSync(join(scratch, 'scenario-')), 'scenario.json');
  writeFileSync(
    path,
    JSON.stringify({ radar: { latitude: 36, longitude: 129, height_m: 300, frequency_ghz: 3 }, scan }),
  );
  return path;
}

function writePlots() {
  const between = (index, stride, least, most) => (least + ((index * stride) % 1) * (most - least)).toFixed(3);
  const lines = Array.from({ length: PLOTS }, (_, index) =>
    [index, between(index, 0.7549, 0, 360), between(index, 0.5698, 2, 5), between(index, 0.618, 1000, 149_000)].join(),
  );
  writeFileSync(join(scratch, 'plots.csv'), `id,azimuth_deg,elevation_deg,range_m\n${lines.join('\n')}\n`);
  return join(scratch, 'plots.csv');
}

export const commandBenchmarks = (sector, baseline) => ({
  sector: {
    goals: { 'baseline radials': 'at most 8', 'two workers over one': 'at least 1.7', 'peak MB': 'under 400' },
    async round() {
      const baselineSeconds = baseline?.() ?? NaN;
      const [two, one] = [await timeSolving(sector, 2), await timeSolving(sector, 1)];
      if (!errorsOf(one).equals(errorsOf(two))) throw new Error('One worker and two gave different errors.csv.');
      return {
        seconds: two.seconds,
        'baseline radials': two.seconds / baselineSeconds,
        'two workers over one': one.seconds / two.seconds,
        'peak MB': two.megabytes,
      };
    },
  },
  cores: {
    goals: {},
    // What a second core is worth on this machine to work that shares nothing, which no number of workers can beat.
    async round() {
      const loop = [join(ROOT, 'tools/bench/busy.js')];
      const alone = await timeNode(loop);
      const together = await Promise.all([timeNode(loop), timeNode(loop)]);
      return { 'two processes over one': (2 * alone.seconds) / Math.max(...together.map(({ seconds }) => seconds)) };
    },
  },
  report: {
    goals: { 'seconds added': 'under 4' },
    async round() {
      const [without, withReport] = [await timeSolving(sector, 2), await timeRun(sector, '--workers', '2')];
      return { 'seconds added': withReport.seconds - without.seconds, 'peak MB': withReport.megabytes };
    },
  },
  azimuths: {
    goals: { 'time of ten times as many': 'at most 11', 'memory of ten times as many': 'at most 1.3' },
    mostRounds: 2,
    async round() {
      const denser = variant(sector, ({ azimuth_deg }) => ({
        azimuth_deg: { ...azimuth_deg, step: azimuth_deg.step / 10 },
      }));
      const [few, many] = [await timeSolving(sector, 2), await timeSolving(denser, 2)];
      return {
        'time of ten times as many': many.seconds / few.seconds,
        'memory of ten times as many': many.megabytes / few.megabytes,
        'two workers over one, at ten times as many': (await timeSolving(denser, 1)).seconds / many.seconds,
      };
    },
  },
  range: {
    goals: {},
    async round() {
      const outTo = (to) => timeSolving(overSea({ elevation_deg: 1, echo_time_ms: { from: 0.1, to, step: 0.1 } }), 1);
      const [near, far] = [await outTo(0.6), await outTo(6)];
      return { 'MB added from 90 km to 900 km': far.megabytes - near.megabytes };
    },
  },
  help: {
    goals: { 'seconds over bare node': 'at most 0.3' },
    async round() {
      const extras = [];
      for (let repeat = 0; repeat < 3; repeat++) {
        extras.push((await timeNode([BIN, '--help'])).seconds - (await timeNode(['--eval', '0'])).seconds);
      }
      return { 'seconds over bare node': median(extras) };
    },
  },
  correct: {
    goals: { 'seconds for a million plots': 'under 10', 'peak MB': 'under 200' },
    mostRounds: 3,
    async round() {
      const scan = {
        azimuth_deg: { from: 0, to: 330, step: 30 },
        elevation_deg: [2, 3, 4, 5],
        echo_time_ms: { from: 0.1, to: 1, step: 0.1 },
      };
      const { out } = await timeSolving(overSea(scan), 2);
      const { seconds, megabytes } = await timeNode([BIN, 'correct', out, writePlots()]);
      return { 'seconds for a million plots': seconds, 'peak MB': megabytes };
    },
  },
});
