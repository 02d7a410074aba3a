import { expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { inXml, manifest, withCode } from '../../support/garden.js';

const garden = (parent, fields) =>
  workspace({
    'composer.json': manifest(),
    'src/Seed.php': `<?php\nnamespace Garden;\n\nclass Seed extends \\${parent}\n{\n}\n`,
    'mapping/Seed.orm.xml': inXml('Seed', fields),
  });
const convert = (app) => app.json('convert', '.', '--to', 'doctrine-attributes');

test.each([
  ['Acme\\Plant', ['label', 'color']],
  ['FOS\\OAuthServerBundle\\Entity\\Client', ['redirectUris']],
  ['Sonata\\UserBundle\\Entity\\BaseUser', ['username']],
])('the missing parent %s stops a guess at %j, in one line', async (parent, fields) => {
  const app = garden(parent, fields);
  const before = app.snapshot();
  const result = await convert(app);

  expect(result.exitCode).toBe(1);
  expect(withCode(result, 'ADDED_MEMBER')).toMatchObject([
    { severity: 'loss', hint: expect.stringContaining('composer install') },
  ]);
  expect(app.snapshot()).toEqual(before);
});

test.each([
  ['FOS\\UserBundle\\Model\\User', ['email']],
  ['FOS\\OAuthServerBundle\\Entity\\AccessToken', ['token']],
  ['Sonata\\UserBundle\\Entity\\BaseUser', []],
])('%s is known', async (parent, fields) => {
  const app = garden(parent, fields);

  expect((await convert(app)).exitCode).toBe(0);
  expect(app.read('src/Seed.php')).toContain('protected $id;');
});
