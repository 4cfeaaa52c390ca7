import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readResult } from '@anaprop/result';
import { openScenario } from '@anaprop/scenario';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ROOT, scratch } from '../../../tools/testing/index.ts';
import { builtInPlugins } from '../../library/src/built-ins.ts';
import { computeAll } from '../src/compute.ts';
import { runScenario } from '../src/index.ts';
import { ThreadPool } from '../src/thread-pool.ts';

const workerUrl = pathToFileURL(join(ROOT, 'dist/lib/worker.js'));

describe('runScenario', () => {
  it('stops at a signal with its reason, and goes on from what it had stored', async () => {
    const out = scratch();
    const settings = {
      radar: {
        latitude: 0,
        longitude: 0,
        height_m: 50,
        frequency_ghz: 1,
        antenna: { type: 'gaussian', beamwidth_deg: 1 },
      },
      scan: { azimuth_deg: { from: 0, to: 7, step: 1 }, elevation_deg: 2, echo_time_ms: 0.1 },
    };
    const scenario = await openScenario(settings, { plugins: builtInPlugins, directory: out });
    onTestFinished(() => scenario.close());
    const options = { out, workerUrl, workers: 1, report: false };

    const controller = new AbortController();
    const stopAtThree = ({ done }) => done === 3 && controller.abort(new Error('enough'));
    await expect(
      runScenario(scenario, { ...options, signal: controller.signal, onProgress: stopAtThree }),
    ).rejects.toThrow('enough');
    expect(readdirSync(out)).toEqual(['.anaprop']);

    const progress = [];
    const summary = await runScenario(scenario, { ...options, onProgress: (step) => progress.push(step) });
    expect(summary).toMatchObject({ radials: 8, computed: 5, reused: 3, failures: [] });
    expect(progress.map(({ done }) => done)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
    expect(progress.at(-1)).toEqual({ total: 8, done: 8, reused: 3 });
    expect(summary.result).toEqual(await readResult(out));
  });
});

describe('computeAll', () => {
  it('builds no more jobs than the executor has room for', async () => {
    let [built, finished, mostAtOnce] = [0, 0, 0];
    async function* jobs() {
      while (built < 40) {
        mostAtOnce = Math.max(mostAtOnce, ++built - finished);
        yield { kind: 'errors', radial: {}, echoTimesMs: [] };
      }
    }
    const executor = { capacity: 3, run: () => new Promise((done) => setTimeout(done, 2, { failure: 'none' })) };
    await computeAll(jobs(), { store: { keyOf: () => '', read: () => undefined }, executor }, () => finished++);
    expect(finished).toBe(40);
    expect(mostAtOnce).toBeLessThanOrEqual(3);
  });
});

describe('ThreadPool', () => {
  it('gives up at once if a thread cannot start', async () => {
    const folder = scratch({ 'worker.mjs': 'throw new Error("a damaged install");' });
    const pool = new ThreadPool(pathToFileURL(join(folder, 'worker.mjs')), 1);
    await expect(pool.run({}, [])).rejects.toThrow('A worker thread could not start: a damaged install');
    await pool.close();
  });
});
