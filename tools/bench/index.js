// npm run bench -- [--only volume,rays] [--rounds 5] [--python python3] [--baseline SCRIPT] [--sector SCENARIO]
//
// Each file in benchmarks/ is one benchmark. It exports `round({ baseline, sector })`, which measures once and gives
// its figures by name, and perhaps `goals` for those figures and `mostRounds`. `baseline()` runs baseline.py and gives
// its seconds. Call it within the round, so that a busy machine slows both sides of a ratio. A figure that is NaN is
// left out, so a benchmark that lacks its inputs can give no figures at all.
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { baselineRunner } from './baseline.js';
import { BENCHMARK_NAMES, loadBenchmarks } from './load.js';
import { median, ROOT } from './measure.js';
import { readSettings, SECTOR, SITE_NAME } from './scenarios.js';

const { values } = parseArgs({
  options: {
    baseline: { type: 'string', default: join(ROOT, 'tools/bench/baseline.py') },
    python: { type: 'string' },
    sector: { type: 'string' },
    rounds: { type: 'string', default: '5' },
    only: { type: 'string' },
  },
});

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const rounds = Number(values.rounds);
if (!(Number.isInteger(rounds) && rounds >= 1)) refuse('--rounds must be a whole number of 1 or more.');
for (const flag of ['baseline', 'sector']) {
  if (values[flag] && !existsSync(values[flag])) refuse(`--${flag}: there is no file ${values[flag]}.`);
}

const names = values.only?.split(',') ?? BENCHMARK_NAMES;
const unknown = names.find((name) => !BENCHMARK_NAMES.includes(name));
if (unknown) refuse(`--only: there is no benchmark "${unknown}". Choose from ${BENCHMARK_NAMES.join(', ')}.`);

const baseline = baselineRunner(values.baseline, values.python);
if (!baseline && values.python) refuse(`--python: ${values.python} cannot import NumPy and SciPy.`);
if (!baseline) console.error('No Python here has NumPy and SciPy, so the ratios to the baseline are left out.');
const context = {
  baseline: baseline || (() => NaN),
  sector: values.sector ? readSettings(resolve(values.sector)) : SECTOR,
};
const benchmarks = await loadBenchmarks(names);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, ${rounds} rounds, at ${SITE_NAME}\n`);
console.log('| Benchmark | Figure | Median | Range | Goal |\n|---|---|--:|--:|---|');
const short = (value) => Number(value.toPrecision(3));
for (const [index, name] of names.entries()) {
  const { round, goals = {}, mostRounds = rounds } = benchmarks[index];
  const results = [];
  while (results.length < Math.min(rounds, mostRounds)) results.push(await round(context));
  for (const figure of Object.keys(results[0])) {
    const figures = results.map((result) => result[figure]);
    if (figures.some(Number.isNaN)) continue;
    const range = `${short(Math.min(...figures))}–${short(Math.max(...figures))}`;
    console.log(`| ${name} | ${figure} | ${short(median(figures))} | ${range} | ${goals[figure] ?? ''} |`);
  }
}
