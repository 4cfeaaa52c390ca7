import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { ROOT } from './measure.js';

export const BENCHMARK_NAMES = readdirSync(join(ROOT, 'tools/bench/benchmarks'))
  .map((file) => basename(file, '.js'))
  .sort();

/** A benchmark may import the workspace's TypeScript, so it is bundled as the product is, beside the product's assets. */
export async function loadBenchmarks(names) {
  const folder = join(ROOT, 'dist/bench');
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  await build({
    absWorkingDir: ROOT,
    entryPoints: names.map((name) => `tools/bench/benchmarks/${name}.js`),
    outdir: folder,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    external: Object.keys(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).dependencies),
  });
  return Promise.all(names.map((name) => import(pathToFileURL(join(folder, `${name}.js`)).href)));
}
