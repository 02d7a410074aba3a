import { expect, test } from 'vitest';
import { succeed, withCode, xmlMapping } from './support.js';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';

const composer = (autoload, more = {}) => JSON.stringify({ autoload, ...more });
const APP = { 'psr-4': { 'App\\': 'src/' } };
const mapping = (name, length = 9) => xmlMapping(`<entity name="${name}"><id name="id" length="${length}"/></entity>`);
const declare = (name) =>
  `<?php\n\n${name.replace(/^(?:(.*)\\)?(\w+)$/, (_, space, short) => `${space ? `namespace ${space};\n\n` : ''}class ${short}`)}\n{\n    protected $id;\n}\n`;
const POST = { 'src/App/Post.php': declare('App\\Post'), 'config/Post.orm.xml': mapping('App\\Post') };

/** Converts to attributes, and gives the classes that were written with the diagnostics. */
async function converted(files) {
  const app = workspace(files);
  const diagnostics = await succeed(app, 'convert', '.', '--to', 'doctrine-attributes', '--remove-source');
  const written = Object.entries(app.snapshot()).flatMap(([path, text]) => (text === files[path] ? [] : path));
  return { app, diagnostics, written };
}

test("a package's class is not invented, and its mapping file stays", async () => {
  const app = fixtureWorkspace('safety/stub-of-package-class');
  const diagnostics = await succeed(app, 'convert', '.', '--to', 'doctrine-attributes', '--remove-source');
  expect(Object.keys(app.snapshot())).toEqual([
    'composer.json',
    'config/botany/Acme.Botany.Plant.orm.xml',
    'src/Seed.php',
  ]);
  expect(withCode(diagnostics, 'KEPT_MAPPING')).toMatchObject([
    { severity: 'warning', line: 3, message: expect.stringContaining('reads config/botany for Acme\\Botany') },
  ]);
  const once = app.snapshot();
  await succeed(app, 'convert', '.', '--to', 'doctrine-attributes', '--remove-source');
  expect(app.snapshot()).toEqual(once);
});

const installed = (autoload) => JSON.stringify({ packages: [{ name: 'acme/user', autoload }] });
const ACME = { 'psr-4': { 'Acme\\': 'lib/' } };

test.each([
  [
    'in vendor/',
    { 'vendor/composer/installed.json': installed(ACME), 'vendor/acme/user/lib/User.php': declare('Acme\\User') },
  ],
  [
    'in a vendor-dir of another name',
    {
      'composer.json': composer({ 'psr-0': { '': 'src/' } }, { config: { 'vendor-dir': 'libs' } }),
      'libs/acme/user/lib/User.php': declare('Acme\\User'),
    },
  ],
  [
    "in a package's class map",
    {
      'composer.json': composer({ 'psr-0': { 'App\\': 'src/', 'Acme\\': 'src/' } }),
      'vendor/composer/autoload_classmap.php':
        "<?php return array(\n'Acme\\\\User' => $vendorDir . '/acme/all.php',\n);",
      'vendor/acme/all.php': declare('Acme\\User'),
    },
  ],
  ['not installed, beside a rule for every namespace', { 'composer.json': composer({ 'psr-0': { '': 'src/' } }) }],
  ['not installed, beside a class map', { 'composer.json': composer({ classmap: ['src'] }) }],
  [
    'locked, with a closer rule',
    {
      'composer.json': composer({ 'psr-0': { App: 'src/', A: 'src/' } }),
      'composer.lock': installed(ACME),
    },
  ],
  ['imitated by a stub for tests', { 'tests/stubs/User.php': declare('Acme\\User') }],
])('a class that is %s keeps its mapping file', async (_, more) => {
  const files = { 'composer.json': composer({ 'psr-0': { 'App\\': 'src/' } }), ...POST, ...more };
  const { app, diagnostics, written } = await converted({ ...files, 'config/User.orm.xml': mapping('Acme\\User') });
  expect(written).toEqual(['src/App/Post.php']);
  expect(Object.keys(app.snapshot('config'))).toEqual(['User.orm.xml']);
  expect(withCode(diagnostics, 'KEPT_MAPPING')).toHaveLength(1);
});

