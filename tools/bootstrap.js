// Installs and builds whatever is out of date, then runs what was asked. It needs only node and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PNPM = 'pnpm@12.29.0';
const root = fileURLToPath(new URL('..', import.meta.url));
const TASKS = {
  start: { script: 'bin/anaprop.js', args: [], cwd: process.env.INIT_CWD },
  test: { script: 'node_modules/vitest/vitest.mjs', args: ['run'], cwd: root },
  bench: { script: 'tools/bench/index.js', args: [], cwd: process.env.INIT_CWD },
};

function sourceFiles(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === 'node_modules' || entry.name === 'test' || entry.name.endsWith('.wasm')) return [];
    return entry.isDirectory() ? sourceFiles(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`];
  });
}

/** Runs `work` unless the stamp shows that it has been done for these very files. */
function whenChanged(stamp, files, work) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(join(root, file)));
  const digest = hash.digest('hex');
  const path = join(root, stamp);
  if (existsSync(path) && readFileSync(path, 'utf8') === digest) return;
  work();
  writeFileSync(path, digest);
}

/** Set-up talks on standard error, so that `npm start` can be piped. */
function pnpm(...args) {
  const { status } = spawnSync('npx', ['--yes', '--prefer-offline', PNPM, ...args], {
    cwd: root,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
    env: { ...process.env, ANAPROP_BOOTSTRAPPING: '1' },
  });
  if (status === 0) return;
  console.error(`Set-up failed at "pnpm ${args.join(' ')}". Mend what it reports above, then run this again.`);
  process.exit(1);
}

// `pnpm install` runs the prepare script, which is this file again.
if (!process.env.ANAPROP_BOOTSTRAPPING) {
  const sources = ['packages', 'plugins', 'validation', 'tools', 'examples'].flatMap(sourceFiles);
  whenChanged('node_modules/.anaprop-installed', ['pnpm-lock.yaml'], () =>
    pnpm('install', '--frozen-lockfile', '--config.confirm-modules-purge=false'),
  );
  whenChanged('dist/.built', ['package.json', 'pnpm-lock.yaml', ...sources], () =>
    pnpm('exec', 'nx', 'run-many', '--targets=build', '--output-style=static'),
  );
}

const [name, ...userArgs] = process.argv.slice(2);
if (name) {
  const { script, args, cwd } = TASKS[name];
  // Ctrl-C reaches the child too, and it is the child's to handle.
  process.on('SIGINT', () => {});
  const { status } = spawnSync(process.execPath, [join(root, script), ...args, ...userArgs], { cwd, stdio: 'inherit' });
  process.exit(status ?? 1);
}
