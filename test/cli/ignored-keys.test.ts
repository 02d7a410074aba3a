import { expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';
import { inXml, manifest, unmapped, withCode } from '../support/garden.js';

function garden(count) {
  const fields = Array.from({ length: count }, (_, index) => `label${index}`);
  return workspace({
    'composer.json': manifest(),
    'src/Seed.php': unmapped('Seed', fields),
    'mapping/Seed.orm.xml': inXml('Seed', fields).replaceAll('type="string"', 'type="string" default="none"'),
  });
}
const CONVERT = ['convert', '.', '--to', 'doctrine-attributes', '--dry-run'];
const printed = ({ stderr }) => stderr.match(/warning IGNORED_KEY/g);

test('a habit is printed once, while --verbose and --json have each place', async () => {
  const app = garden(11);
  const piped = await app.run(...CONVERT);

  expect(printed(piped)).toHaveLength(1);
  expect(piped.stderr).toContain('and 10 more IGNORED_KEY in 1 file. --verbose shows all.');
  expect(printed(await app.run(...CONVERT, '--verbose'))).toHaveLength(11);
  expect(withCode(await app.json(...CONVERT), 'IGNORED_KEY').map(({ line }) => line)).toEqual(
    Array.from({ length: 11 }, (_, index) => 5 + index),
  );
});

test('a few ignored keys keep a line each', async () => {
  expect(printed(await garden(3).run(...CONVERT))).toHaveLength(3);
});
