import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { scratchInstallation } from './test/support/installation.js';
import { SlowestFirst } from './test/support/slowest-first.js';

/** vi.mock reaches only modules that Vitest loads itself, so these run on the sources, each in a worker of its own. */
const MOCKING = ['test/syntax/php/plain-members.test.ts'];

export default defineConfig({
  test: {
    projects: [
      {
        extends: true,
        plugins: [scratchInstallation()],
        test: {
          name: 'built',
          include: ['test/**/*.test.ts'],
          exclude: MOCKING,
          isolate: false,
          setupFiles: ['test/support/tune-v8.ts', 'test/support/fail-on-compiler-crash.ts'],
        },
      },
      { extends: true, test: { name: 'sources', include: MOCKING } },
    ],
    // Vitest would leave a core to its main process, which has next to nothing to do here.
    maxWorkers: availableParallelism(),
    sequence: { sequencer: SlowestFirst },
    forceRerunTriggers: ['**/{src,scripts,xslt,config}/**'],
    reporters: ['default', './test/support/count-reporter.ts'],
    // A folder that does not exist, so that the user's own configuration stays out.
    env: { ORMSHIFT_HOME: 'test/support/no-such-home' },
    // Test files share their worker, so none may leave anything changed.
    restoreMocks: true,
    unstubEnvs: true,
    // No test is timed: these only end a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
