// What the queue costs for each job: node packages/runner/bench/queue.js SCENARIO [--report]
// It needs a build, redis-server and Linux. It runs the scenario through one worker on this machine, and counts
// processor time and bytes from the first tenth of the jobs to the last job, so that starting up is left out.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Redis } from 'ioredis';
import { loadScenario, runScenario } from '../../../dist/lib/index.js';

const [file, flag] = process.argv.slice(2);
const bin = fileURLToPath(new URL('../../../bin/anaprop.js', import.meta.url));
const out = mkdtempSync(join(tmpdir(), 'anaprop-bench-'));

const probe = createServer().listen(0, '127.0.0.1');
await once(probe, 'listening');
const { port } = probe.address();
await new Promise((closed) => probe.close(closed));
const queue = `redis://127.0.0.1:${port}`;
const server = spawn('redis-server', ['--port', `${port}`, '--bind', '127.0.0.1', '--save', '', '--dir', out]);
server.stdout.resume();
const redis = new Redis(queue, { maxRetriesPerRequest: null }).on('error', () => {});
await redis.ping();
const worker = spawn(process.execPath, [bin, 'worker', '--queue', queue, '--workers', '1']);

/** Linux counts in hundredths of a second. */
function processorMs(path) {
  const fields = readFileSync(`/proc/${path}/stat`, 'utf8').split(') ')[1].split(' ');
  return 10 * (Number(fields[11]) + Number(fields[12]));
}

async function counters(jobs) {
  const runMs = processorMs(`${process.pid}/task/${process.pid}`);
  const workerQueueMs = processorMs(`${worker.pid}/task/${worker.pid}`);
  const workerSolveMs = processorMs(worker.pid) - workerQueueMs;
  const info = await redis.info();
  const field = (name) => Number(new RegExp(`^${name}:(.*)$`, 'm').exec(info)[1]);
  return {
    jobs,
    'bytes into Redis': field('total_net_input_bytes'),
    'bytes out of Redis': field('total_net_output_bytes'),
    'ms in Redis': 1000 * (field('used_cpu_user') + field('used_cpu_sys')),
    "ms in the run's main thread": runMs,
    "ms in the worker's main thread": workerQueueMs,
    "ms in the worker's other threads": workerSolveMs,
  };
}

try {
  const scenario = await loadScenario(file);
  const readings = [];
  const onProgress = ({ done, total }) => {
    if (done === Math.ceil(total / 10) || done === total) readings.push(counters(done));
  };
  await runScenario(scenario, { out, queue, report: flag === '--report', onProgress });
  await scenario.close();
  const [first, last] = await Promise.all(readings);
  const jobs = last.jobs - first.jobs;
  console.log(`For each of ${jobs} jobs:`);
  for (const name of Object.keys(last).slice(1))
    console.log(`${((last[name] - first[name]) / jobs).toFixed(2).padStart(12)}  ${name}`);
} finally {
  redis.disconnect();
  worker.kill('SIGKILL');
  server.kill('SIGKILL');
  rmSync(out, { recursive: true, force: true });
}
