// npm run bench -- --baseline baseline.py [--python python3] [--sector SCENARIO] [--rounds 5] [--only step,sector]
//
// Every figure is a ratio of two things that take turns within one round, so that a busy machine slows both.
// docs/performance.md says what each one is.
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { baselineRunner } from './baseline.js';
import { commandBenchmarks } from './commands.js';
import { loadSolverBenchmarks } from './load-solver.js';
import { median, ROOT } from './measure.js';

const { values } = parseArgs({
  options: {
    baseline: { type: 'string' },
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

const beside = values.baseline && join(dirname(values.baseline), 'pohang.yaml');
const sector = resolve(values.sector ?? (beside && existsSync(beside) ? beside : join(ROOT, 'examples/coast.yaml')));
const baseline = values.baseline && baselineRunner(values.baseline, values.python);
if (values.baseline && !baseline) refuse('The baseline needs a Python with NumPy and SciPy. Name one with --python.');
if (!baseline) console.error('Without --baseline, the ratios to it are left out.');

const all = { ...(await loadSolverBenchmarks(baseline)), ...commandBenchmarks(sector, baseline) };
const names = values.only?.split(',') ?? Object.keys(all);
const unknown = names.find((name) => !Object.hasOwn(all, name));
if (unknown) refuse(`--only: there is no benchmark "${unknown}". Choose from ${Object.keys(all).join(', ')}.`);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, ${rounds} rounds, ${sector}\n`);
console.log('| Benchmark | Figure | Median | Range | Goal |\n|---|---|--:|--:|---|');
const short = (value) => Number(value.toPrecision(3));
for (const name of names) {
  const results = [];
  for (let round = 0; round < Math.min(rounds, all[name].mostRounds ?? rounds); round++)
    results.push(await all[name].round());
  for (const figure of Object.keys(results[0])) {
    const figures = results.map((result) => result[figure]);
    if (figures.some(Number.isNaN)) continue;
    const range = `${short(Math.min(...figures))}–${short(Math.max(...figures))}`;
    console.log(`| ${name} | ${figure} | ${short(median(figures))} | ${range} | ${all[name].goals[figure] ?? ''} |`);
  }
}
