import { execFileSync, spawnSync } from 'node:child_process';

/** A function that runs the NumPy baseline on one thread and gives its seconds, or undefined if no Python can. */
export function baselineRunner(script, python) {
  const able = (python ? [python] : ['python3', '/usr/bin/python3', 'python']).find(
    (candidate) => spawnSync(candidate, ['-c', 'import numpy, scipy']).status === 0,
  );
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1' };
  return able && (() => JSON.parse(execFileSync(able, [script], { env })).seconds);
}
