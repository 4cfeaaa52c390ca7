import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { 'anaprop/plugin': fileURLToPath(new URL('packages/plugin/src/index.ts', import.meta.url)) } },
  test: {
    include: ['{packages,plugins}/*/test/**/*.test.ts', '{validation,tools}/test/**/*.test.ts'],
    maxWorkers: '100%',
    // No test measures time. These only end one that hangs.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
