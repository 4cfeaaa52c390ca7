// Running programs in a project that has installed the package.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const TIME_LIMIT_MS = 600_000;

/** Gives a command's standard output, or throws with all that it said. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8', timeout: TIME_LIMIT_MS });
  if (status === 0) return stdout;
  throw new Error(`"${[command, ...args].join(' ')}" failed in ${cwd}:\n${stdout}${stderr}`, { cause: error });
}

/** Starts a server, and waits until it prints something that matches `ready`. It gives a function that stops it. */
export async function start(cwd, ready, command, ...args) {
  const child = spawn(command, args, { cwd, timeout: TIME_LIMIT_MS });
  const ended = once(child, 'close');
  let output = '';
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => ready.test((output += chunk)) && resolve());
    }
    ended.then(() => reject(new Error(`${command} ended before it was ready:\n${output}`)), reject);
  });
  return async () => {
    child.kill();
    await ended;
  };
}

export const binOf = (project) => join(project, 'node_modules/.bin/anaprop');
export const anaprop = (project, ...args) => run(project, binOf(project), ...args);
export const read = (...path) => readFileSync(join(...path), 'utf8');
