import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { anaprop, BIN, ROOT } from '../../../tools/testing/index.ts';
import { launch, workspace } from '@anaprop/runner/test/runs.ts';

/** Runs node with 4 GB of addresses, which is less than it reserves for one WebAssembly memory. */
async function limitedNode(args, cwd) {
  const node = launch('sh', ['-c', 'ulimit -v 4194304 && exec "$@"', 'sh', process.execPath, ...args], { cwd });
  expect(await node.ended, node.output).toBe(0);
  return node.output;
}

describe.runIf(process.platform === 'linux')('under a limit on the address space', () => {
  it('a command gives the same numbers, even on a Node.js without the flag, and says what it did', async () => {
    const { cwd } = workspace();
    const args = ['loss', 'scenario.json', '--ranges-km', '5,10', '--heights-m', '100,200'];
    const withoutFlag = ['--import', 'data:text/javascript,process.allowedNodeEnvironmentFlags = new Set()'];
    const [free, limited, older] = await Promise.all([
      anaprop(args, { cwd }),
      limitedNode([BIN, ...args], cwd),
      limitedNode([...withoutFlag, BIN, ...args], cwd),
    ]);
    expect(free.stdout).toContain('loss_db');
    expect(limited).toContain(free.stdout);
    expect(limited).toContain('limited to 4 GB (ulimit -v), so Node.js runs with --disable-wasm-trap-handler');
    expect(limited).not.toContain('fft.js');
    expect(older).toContain(free.stdout);
    // Node.js 24 makes room for WebAssembly by itself, so only on 20 does hiding the flag take the kernel away.
    if (process.versions.node.startsWith('20.')) expect(older).toContain('the slower fft.js engine was used');
  });

  it('the library runs a scan in child processes', async () => {
    const space = workspace();
    const program = `
      import { loadScenario, runScenario } from '${pathToFileURL(join(ROOT, 'dist/lib/index.js'))}';
      const scenario = await loadScenario('scenario.json');
      await runScenario(scenario, { out: 'limited', workers: 1, report: false, onWarning: console.log });`;
    const [output] = await Promise.all([
      limitedNode(['--input-type=module', '--eval', program], space.cwd),
      space.run('free'),
    ]);
    expect(space.read('limited/manifest.json')).toBe(space.read('free/manifest.json'));
    expect(output).toContain('so radials are computed in child processes');
  });
});
