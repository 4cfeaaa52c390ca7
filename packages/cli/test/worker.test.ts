import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { describe, expect, it, onTestFinished } from 'vitest';
import { anaprop, BIN, describeWith, findProgram, ROOT, scratch } from '../../../tools/testing/index.ts';
import { launch, RADAR, SCAN, SOUNDINGS, TRAPPED, until, workspace } from '@anaprop/runner/test/runs.ts';

const REDIS_SERVER = findProgram('redis-server');
const PASSWORD = 'tropo/pause';
const urlFor = (port, password = PASSWORD) => `redis://:${encodeURIComponent(password)}@127.0.0.1:${port}`;

/** A loopback port that accepts connections and says nothing. */
async function silentServer() {
  const server = createServer((socket) => socket.on('error', () => {}).resume()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return { port: server.address().port, close: () => new Promise((closed) => server.close(closed)) };
}

async function closedPort() {
  const server = await silentServer();
  await server.close();
  return server.port;
}

/** It keeps nothing on disk, so a restart loses every job. */
async function startRedis(port) {
  port ??= await closedPort();
  const options = { port, bind: '127.0.0.1', requirepass: PASSWORD, save: '', dir: scratch() };
  const redis = launch(
    REDIS_SERVER,
    Object.entries(options).flatMap(([name, value]) => [`--${name}`, String(value)]),
  );
  await until(() => /ready to accept/i.test(redis.output));
  return Object.assign(redis, { port, url: urlFor(port) });
}

/** It starts in an empty folder, so that it has none of the run's files. */
async function startWorker(url, flags = [], bin = BIN) {
  const worker = launch(process.execPath, [bin, 'worker', '--queue', url, '--workers', '1', ...flags], {
    cwd: scratch(),
  });
  await until(() => worker.output.includes('is ready for radials'));
  return worker;
}

describeWith(REDIS_SERVER, 'redis-server', 'a run through a queue', () => {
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
    const workers = await Promise.all([startWorker(redis.url), startWorker(redis.url)]);
    const run = (out, ...flags) => anaprop(['run', 'scenario.json', '--out', out, ...flags], { cwd: space.cwd });
    const [local, queued] = await Promise.all([run('local'), run('queued', '--queue', redis.url)]);
    expect([local.status, queued.status]).toEqual([0, 0]);
    // The manifest holds the hash of every other file, the report's pictures among them.
    expect(space.read('queued/manifest.json')).toBe(space.read('local/manifest.json'));
    expect(space.read('queued/errors.csv')).toBe(space.read('local/errors.csv'));

    for (const worker of workers) worker.child.kill('SIGTERM');
    expect(await Promise.all(workers.map((worker) => worker.ended))).toEqual([0, 0]);
    expect([queued.stdout, queued.stderr, ...workers.map((worker) => worker.output)].join()).not.toContain('tropo');
    const client = new Redis(redis.url);
    onTestFinished(() => client.disconnect());
    expect((await client.keys('*')).filter((key) => /[0-9a-f]{8}-/.test(key))).toEqual([]);

    const refused = await space.run('refused', '--queue', urlFor(redis.port, 'strato'));
    expect(refused.status).toBe(2);
    expect(refused.stderr).toContain(`Redis at redis://127.0.0.1:${redis.port} refused the user or password`);
    expect(refused.stderr).not.toContain('strato');
  });

  it.each(['a worker is killed in mid-job', 'Redis is restarted'])('gives the same bytes when %s', async (mishap) => {
    const space = workspace({ ...SOUNDINGS, ...TRAPPED });
    const [redis] = await Promise.all([startRedis(), space.run('local')]);
    const plugin = ['--plugin', space.path('trap.mjs')];
    space.setTrap('hold');
    const first = await startWorker(redis.url, plugin);
    const run = space.start('queued', '--queue', redis.url);
    await space.untilHeld(first);

    const victim = mishap.startsWith('Redis') ? redis : first;
    victim.child.kill('SIGKILL');
    await victim.ended;
    space.clearTrap();
    if (victim === redis) await startRedis(redis.port);
    else await startWorker(redis.url, plugin);

    expect(await run.ended, run.output).toBe(0);
    expect(space.read('queued/errors.csv')).toBe(space.read('local/errors.csv'));
  });

  it('is refused by a worker without its plugin or with other code, and goes on once one has it', async () => {
    const space = workspace(TRAPPED);
    const redis = await startRedis();
    space.write('other.mjs', `${space.read('trap.mjs')}\n// Changed.`);
    for (const [flags, cause] of [
      [['--plugin', space.path('other.mjs')], 'its tracker plugin "trap" is not the same code'],
      [[], 'it was not started with the tracker plugin "trap"'],
    ]) {
      const worker = await startWorker(redis.url, flags);
      expect(await space.run('out', '--queue', redis.url)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining(cause),
      });
      expect(worker.output).toContain(cause);
      if (flags.length === 0) continue;
      worker.child.kill('SIGTERM');
      await worker.ended;
    }
    await startWorker(redis.url, ['--plugin', space.path('trap.mjs')]);
    expect(await space.run('out', '--queue', redis.url)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('6 computed'),
    });
  });

  it('is refused by a worker of another version', async () => {
    const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    const other = scratch({ 'package.json': JSON.stringify({ ...manifest, version: '99.0.0' }) });
    for (const name of ['bin', 'dist']) cpSync(join(ROOT, name), join(other, name), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), join(other, 'node_modules'), 'junction');
    const redis = await startRedis();
    await startWorker(redis.url, [], join(other, 'bin/anaprop.js'));

    const { status, stderr } = await workspace().run('out', '--queue', redis.url);
    expect(status).toBe(1);
    expect(stderr).toMatch(/refused a job: it runs Anaprop version 99\.0\.0 .* the job is of version \d/);
  });
});

describe('a queue that cannot be used', () => {
  it('is reported by run and by worker, without the password', async () => {
    const space = workspace();
    const [closed, silent] = [await closedPort(), (await silentServer()).port];
    const env = { ...process.env, ANAPROP_DEBUG: '1' };
    const outcomes = await Promise.all([
      space.run('out', '--queue', urlFor(closed)),
      anaprop(['worker', '--queue', urlFor(silent)], { env }),
      anaprop(['worker', '--queue', `redis://:${PASSWORD}@127.0.0.1:${closed}`], { env }),
      anaprop(['worker', urlFor(closed)], { env }),
    ]);
    expect(outcomes.map(({ status }) => status)).toEqual([1, 1, 2, 2]);
    expect(outcomes[0].stderr).toContain(`Cannot reach Redis at redis://127.0.0.1:${closed} (ECONNREFUSED)`);
    expect(outcomes[1].stderr).toContain('no answer in 4 s');
    expect(outcomes[2].stderr).toContain('write / as %2F');
    expect(outcomes.map(({ stderr }) => stderr).join()).not.toMatch(/tropo|pause/);
    expect(existsSync(space.path('out'))).toBe(false);
  });
});
