import { execFile } from 'node:child_process';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import * as publicApi from 'anaprop/plugin';
import { expect, it } from 'vitest';
import { BIN, ROOT, scratch } from '../../../tools/testing/index.ts';

const page = readFileSync(join(ROOT, 'docs/plugins.md'), 'utf8');

it('runs docs/plugins.md from top to bottom', async () => {
  const bin = scratch({ anaprop: `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n` });
  chmodSync(join(bin, 'anaprop'), 0o755);
  const options = { cwd: scratch(), env: { ...process.env, PATH: bin + delimiter + process.env.PATH } };

  // A block with a title is a file to save, `sh` is run, and `text` is how the output before it ends.
  let printed = '';
  for (const [, language, title, body] of page.matchAll(/^```(\w+)(?: title=(\S+))?\n([^]*?)^```$/gm)) {
    if (title) writeFileSync(join(options.cwd, title), body);
    else if (language === 'sh') printed = (await promisify(execFile)('sh', ['-ec', body], options)).stdout;
    else expect(printed.slice(-body.length)).toBe(body);
  }

  expect(printed.trim().split('\n')).toHaveLength(11);
  expect(readFileSync(join(options.cwd, 'out/errors.csv'), 'utf8').trim().split('\n')).toHaveLength(3);
  expect(readFileSync(join(options.cwd, 'out/manifest.json'), 'utf8')).toMatch(/"elements": ?100/);
});

it('names every helper that anaprop/plugin exports', () => {
  for (const name of Object.keys(publicApi)) expect(page).toContain(`\`${name}`);
});
