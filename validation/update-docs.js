// Runs every built-in case, and rewrites the table in docs/validation.md. Build first.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const PAGE = 'docs/validation.md';
const TABLE = /(?<=<!-- table -->\n)[^]*(?=<!-- end of table -->)/;

function runCases() {
  const out = mkdtempSync(join(tmpdir(), 'anaprop-'));
  try {
    spawnSync(process.execPath, ['bin/anaprop.js', 'validate', '--out', out], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    return JSON.parse(readFileSync(join(out, 'validation.json'), 'utf8')).cases;
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}

function verdictCells({ quantity, statistic, measured, tolerance, passed }) {
  const figure =
    measured === null ? '–' : measured > 0 && measured < 1e-6 ? '< 0.000001' : Number(measured.toPrecision(2));
  return [`\`${quantity}\`, ${statistic}`, passed ? figure : `**${figure}, fails**`, tolerance];
}

const line = (cells) => `| ${cells.join(' | ')} |`;
const cases = runCases();
const rows = cases.flatMap((result, index) => [
  ...(result.group === cases[index - 1]?.group ? [] : [line([`**${result.group}**`, '', '', '', ''])]),
  line([`\`${result.name}\``, result.title, ...verdictCells(result)]),
]);
const table = [line(['Case', '', 'Difference in', 'Measured', 'Tolerance']), '|---|---|---|--:|--:|', ...rows];
const tally = `${cases.filter(({ passed }) => passed).length} of ${cases.length} cases pass.`;
writeFileSync(
  PAGE,
  readFileSync(PAGE, 'utf8').replace(TABLE, () => `${tally}\n\n${table.join('\n')}\n`),
);
