import { spawnSync } from 'node:child_process';

/** A Python that has these modules, if there is one. */
export function pythonWith(...modules) {
  const check = `import importlib.util, sys; sys.exit(not all(map(importlib.util.find_spec, ${JSON.stringify(modules)})))`;
  return ['/usr/bin/python3', 'python3'].find((python) => spawnSync(python, ['-c', check]).status === 0);
}
