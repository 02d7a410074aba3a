import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { 'ormshift/kit': fileURLToPath(new URL('src/kit/index.ts', import.meta.url)) } },
  test: {
    include: ['test/**/*.test.ts'],
    reporters: ['default', './test/support/count-reporter.ts'],
    // A folder that does not exist, so that the user's own configuration stays out.
    env: { ORMSHIFT_HOME: 'test/support/no-such-home' },
    // No test is timed: these only end a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
