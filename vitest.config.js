import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,ts}'],
    reporters: ['default', './test/support/count-reporter.js'],
    // A folder that does not exist, so that the user's own configuration stays out.
    env: { ORMSHIFT_HOME: 'test/support/no-such-home' },
    // No test is timed: these only end a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
