import { expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';
import { inAttributes, manifest, withCode } from '../support/garden.js';

test('the one diagnostic for a missing vendor/ has every place in JSON', async () => {
  const heir = (name) => inAttributes(name).replace(`class ${name}`, `class ${name} extends \\Acme\\Plant`);
  const app = workspace({ 'composer.json': manifest(), 'src/Bulb.php': heir('Bulb'), 'src/Seed.php': heir('Seed') });
  const found = withCode(await app.json('convert', '.', '--to', 'doctrine-xml'), 'UNKNOWN_CLASS');

  expect(found).toHaveLength(1);
  for (const file of ['src/Bulb.php', 'src/Seed.php'])
    expect(found[0].places).toContainEqual(expect.objectContaining({ file, line: 8 }));
});

test('the one notice for skipped files has every file in JSON', async () => {
  const files = { 'a/schema.xml': '<schema/>', 'b/schema.xml': '<schema/>', 'src/Seed.php': inAttributes('Seed') };

  expect(withCode(await workspace(files).json('validate', '.'), 'SKIPPED_FILE')).toMatchObject([
    { places: [{ file: 'a/schema.xml' }, { file: 'b/schema.xml' }] },
  ]);
});
