import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

// This holds both in tools/bench/ and in dist/bench/, where the benchmarks are bundled.
export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const PEAK_MEMORY = pathToFileURL(join(ROOT, 'tools/bench/peak-memory.js')).href;

let scratch;

/** An empty folder, which is deleted when the benchmarks end. */
export function scratchFolder() {
  if (!scratch) {
    scratch = mkdtempSync(join(tmpdir(), 'anaprop-bench-'));
    process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  }
  return mkdtempSync(join(scratch, 'part-'));
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.ceil((sorted.length - 1) / 2)]) / 2;
}

/** The least time of three, which is how the baseline times itself. */
export async function leastSeconds(work) {
  let least = Infinity;
  for (let repeat = 0; repeat < 3; repeat++) {
    const start = performance.now();
    await work();
    least = Math.min(least, (performance.now() - start) / 1000);
  }
  return least;
}

/** The wall time and the peak resident memory of a whole node process. */
export async function timeNode(args) {
  const start = performance.now();
  const child = spawn(process.execPath, ['--import', PEAK_MEMORY, ...args], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  const said = ['', ''];
  for (const stream of [0, 1]) child.stdio[2 + stream].on('data', (text) => (said[stream] += text));
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${said[0]}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(said[1]) / 1e6 };
}