test('where no mapping is for a class of the application, the conversion stops', async () => {
  const files = { 'composer.json': composer(APP), 'config/User.orm.xml': mapping('Acme\\User') };
  const app = workspace(files);
  expect((await app.json('convert', '.', '--to', 'doctrine-attributes', '--remove-source')).exitCode).toBe(1);
  expect(app.snapshot()).toEqual(files);
  await succeed(app, 'convert', '.', '--to', 'doctrine-attributes', '--out', 'copy');
  expect(Object.values(app.snapshot('copy')).join()).toContain('class User');
});

test.each([
  [
    'psr-4',
    'Shop\\Entity\\Tag',
    { 'composer.json': composer({ 'psr-4': { 'Shop\\': 'a', 'Shop\\Entity\\': 'b' } }) },
    'b/Tag.php',
  ],
  ['psr-0', 'Shop_Model_Tag', { 'composer.json': composer({ 'psr-0': { Shop_: 'lib' } }) }, 'lib/Shop/Model/Tag.php'],
  [
    'autoload-dev',
    'Tests\\Tag',
    { 'composer.json': composer(APP, { 'autoload-dev': { 'psr-4': { 'Tests\\': 't' } } }) },
    't/Tag.php',
  ],
  ['classmap', 'Shop\\Tag', { 'composer.json': composer({ classmap: ['old.php', 'models/'] }) }, 'models/Tag.php'],
  [
    'a path repository',
    'Shop\\Tag',
    {
      'composer.json': composer(APP, { repositories: [{ type: 'path', url: 'packages/*' }] }),
      'packages/shop/composer.json': composer({ 'psr-4': { 'Shop\\': 'lib' } }),
    },
    'packages/shop/lib/Tag.php',
  ],
])('a new class goes where %s loads it', async (_, name, files, path) => {
  expect((await converted({ ...files, 'config/Tag.orm.xml': mapping(name) })).written).toEqual([path]);
});

test.each([
  ['psr-4', APP, 'src/Post.php'],
  ['files', { files: ['lib/all.php'] }, 'lib/all.php'],
  ['exclude-from-classmap', { classmap: ['.'], 'exclude-from-classmap': ['/a/', '**/old/'] }, 'z/Post.php'],
])('of several files with the class, %s says which is meant', async (_, autoload, path) => {
  const copies = { 'a/Post.php': declare('App\\Post'), 'b/old/Post.php': declare('App\\Post') };
  const files = { 'composer.json': composer(autoload), ...copies, [path]: declare('App\\Post') };
  expect((await converted({ ...files, 'Post.orm.xml': mapping('App\\Post') })).written).toEqual([path]);
});

test('two applications with a class of one name each get their own mapping, and give it back', async () => {
  const { app, written } = await converted({
    'admin/composer.json': composer(APP),
    'admin/config/Post.orm.xml': mapping('App\\Post', 1),
    'admin/src/Post.php': declare('App\\Post'),
    'new/composer.json': composer(APP),
    'new/config/Post.orm.xml': mapping('App\\Post', 2),
    'shop/composer.json': composer(APP),
    'shop/config/Post.orm.xml': mapping('App\\Post', 3),
    'shop/src/Post.php': declare('App\\Post'),
  });
  expect(written).toEqual(['admin/src/Post.php', 'new/src/Post.php', 'shop/src/Post.php']);
  expect(written.map((path) => /length: (\d)/.exec(app.read(path))[1])).toEqual(['1', '2', '3']);
  await succeed(app, 'convert', '.', '--to', 'doctrine-xml');
  const lengthIn = (folder) => /length="(\d)/.exec(app.read(`${folder}/config/doctrine/App.Post.dcm.xml`))[1];
  expect(['admin', 'new', 'shop'].map(lengthIn)).toEqual(['1', '2', '3']);
});

