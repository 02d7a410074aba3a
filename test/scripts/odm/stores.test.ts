// An application with ORM entities, ODM documents, or both.
import { expect, test } from 'vitest';
import { succeed, withCode } from '../../kit/php-classes/support.js';
import { workspace } from '../../support/workspace.js';
import { classFile, codesOf } from './support.js';

const ENTITY = {
  'src/Entity/User.php': `<?php\n\nnamespace App;\n\nuse Doctrine\\ORM\\Mapping as ORM;\n
/** @ORM\\Entity */\nclass User\n{\n    /** @ORM\\Id @ORM\\Column(type="integer") */\n    public $id;\n}\n`,
};
const DOCUMENT = {
  'src/Document/Note.php': classFile('/** @ODM\\Document */\nclass Note\n{\n    /** @ODM\\Id */\n    public $id;\n}'),
};

test.each([
  ['doctrine-attributes', '#[ORM\\Entity]', ENTITY, DOCUMENT],
  ['odm-attributes', '#[ODM\\Document]', DOCUMENT, ENTITY],
])('a conversion to %s leaves the other store alone', async (format, mark, own, other) => {
  for (const steps of [[['convert', '.']], [['import', '.'], ['export']]]) {
    const app = workspace({ ...own, ...other });
    for (const step of steps.slice(0, -1)) await succeed(app, ...step);
    expect(withCode(await succeed(app, ...steps.at(-1), '--to', format), 'OTHER_STORE')).toHaveLength(1);
    expect(app.read(Object.keys(own)[0])).toContain(mark);
    expect(app.snapshot()).toMatchObject(other);
    await succeed(app, 'check', '.', '--via', format);
  }
});

test.each([
  ['doctrine-xml', DOCUMENT],
  ['propel-xml', DOCUMENT],
  ['odm-xml', ENTITY],
])('a conversion to %s from the other store is refused', async (format, files) => {
  const app = workspace(files);
  const result = await app.json('convert', '.', '--to', format, '--allow-loss');
  expect([result.exitCode, ...codesOf(result, 'error')]).toEqual([2, 'OTHER_STORE']);
  expect(app.snapshot()).toEqual(files);
});

test('one class can be an entity and a document', async () => {
  const code = `use Doctrine\\ORM\\Mapping as ORM;\n\n/**\n * @ORM\\Entity\n * @ODM\\Document\n */\nclass Both\n{
    /**\n     * @ORM\\Id\n     * @ORM\\Column(type="integer")\n     * @ODM\\Id\n     */\n    public $id;\n}`;
  const app = workspace({ 'src/Both.php': classFile(code) });
  await succeed(app, 'import', '.');
  await succeed(app, 'check');
  await succeed(app, 'export');
  await succeed(app, 'convert', '.', '--to', 'odm-attributes');
  expect(app.read('src/Both.php')).toContain(' * @ORM\\Entity\n */\n#[ODM\\Document]\n');
});

test('mapping files of both kinds are told apart by their content', async () => {
  const app = workspace({
    'config/App.User.dcm.yml': 'App\\User:\n  type: entity\n  id:\n    id: { type: integer }\n',
    'config/App.Note.dcm.yml': 'App\\Note:\n  collection: notes\n  fields:\n    id: { id: true }\n',
    'config/services.mongodb.yml': 'services:\n  notes: { class: App\\Notes }\n',
  });
  await succeed(app, 'import', '.');
  expect(
    app
      .read('ormshift.xml')
      .match(/<module [^>]*format="[^"]+"/g)
      .map((tag) => tag.split('"').at(-2))
      .sort(),
  ).toEqual(['doctrine-yaml', 'odm-yaml']);
});
