import { expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { inXml, manifest, withCode } from '../../support/garden.js';

const garden = (trait, more) =>
  workspace({
    'composer.json': manifest(),
    'src/Seed.php': `<?php\nnamespace Garden;\n\nclass Seed\n{\n    use \\${trait};\n\n    private $id;\n}\n`,
    'mapping/Seed.orm.xml': inXml('Seed', ['createdAt']),
    ...more,
  });
const convert = (app) => app.json('convert', '.', '--to', 'doctrine-attributes');

test('a property is not guessed beside a trait that may declare it differently', async () => {
  const app = garden('Acme\\Stamps');
  const before = app.snapshot();
  const result = await convert(app);

  expect(result.exitCode).toBe(1);
  expect(withCode(result, 'ADDED_MEMBER')).toMatchObject([
    { severity: 'loss', hint: expect.stringContaining('composer install') },
  ]);
  expect(app.snapshot()).toEqual(before);
});

test("Gedmo's plain traits are known", async () => {
  const app = garden('Gedmo\\Timestampable\\Traits\\Timestampable');

  expect((await convert(app)).exitCode).toBe(0);
  expect(app.read('src/Seed.php')).toContain('protected $createdAt;');
});
