import { describe, expect, it } from 'vitest';
import { CASES, DIRECTIONS } from '../doctrine/cases.js';
import { fixtureWorkspace } from '../support/workspace.js';
import { describeWithDoctrine, loadMetadata, xsdErrors } from './support/doctrine.js';

describeWithDoctrine('XML and YAML mappings', () => {
  describe.each(CASES)('%s', (name) => {
    it.each(DIRECTIONS)('loads alike after a conversion from $from to $to', async ({ from, to }) => {
      const app = fixtureWorkspace(`doctrine/${name}`);
      const result = await app.run('convert', from, '--to', `doctrine-${to}`, '--out', 'out', '--doctrine', '2');
      expect(result).toMatchObject({ exitCode: 0 });

      const [before, after] = await Promise.all([
        loadMetadata(from, app.path(from), { classes: app.root }),
        loadMetadata(to, app.path('out'), { classes: app.root }),
      ]);

      expect(Object.keys(before)).toHaveLength(Object.keys(app.snapshot(from)).length);
      expect(after).toEqual(before);
      // The XSD's wildcards are strict, so it accepts no extension.
      if (to === 'xml' && name !== 'gedmo') {
        expect(xsdErrors(...Object.keys(app.snapshot('out')).map((file) => app.path(`out/${file}`)))).toEqual([]);
      }
    });
  });
});
