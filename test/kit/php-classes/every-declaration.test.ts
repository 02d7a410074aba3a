import { expect, test } from 'vitest';
import { classFile, edited, plainFile, succeed, withCode, xmlMapping } from './support.js';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';

const post = (column = 'length=9') =>
  `/** @ORM\\Entity */\nclass Post\n{\n    /** @ORM\\Id @ORM\\Column(${column}) */\n    private $id;\n}`;
const PLAIN = 'class Post\n{\n    private $id;\n}';
const either = (first, second) => `if (PHP_VERSION_ID > 80000) {\n${first}\n} else {\n${second}\n}`;
const MAPPING = xmlMapping('<entity name="App\\Post"><id name="id" length="9"/></entity>');
const lengthsIn = (text) => [...text.matchAll(/length[=:] ?"?(\d+)/g)].map(([, length]) => Number(length));

test('both branches of an if are converted, and converted back', async () => {
  const app = fixtureWorkspace('safety/class-declared-twice');
  expect(withCode(await succeed(app, 'convert', '.', '--to', 'doctrine-attributes'), 'DUPLICATE_ENTITY')).toEqual([]);
  expect(app.read('src/Seed.php').match(/#\[ORM\\\w+/g)).toHaveLength(6);
  expect(app.read('src/Seed.php')).not.toContain('@ORM');
  await succeed(app, 'convert', '.', '--to', 'doctrine-annotations');
  expect(app.read('src/Seed.php').match(/@ORM\\\w+/g)).toHaveLength(6);
  expect(app.read('src/Seed.php')).not.toContain('#[');
});

test.each([
  ['if and else', either(post(), post('length=20')), [9, 20]],
  ['elseif', `if (A):\n${post()}\nelseif (B):\n${post('length=20')}\nelse:\n${post()}\nendif;`, [9, 20, 9]],
  ['guards', `if (A) {\n${post()}\n}\nif (!class_exists(Post::class)) {\n${post('length=20')}\n}`, [9, 20]],
  ['try and catch', `try {\n${post()}\n} catch (\\Error $e) {\n${post('length=20')}\n}`, [9, 20]],
  ['a switch', `switch (A) {\ncase 1:\n${post()}\nbreak;\ndefault:\n${post('length=20')}\n}`, [9, 20]],
  ['a first one that is not mapped', either(`/** @Acme */\n${PLAIN}`, post()), [9]],
  ['a second one that is not mapped', either(post(), PLAIN), [9]],
])('each declaration keeps its own mapping: %s', async (_, code, lengths) => {
  const app = workspace({ 'Post.php': classFile(code) });
  await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
  expect(lengthsIn(app.read('Post.php'))).toEqual(lengths);
  expect(app.read('Post.php').match(/#\[ORM\\Entity/g)).toHaveLength(lengths.length);
  expect(app.read('Post.php')).not.toContain('@ORM');
});

test('an unknown argument in the second declaration is a loss', async () => {
  const app = workspace({ 'Post.php': classFile(either(post(), post('length=9, colour="red"'))) });
  expect((await app.json('convert', '.', '--to', 'doctrine-attributes')).exitCode).toBe(1);
});

test('a mapping file holds declarations that agree, and one that differs is a located loss', async () => {
  const app = workspace({ 'Post.php': classFile(either(post(), post('length=20'))) });
  const { exitCode, diagnostics } = await app.json('convert', '.', '--to', 'doctrine-xml');
  expect([exitCode, Object.keys(app.snapshot())]).toEqual([1, ['Post.php']]);
  expect(withCode(diagnostics, 'OTHER_DECLARATION')).toMatchObject([{ severity: 'loss', file: 'Post.php', line: 16 }]);
  app.edit('Post.php', 'length=20', 'length=9');
  await succeed(app, 'convert', '.', '--to', 'doctrine-xml');
  expect(lengthsIn(app.read('config/doctrine/App.Post.dcm.xml'))).toEqual([9]);
});

test('a mapping file goes into every declaration, also of a trait', async () => {
  const trait = 'trait Keyed\n{\n    private $id;\n}';
  for (const code of [either(PLAIN, PLAIN), `${either(trait, trait)}\nclass Post { use Keyed; }`]) {
    const app = workspace({ 'Post.php': plainFile(code), 'Post.orm.xml': MAPPING });
    await succeed(app, 'convert', '.', '--to', 'doctrine-attributes', '--remove-source');
    expect(lengthsIn(app.read('Post.php'))).toEqual([9, 9]);
    await succeed(app, 'convert', '.', '--to', 'doctrine-annotations');
    expect(app.read('Post.php').match(/@ORM\\Column\(.*length=9/g)).toHaveLength(2);
  }
});

test('a mapping file goes into each file that may declare the class, and into no copy that cannot be loaded', async () => {
  const files = { 'a/Post.php': plainFile(PLAIN), 'b/Post.php': plainFile(PLAIN), 'c/Post.php': plainFile(PLAIN) };
  const app = workspace({ ...files, 'composer.json': '{"autoload":{"classmap":["b","c"]}}', 'Post.orm.xml': MAPPING });
  await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
  expect(Object.keys(files).map((path) => lengthsIn(app.read(path)))).toEqual([[], [9], [9]]);
});

test('a class in two files is converted in each, and has one mapping file if they agree', async () => {
  const app = workspace({ 'a/Post.php': classFile(post()), 'b/Post.php': classFile(post('length=20')) });
  await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
  expect(['a', 'b'].map((it) => /#\[ORM\\Column\(length: (\d+)/.exec(app.read(`${it}/Post.php`))[1])).toEqual([
    '9',
    '20',
  ]);
  const { exitCode, diagnostics } = await app.json('convert', '.', '--to', 'doctrine-xml');
  expect([exitCode, withCode(diagnostics, 'OTHER_DECLARATION')]).toMatchObject([1, [{ file: 'b/Post.php' }]]);
  app.edit('b/Post.php', '20', '9');
  await succeed(app, 'convert', '.', '--to', 'doctrine-xml');
  expect(Object.values(app.snapshot('config')).map(lengthsIn)).toEqual([[9]]);
});

test('an edit of the project reaches declarations that agree, and stops at one that does not', async () => {
  const { app } = await edited({ 'Post.php': classFile(either(post(), post())) }, ['length="9"', 'length="12"']);
  expect(lengthsIn(app.read('Post.php'))).toEqual([12, 12]);
  app.write('Post.php', classFile(either(post('length=12'), post('length=20'))));
  await succeed(app, 'export');
  app.edit('ormshift.xml', 'length="12"', 'length="15"');
  const { exitCode, diagnostics } = await app.json('export');
  expect([exitCode, withCode(diagnostics, 'OTHER_DECLARATION').length]).toEqual([1, 1]);
  await app.json('export', '--allow-loss');
  expect(lengthsIn(app.read('Post.php'))).toEqual([15, 20]);
});

test('loadMetadata() in both branches gives both the marks, unless they differ', async () => {
  const mapped = (length) =>
    PLAIN.replace(
      '$id;',
      `$&\n    static function loadMetadata($m) { $m->mapField(['fieldName' => 'id', 'id' => true, 'length' => ${length}]); }`,
    );
  const app = workspace({ 'Post.php': plainFile(either(mapped(9), mapped(20))) });
  const { exitCode, diagnostics } = await app.json('convert', '.', '--to', 'doctrine-attributes');
  expect([exitCode, withCode(diagnostics, 'OTHER_DECLARATION').length]).toEqual([1, 1]);
  app.edit('Post.php', '20', '9');
  await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
  expect(lengthsIn(app.read('Post.php'))).toEqual([9, 9]);
});
