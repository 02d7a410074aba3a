import { expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';
import { inXml, manifest, unmapped, withCode } from './garden.js';

function garden(count) {
  const fields = Array.from({ length: count }, (_, index) => `label${index}`);
  return workspace({
    'composer.json': manifest(),
    'src/Seed.php': unmapped('Seed', fields),
    'mapping/Seed.orm.xml': inXml('Seed', fields).replaceAll('type="string"', 'type="string" default="none"'),
  });
}
const warningsOf = async (app, ...command) => withCode(await app.json(...command), 'IGNORED_KEY');

test('a conversion names a habit once, and check names each place', async () => {
  const app = garden(11);

  expect(await warningsOf(app, 'check', '.')).toHaveLength(11);
  expect(await warningsOf(app, 'convert', '.', '--to', 'doctrine-attributes')).toMatchObject([
    { line: 5, message: expect.stringContaining('10 other places') },
  ]);
});

test('a few ignored keys keep a line each', async () => {
  expect(await warningsOf(garden(3), 'convert', '.', '--to', 'doctrine-attributes')).toHaveLength(3);
});
