import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { ROOT } from './measure.js';

/** solver.js reaches past the public API, so it is bundled as the product is, beside the product's assets. */
export async function loadSolverBenchmarks(baseline) {
  const folder = join(ROOT, 'dist/bench');
  await build({
    absWorkingDir: ROOT,
    entryPoints: ['tools/bench/solver.js'],
    outdir: folder,
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: [...Object.keys(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).dependencies)],
  });
  try {
    return (await import(pathToFileURL(join(folder, 'solver.js')).href)).solverBenchmarks(baseline);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
