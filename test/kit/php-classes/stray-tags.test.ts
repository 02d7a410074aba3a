import { expect, test } from 'vitest';
import { classFile, plainFile, succeed } from './support.js';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';

const POST = classFile('/** @ORM\\Entity */\nclass Post\n{\n    /** @ORM\\Id @ORM\\Column */\n    private $id;\n}');
const SIMPLE_READER = '<?php $config = Setup::createAnnotationMetadataConfiguration([__DIR__], true);';

async function entitiesIn(app) {
  await succeed(app, 'import', '.');
  return [...app.read('ormshift.xml').matchAll(/<entity name="App\\(\w+)"/g)].map(([, name]) => name).sort();
}

test("a test's @group @Entity makes no entity, in any command", async () => {
  const app = fixtureWorkspace('safety/test-group-tag-becomes-entity');
  const before = app.read('tests/SeedTest.php');
  for (const command of [
    ['sql', '.', '--dialect', 'sqlite'],
    ['diagram', '.'],
  ]) {
    const { stdout } = await app.run(...command);
    expect(stdout).toContain('Seed');
    expect(stdout).not.toContain('SeedTest');
  }
  const { exitCode, modules } = await app.json('convert', '.', '--to', 'doctrine-attributes');
  expect([exitCode, modules.map(({ entities }) => entities)]).toEqual([0, [1]]);
  expect(app.read('tests/SeedTest.php')).toBe(before);
});

test.each([
  ['a tag of its own on a test', plainFile('/**\n * @Entity\n */\nclass A extends \\PHPUnit\\Framework\\TestCase {}')],
  ['a class with nothing else', plainFile('/** @Entity */\nclass A { private $a; }')],
  ['prose', plainFile('/** Finds each @Entity and its @Table(name). */\nclass A extends \\Acme\\Finder {}')],
  ['prose with the import', classFile('/** Finds each @ORM\\Entity of a folder. */\nclass A {}')],
  ['a test with the import', classFile('/** @covers @ORM\\Entity */\nclass A extends \\Acme\\WebTestCase {}')],
  ['a plain comment', classFile('/* @ORM\\Entity */\n// @ORM\\Entity\n/*** @ORM\\Entity */\nclass A {}')],
  ['an inline tag', classFile('/** See {@ORM\\Entity}. */\nclass A {}')],
  [
    "another library's entity",
    plainFile('use Cycle\\Entity;\nuse Cycle\\Column;\n/** @Entity */\nclass A { /** @Column */ private $a; }'),
  ],
  ['@Cache on a controller', classFile('/** @ORM\\Cache */\nclass A { /** @Cache(maxage=1) */ function a() {} }')],
  ['@Table on a helper', classFile('/** @ORM\\Table(name="a") */\nclass A {}')],
  ['@version with the import', plainFile('use Doctrine\\ORM\\Mapping\\Version;\n/** @version 1.2 */\nclass A {}')],
  [
    'an event in prose',
    plainFile('use Doctrine\\ORM\\Events;\nclass A { /** Runs after @PrePersist does. */ function a() {} }'),
  ],
  [
    "another ORM's columns",
    plainFile('use Doctrine\\ORM\\Events;\nclass A { /** @Column(type="text") */ public $a; }'),
  ],
])('%s is no mapping, and stays as it is', async (_, file) => {
  const app = workspace({ 'Post.php': POST, 'A.php': file });
  await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
  expect(app.read('A.php')).toBe(file);
  expect(await entitiesIn(app)).toEqual(['Post']);
});

test.each([
  ['no import', '', '@Entity @Table(name="posts")', '@Id @Column(length=9)'],
  ['lower case', '', '@entity @table(name="posts")', '@id @column(length=9)'],
  [
    'some names imported',
    'use Doctrine\\ORM\\Mapping\\Entity;',
    '@Entity @Table(name="posts")',
    '@Id @Column(length=9)',
  ],
  [
    'namesakes imported',
    'use Acme\\Entity;\nuse Acme\\Table;',
    '@Entity @Table(name="posts")',
    '@Id @Column(length=9)',
  ],
  ['prose before the tags', '', 'A post. @Entity @Table(name="posts")', 'The key. @Id @Column(length=9)'],
])("an entity in the simple reader's style is converted: %s", async (_, imports, head, marks) => {
  const file = plainFile(`${imports}\n\n/** ${head} */\nclass Post\n{\n    /** ${marks} */\n    private $id;\n}`);
  const app = workspace({ 'Post.php': file });
  await succeed(app, 'import', '.');
  app.edit('ormshift.xml', '"posts"', '"articles"');
  await succeed(app, 'export');
  expect(app.read('Post.php')).toBe(file.replace('posts', 'articles'));
  await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
  expect(app.read('Post.php')).toMatch(/Table\(name: .articles.\)\][^]*Column\(length: 9\)\]/);
  expect(app.read('Post.php')).not.toContain('@');
});

test('a class with only @Entity is one where it inherits a mapping', async () => {
  const app = workspace({
    'Base.php': plainFile('/** @MappedSuperclass */\nclass Base { /** @Id @Column */ protected $id; }'),
    'Keyed.php': plainFile('trait Keyed { /** @Id @Column */ protected $id; }'),
    'Page.php': plainFile('/** @Entity */\nclass Page extends Base {}'),
    'Tag.php': plainFile('/** @Entity */\nclass Tag { use Keyed; }'),
  });
  expect(await entitiesIn(app)).toEqual(['Base', 'Page', 'Tag']);
});

test.each([
  [SIMPLE_READER, ['Post', 'User']],
  [SIMPLE_READER.replace('true)', 'true, null, null, false)'), ['Post']],
])('below a parent that is not installed, the reader that the application sets up decides', async (setup, expected) => {
  const app = workspace({
    'bootstrap.php': setup,
    'Post.php': POST,
    'User.php': plainFile('/** @Entity */\nclass User extends \\Acme\\User {}'),
    'UserTest.php': plainFile('/** @Entity */\nclass UserTest extends \\PHPUnit_Framework_TestCase {}'),
  });
  expect(await entitiesIn(app)).toEqual(expected);
});
