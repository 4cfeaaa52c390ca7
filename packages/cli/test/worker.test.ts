import { existsSync } from 'node:fs';
import { closedPort, describeWithRedis, PASSWORD, startRedis, urlFor } from '@anaprop/runner/test/redis.ts';
import { launch, RADAR, SCAN, SOUNDINGS, start, until, workspace } from '@anaprop/runner/test/runs.ts';
import { describe, expect, it } from 'vitest';
import { anaprop, BIN, scratch } from '../../../tools/testing/index.ts';

/** It starts in an empty folder, so that it has none of the run's files. */
async function startWorker(url) {
  const worker = start(['worker', '--queue', url, '--workers', '1'], { cwd: scratch() });
  await until(() => worker.output.includes('is ready for radials'));
  return worker;
}

describeWithRedis('a run through a queue', () => {
  it('gives the bytes of a local run, shows no password and leaves nothing of its own in Redis', async () => {
    const pattern = Array.from(
      { length: 61 },
      (_, i) => `${(i - 30) / 10},${(-12 * ((i - 30) / 10) ** 2).toFixed(2)}\n`,
    ).join('');
    const radar = { ...RADAR, antenna: { type: 'measured', file: 'pattern.csv' } };
    const space = workspace(
      { ...SOUNDINGS, radar, scan: { ...SCAN, elevation_deg: 2 } },
      { 'pattern.csv': `angle_deg,gain_db\n${pattern}` },
    );
    const redis = await startRedis();
    const worker = await startWorker(redis.url);
    const [local, queued] = await Promise.all([space.run('local'), space.run('queued', '--queue', redis.url)]);
    expect([local.status, queued.status]).toEqual([0, 0]);
    // The manifest holds the hash of every other file.
    expect(space.read('queued/manifest.json')).toBe(space.read('local/manifest.json'));
    expect(space.read('queued/errors.csv')).toBe(space.read('local/errors.csv'));

    expect((await redis.client.keys('*')).filter((key) => /[0-9a-f]{8}-/.test(key))).toEqual([]);

    // A worker can be stopped even while Redis refuses its commands.
    await redis.client.config('SET', 'maxmemory', '1');
    await until(() => worker.output.includes('OOM'));
    worker.child.kill('SIGTERM');
    expect(await worker.ended).toBe(0);
    expect([queued.stdout, queued.stderr, worker.output].join()).not.toContain('tropo');
  });

  it('is never offered a worker that cannot compute', async () => {
    const { url } = await startRedis();
    const worker = launch(process.execPath, [
      '--wasm-max-mem-pages=1',
      BIN,
      'worker',
      '--queue',
      url,
      '--workers',
      '1',
    ]);
    expect(await worker.ended).toBe(1);
    expect(worker.output).toMatch(/cannot compute a test radial, so it takes no jobs: .*WebAssembly/);
    expect(worker.output).not.toContain('ready');
  });
});

describe('a queue that cannot be used', () => {
  it('is reported by run and by worker, without the password', async () => {
    const space = workspace();
    const closed = await closedPort();
    const env = { ...process.env, ANAPROP_DEBUG: '1' };
    const outcomes = await Promise.all([
      anaprop(['run', 'scenario.json', '--out', 'out', '--queue', urlFor(closed)], { env, cwd: space.cwd }),
      anaprop(['worker', '--queue', `redis://:${PASSWORD}@127.0.0.1:${closed}`], { env }),
      anaprop(['worker', urlFor(closed)], { env }),
    ]);
    expect(outcomes.map(({ status }) => status)).toEqual([1, 2, 2]);
    expect(outcomes[0].stderr).toContain(`Cannot reach Redis at redis://127.0.0.1:${closed} (ECONNREFUSED)`);
    expect(outcomes[1].stderr).toContain('write / as %2F');
    expect(outcomes.map(({ stderr }) => stderr).join()).not.toMatch(/tropo|pause/);
    expect(existsSync(space.path('out'))).toBe(false);
  });
});
