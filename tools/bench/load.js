import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { importWorkspace } from '../import-workspace.js';
import { ROOT } from './measure.js';

export const BENCHMARK_NAMES = readdirSync(join(ROOT, 'tools/bench/benchmarks'))
  .map((file) => basename(file, '.js'))
  .sort();

export function loadBenchmarks(names) {
  const files = names.map((name) => `tools/bench/benchmarks/${name}.js`);
  return importWorkspace(files, 'bench');
}
