// Adds up Vitest's JSON reports. It fails if a test failed or was skipped, or if none ran.
import { readFileSync } from 'node:fs';

const reports = process.argv.slice(2).map((file) => JSON.parse(readFileSync(file, 'utf8')));
const total = (count) => reports.reduce((sum, report) => sum + report[count], 0);
const [passed, failed] = [total('numPassedTests'), total('numFailedTests')];
const skipped = total('numTotalTests') - passed - failed;

console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`);
if (passed === 0 || failed + skipped > 0) process.exitCode = 1;