test('each application has its own traits and constants', async () => {
  const application = (folder, length) => ({
    [`${folder}/composer.json`]: composer(APP),
    [`${folder}/src/Size.php`]: `<?php namespace App; class Size { const ID = ${length}; }`,
    [`${folder}/src/Keyed.php`]: `<?php namespace App; use Doctrine\\ORM\\Mapping as ORM;
      trait Keyed { #[ORM\\Id, ORM\\Column(name: '${folder}', length: Size::ID)] private $id; }`,
    [`${folder}/src/Post.php`]: '<?php namespace App; #[\\Doctrine\\ORM\\Mapping\\Entity] class Post { use Keyed; }',
  });
  const app = workspace({ ...application('admin', 1), ...application('shop', 2) });
  await succeed(app, 'convert', '.', '--to', 'doctrine-xml');
  expect(app.read('admin/config/doctrine/App.Post.dcm.xml')).toMatch(/column="admin".* length="1"/);
  expect(app.read('shop/config/doctrine/App.Post.dcm.xml')).toMatch(/column="shop".* length="2"/);
});

test("a bundle's mapping goes into the class of the package beside it", async () => {
  const { written } = await converted({
    'bundle/composer.json': composer({ 'psr-4': { 'Shop\\Bundle\\': '' } }, { require: { 'shop/model': '*' } }),
    'bundle/config/Tag.orm.xml': mapping('Shop\\Model\\Tag'),
    'model/composer.json': composer({ 'psr-4': { 'Shop\\Model\\': '' } }, { name: 'shop/model' }),
    'model/Tag.php': declare('Shop\\Model\\Tag'),
  });
  expect(written).toEqual(['model/Tag.php']);
});

test('a class from a dump that nothing would autoload is a loss, which names the rule to add', async () => {
  const app = workspace({
    'composer.json': composer({ 'psr-4': { 'Shop\\': 'lib/' } }),
    'dump.sql': 'CREATE TABLE tag (id int PRIMARY KEY);',
  });
  const { exitCode, diagnostics } = await app.json('convert', 'dump.sql', '--to', 'doctrine-attributes');
  expect([exitCode, withCode(diagnostics, 'NOT_AUTOLOADED')]).toMatchObject([
    1,
    [{ hint: expect.stringContaining('"App\\\\Entity\\\\": "src/Entity/"') }],
  ]);
});

test('namesakes in two applications and two formats are no rivals', async () => {
  const marks = '/** @\\Doctrine\\ORM\\Mapping\\Id @\\Doctrine\\ORM\\Mapping\\Column(length=2) */';
  const { app, written } = await converted({
    'admin/composer.json': composer(APP),
    'admin/config/Post.orm.xml': mapping('App\\Post', 1),
    'admin/src/Post.php': declare('App\\Post'),
    'shop/composer.json': composer(APP),
    'shop/src/Post.php': declare('App\\Post')
      .replace('class', '/** @\\Doctrine\\ORM\\Mapping\\Entity */\nclass')
      .replace('protected', `${marks}\n    protected`),
  });
  expect(written.map((path) => /length: (\d)/.exec(app.read(path))[1])).toEqual(['1', '2']);
});

test("an application's mapping goes into the class of its path repository, and not into another application's", async () => {
  const application = (folder, more) => ({
    [`${folder}/composer.json`]: composer(APP, more),
    [`${folder}/config/Post.orm.xml`]: mapping('App\\Post'),
    [`${folder}/src/Post.php`]: declare('App\\Post'),
  });
  const { written } = await converted({
    ...application('admin'),
    ...application('shop', { require: { 'shop/model': '*' }, repositories: [{ type: 'path', url: '../model' }] }),
    'admin/src/Tag.php': declare('Shop\\Tag'),
    'model/composer.json': composer({ 'psr-4': { 'Shop\\': '' } }, { name: 'shop/model' }),
    'model/Tag.php': declare('Shop\\Tag'),
    'shop/config/Tag.orm.xml': mapping('Shop\\Tag'),
  });
  expect(written).toEqual(['admin/src/Post.php', 'model/Tag.php', 'shop/src/Post.php']);
});
