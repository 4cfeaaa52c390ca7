import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const ALL = ['{packages,plugins}/*/test/**/*.test.ts', '{validation,tools}/test/**/*.test.ts'];
/** These replace modules, clocks or the environment, so each file gets a process of its own. */
const ISOLATED = ['packages/{runner,fetch}/test/**/*.test.ts', 'packages/scenario/test/deadline.test.ts'];

// nx sets this for its tasks. The commands that tests start must print as they do for a user.
delete process.env.FORCE_COLOR;

export default defineConfig({
  resolve: { alias: { 'anaprop/plugin': fileURLToPath(new URL('packages/plugin/src/index.ts', import.meta.url)) } },
  test: {
    maxWorkers: '100%',
    // No test measures time. These only end one that hangs.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    projects: [
      // Loading and compiling the workspace again for each file would take a quarter of the time.
      {
        extends: true,
        test: { name: 'shared', include: ALL, exclude: ['**/node_modules', ...ISOLATED], isolate: false },
      },
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
    ],
  },
});
