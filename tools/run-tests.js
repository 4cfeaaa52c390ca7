// `npm test`. Without arguments it runs the nx target `test-all`, which is skipped if nothing has changed since it
// passed. Arguments, such as a path, go straight to Vitest.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { nxCommand } from './setup/steps.js';

const REPORT = '.nx/test-report.json';
const runNode = (args) => spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;

function runAll() {
  rmSync(REPORT, { force: true });
  const status = runNode(nxCommand('run', 'anaprop:test-all'));
  if (!existsSync(REPORT)) return 1;

  const { numPassedTests: passed, numFailedTests: failed, numTotalTests } = JSON.parse(readFileSync(REPORT, 'utf8'));
  const skipped = numTotalTests - passed - failed;
  console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`);
  const incomplete = passed === 0 || (Boolean(process.env.CI) && skipped > 0);
  return status === 0 && !incomplete ? 0 : 1;
}

const args = process.argv.slice(2);
process.exitCode = args.length > 0 ? runNode(['node_modules/vitest/vitest.mjs', 'run', ...args]) : runAll();
