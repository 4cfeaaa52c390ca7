// `npm test`. Without arguments it runs every package's tests through nx, which skips those whose inputs have not
// changed since they passed, and then adds up the reports. Arguments, such as a path, go straight to Vitest.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { nxCommand } from './setup/steps.js';

const REPORTS = '.nx/test-reports';
const runNode = (args) => spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;

function runEveryPackage() {
  rmSync(REPORTS, { recursive: true, force: true });
  const status = runNode(nxCommand('run-many', '--targets=test'));

  const reports = globSync(`${REPORTS}/**/*.json`).map((file) => JSON.parse(readFileSync(file, 'utf8')));
  const total = (count) => reports.reduce((sum, report) => sum + report[count], 0);
  const [passed, failed] = [total('numPassedTests'), total('numFailedTests')];
  const skipped = total('numTotalTests') - passed - failed;
  console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`);

  const incomplete = passed === 0 || (Boolean(process.env.CI) && skipped > 0);
  return status === 0 && !incomplete ? 0 : 1;
}

const args = process.argv.slice(2);
process.exitCode = args.length > 0 ? runNode(['node_modules/vitest/vitest.mjs', 'run', ...args]) : runEveryPackage();
