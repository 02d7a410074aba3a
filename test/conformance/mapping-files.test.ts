import { describe, expect, it } from 'vitest';
import { CASES, DIRECTIONS } from '../scripts/doctrine/cases.js';
import { fixtureWorkspace } from '../support/workspace.js';
import { describeWithDoctrine, loadMetadata, xsdErrors } from './support/doctrine.js';
import { lacks } from './support/needs.js';

describeWithDoctrine('XML and YAML mappings', () => {
  describe.skipIf(lacks('xml', 'yaml')).each(CASES)('%s', (name) => {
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
    });
  });
});

describe.skipIf(lacks('xsd'))("Doctrine's XSD", () => {
  // Its wildcards are strict, so it accepts no extension.
  it.each(CASES.filter((name) => name !== 'gedmo'))('accepts the XML that is written for %s', async (name) => {
    const app = fixtureWorkspace(`doctrine/${name}`);
    const result = await app.run('convert', 'yaml', '--to', 'doctrine-xml', '--out', 'out', '--doctrine', '2');

    expect(result).toMatchObject({ exitCode: 0 });
    expect(xsdErrors(...Object.keys(app.snapshot('out')).map((file) => app.path(`out/${file}`)))).toEqual([]);
  });
});
