import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/** Set when nx runs one package's tests. Its report is kept, so that tools/run-tests.js can add them all up. */
const project = process.env.NX_TASK_TARGET_PROJECT;

export default defineConfig({
  resolve: { alias: { 'anaprop/plugin': fileURLToPath(new URL('packages/plugin/src/index.ts', import.meta.url)) } },
  test: {
    include: ['{packages,plugins}/*/test/**/*.test.ts', '{validation,tools}/test/**/*.test.ts'],
    maxWorkers: '100%',
    // No test measures time. These only end one that hangs.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    ...(project && { reporters: ['default', 'json'], outputFile: `.nx/test-reports/${project}.json` }),
  },
});
