import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/** These replace a module with vi.mock, so they cannot share loaded modules with the other files. */
const MOCKING = [
  'test/files/write-batch.test.ts',
  'test/pipeline/read/stray-files-stop-the-scan.test.ts',
  'test/syntax/php/plain-members.test.ts',
];

export default defineConfig({
  resolve: { alias: { 'ormshift/kit': fileURLToPath(new URL('src/kit/index.ts', import.meta.url)) } },
  test: {
    projects: [
      { extends: true, test: { name: 'shared', include: ['test/**/*.test.ts'], exclude: MOCKING, isolate: false } },
      { extends: true, test: { name: 'mocking', include: MOCKING } },
    ],
    reporters: ['default', './test/support/count-reporter.ts'],
    // A folder that does not exist, so that the user's own configuration stays out.
    env: { ORMSHIFT_HOME: 'test/support/no-such-home' },
    unstubEnvs: true,
    // No test is timed: these only end a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
