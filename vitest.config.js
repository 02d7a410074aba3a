import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,ts}'],
    reporters: ['default', './test/support/count-reporter.js'],
    // No test is timed: these only end a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
