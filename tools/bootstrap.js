// Installs and builds whatever is out of date, then runs what was asked. It needs only node and npm.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { bringUpToDate, ROOT } from './setup/stamps.js';
import { build, install, types } from './setup/steps.js';

/** npm moves to the root to run a script. The user's paths are relative to where they typed it. */
const userFolder = process.env.INIT_CWD;

const TASKS = {
  start: { steps: [install, build], script: 'bin/anaprop.js', cwd: userFolder },
  test: { steps: [install, build], script: 'tools/run-tests.js', cwd: ROOT },
  bench: { steps: [install, build], script: 'tools/bench/index.js', cwd: userFolder },
  prepare: { steps: [install, build, types] },
};

/** Runs a script, and ends as it ended. */
function handOver(script, args, cwd) {
  const child = spawn(process.execPath, [join(ROOT, script), ...args], { cwd, stdio: 'inherit' });
  // The terminal gives Ctrl-C to the child itself, which would take a copy from here for a second, impatient one.
  process.on('SIGINT', () => {});
  process.on('SIGTERM', () => child.kill('SIGTERM'));
  child.on('exit', (status, signal) => {
    process.exitCode = status ?? 1;
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
  });
}

const [name = 'prepare', ...userArgs] = process.argv.slice(2);
const { steps, script, cwd } = TASKS[name];
// `pnpm install` runs the prepare script, which is this file again.
if (!process.env.ANAPROP_BOOTSTRAPPING) await bringUpToDate(steps);
if (script) handOver(script, userArgs, cwd);
