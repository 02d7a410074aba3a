import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { convert, listFormats } from '../../../src/index.js';
import { FIXTURE_FOLDERS } from '../../support/fixtures.js';
import { FIXTURES } from '../../support/workspace.js';

const { formats } = await listFormats({ cwd: FIXTURES });

describe('a conversion of any fixture', () => {
  it.each(formats.filter(({ writable }) => writable).map(({ name }) => name))(
    'to %s has a hint for each loss, and no difference that the format does not explain',
    async (to) => {
      const diagnostics = [];
      for (const folder of FIXTURE_FOLDERS) {
        const cwd = join(FIXTURES, folder);
        diagnostics.push(...(await convert({ cwd, paths: ['.'], to, dryRun: true })).diagnostics);
      }
      const losses = diagnostics.filter(({ severity }) => severity === 'loss');
      expect(losses).not.toEqual([]);
      expect(losses.filter(({ hint }) => !hint)).toEqual([]);
      expect(diagnostics.filter(({ code, setting }) => code === 'BAD_OUTPUT' && setting !== undefined)).toEqual([]);
    },
  );
});
