import { expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';
import { findingsOf } from './support.js';

const schema = (attributes = '') => `<database name="main" noXsd="true" ${attributes}>
  <table name="book"><column name="id" type="integer" primaryKey="true"/></table>
  <table name="shelf"><column name="id" type="integer" primaryKey="true"/><column name="book_id" type="integer"/>
    <foreign-key foreignTable="book"><reference local="book_id" foreign="id"/></foreign-key></table>
</database>`;

const DOCTRINE_1 = {
  'config/doctrine/schema.yml':
    'Book:\n  columns: { seen: datetime }\nShelf:\n  relations: { Book: ~ }\n  columns: { book_id: integer }\n',
};

test.each([
  [
    'Propel 1 without its bases',
    { 'config/schema.xml': schema(), 'lib/model/Book.php': '<?php class Book extends BaseBook {}' },
    'App\\Entity',
  ],
  [
    'Propel 2',
    {
      'config/schema.xml': schema('namespace="Shop\\Model"'),
      'lib/Book.php': '<?php namespace Shop\\Model; use Shop\\Model\\Base\\Book as B; class Book extends B {}',
      'lib/Base/Book.php':
        '<?php namespace Shop\\Model\\Base; abstract class Book implements \\P\\ActiveRecordInterface {}',
    },
    'Shop\\Entity',
  ],
  [
    'a plugin of Doctrine 1',
    {
      ...DOCTRINE_1,
      'lib/Book.class.php': '<?php class Book extends PluginBook {}',
      'lib/PluginBook.class.php': '<?php abstract class PluginBook extends BaseBook {}',
      'lib/base/BaseBook.class.php': '<?php abstract class BaseBook extends sfDoctrineRecord {}',
    },
    'App\\Entity',
  ],
])('the classes of %s stay, and the entities get new ones', async (_, files, namespace) => {
  const app = workspace(files);
  const result = await app.json('convert', '.', '--to', 'doctrine-attributes');
  expect(result.exitCode).toBe(0);
  expect(result.diagnostics.filter(({ code }) => code === 'NEW_NAMESPACE')).toHaveLength(1);
  expect(app.snapshot()).toMatchObject(files);
  const created = result.files.map(({ path }) => app.read(path));
  expect(created).toEqual([0, 1].map(() => expect.stringContaining(`namespace ${namespace};`)));
  expect(created.join()).toContain('ManyToOne(targetEntity: Book::class');
});

test('the classes of an earlier generate are not taken for those of Propel', async () => {
  const app = workspace({ 'config/schema.xml': schema() });
  await app.run('generate', 'config', '--out', 'src');
  expect(await app.json('generate', 'config', '--out', 'src')).toMatchObject({ exitCode: 0, files: [] });
});

test('what a build of Propel left beside the schema is skipped', async () => {
  const copies = { 'config/schema-transformed.xml': schema(), 'config/generated-schema.xml': schema() };
  const { modules } = await workspace({ 'config/schema.xml': schema(), ...copies }).json('check', '.');
  expect(modules.map(({ path }) => path)).toEqual(['config/schema.xml']);
  expect((await workspace(copies).json('check', '.')).modules).toHaveLength(2);
});

test("validate accepts a database's own type in Doctrine 1, but no slip of the pen", async () => {
  const app = workspace(DOCTRINE_1);
  expect(findingsOf(await app.json('validate', '.'))).toEqual([]);
  app.edit('config/doctrine/schema.yml', 'datetime', 'timestmap');
  expect(findingsOf(await app.json('validate', '.'))).toEqual(['error UNKNOWN_TYPE 2']);
});

const cake = (options) =>
  workspace({
    'app/Config/Schema/schema.php': `<?php class AppSchema extends CakeSchema {
      public $posts = ['id' => ['type' => 'integer', 'key' => 'primary'], 'modified' => ['type' => 'datetime']];
      public $notes = ['id' => ['type' => 'integer', 'key' => 'primary'], 'post_id' => ['type' => 'integer'],
        'seen_at' => ['type' => 'datetime']];
    }`,
    'app/Model/Post.php': `<?php class Post extends AppModel { public $hasMany = ['Note' => [${options}]]; }`,
  });

test.each([
  ["'order' => 'Note.seen_at DESC, id'", ['seenAt DESC', 'id ASC'], []],
  ["'order' => ['Note.seen_at' => 'desc', '`Note`.`id`']", ['seenAt DESC', 'id ASC'], []],
  ["'order' => 'Post.id'", [], ['LOST_SETTING']],
  ["'order' => 'id, RAND()'", [], ['LOST_SETTING']],
  ["'foreignkey' => 'other_id'", [], ['IGNORED_KEY']],
])('a hasMany with %s', async (options, order, codes) => {
  const app = cake(options);
  const { diagnostics } = await app.json('convert', '.', '--to', 'doctrine-xml', '--out', 'out', '--allow-loss');
  const fields = Object.values(app.snapshot('out'))
    .join()
    .matchAll(/<order-by-field name="(\w+)"(?: direction="(\w+)")?/g);
  expect([...fields].map(([, name, direction = 'ASC']) => `${name} ${direction}`)).toEqual(order);
  expect(diagnostics.filter(({ setting }) => /order|foreignkey/.test(setting)).map(({ code }) => code)).toEqual(codes);
});

test('an active record keeps the getter of a column called modified', async () => {
  const app = cake('');
  expect(await app.run('generate', '.', '--out', 'src', '--with', 'active-record')).toMatchObject({ exitCode: 0 });
  expect(app.read('src/App/Entity/Base/Post.php')).toContain('function getModified(): ?');
  expect(app.read('src/App/Entity/Base/Note.php')).toContain('function getModified(): array');
});

test('sql says nothing of what only classes would lose', async () => {
  const app = workspace({
    'schema.yml': `Book:
  columns: { shelf_id: integer }
  relations: { Shelf: { foreignType: one } }
Shelf:
  columns: { name: string(9) }
Atlas:
  inheritance: { extends: Shelf, type: concrete }
`,
  });
  expect(findingsOf(await app.json('sql', '.', '--dialect', 'sqlite'))).toEqual([]);
  const { diagnostics } = await app.json('convert', '.', '--to', 'doctrine-xml');
  expect(diagnostics.map(({ setting }) => setting)).toEqual(
    expect.arrayContaining(['extends', 'association Book / kind']),
  );
});

test.each([
  ["'collate' => 'latin1_bin'", /^\) COLLATE latin1_bin;/m],
  ["'null' => true", /`id` VARCHAR\(255\) COLLATE `?latin1_bin[^]*^\);/m],
])('a collation goes to the table if all its text columns have it: %s', async (other, expected) => {
  const app = workspace({
    'schema.php': `<?php class AppSchema extends CakeSchema { public $sessions = [
      'id' => ['type' => 'string', 'key' => 'primary', 'collate' => 'latin1_bin'], 'data' => ['type' => 'text', ${other}]]; }`,
  });
  expect((await app.run('sql', '.', '--dialect', 'mysql')).stdout).toMatch(expected);
});
