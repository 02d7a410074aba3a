import { expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { classFile, edited, plainFile, succeed, withCode, xmlMapping } from './support.js';

const TO_ATTRIBUTES = ['--to', 'doctrine-attributes'];
const trait = (mark) => classFile(`trait Named\n{\n${mark}    private $name;\n}`);
const user = (name, head = '#[ORM\\Entity]', more = '') =>
  classFile(`${head}\nclass ${name}\n{\n    use Named;\n${more}}`);
const column = (length) => `    #[ORM\\Column(length: ${length})]\n`;
const SHARED = { 'src/Named.php': trait(column(10)), 'src/A.php': user('A'), 'src/B.php': user('B') };
const mappingOfA = (members) => ({ 'config/App.A.dcm.xml': xmlMapping(`<entity name="App\\A">${members}</entity>`) });

test('a change that all users of a trait share is made in the trait', async () => {
  const { app } = await edited(SHARED, [/length="10"/g, 'length="20"']);
  expect(app.snapshot()).toMatchObject({ ...SHARED, 'src/Named.php': trait(column(20)) });
});

test('a change for one user is made in that class', async () => {
  const { app, diagnostics } = await edited(SHARED, ['length="10"', 'length="20"']);
  expect(app.snapshot()).toMatchObject({
    ...SHARED,
    'src/A.php': user('A', undefined, `\n${column(20)}    private $name;\n`),
  });
  expect(withCode(diagnostics, 'ADDED_MEMBER')).toMatchObject([{ entity: 'App\\A' }]);
});

test.each(['    #[\\Check\\NotBlank]\n', '    /** @\\Check\\NotBlank */\n'])(
  "it is a loss to hide the trait's %s behind a second declaration",
  async (constraint) => {
    const files = { ...SHARED, 'src/Named.php': trait(constraint + column(10)) };
    const app = workspace(files);
    await succeed(app, 'import', '.');
    app.edit('ormshift.xml', 'length="10"', 'length="20"');

    const result = await app.json('export');
    expect(withCode(result.diagnostics, 'HIDDEN_BY_PROPERTY')).toMatchObject([
      { severity: 'loss', entity: 'App\\A', message: expect.stringContaining('NotBlank') },
    ]);
    expect(app.snapshot()).toMatchObject(files);
  },
);

test('a user outside the export keeps its mapping', async () => {
  const app = workspace({ ...SHARED, 'composer.json': '{}' });
  await succeed(app, 'import', 'src/A.php');
  app.edit('ormshift.xml', 'length="10"', 'length="20"');
  await succeed(app, 'export');
  expect(app.read('src/Named.php')).toBe(SHARED['src/Named.php']);
  expect(app.read('src/A.php')).toContain(column(20));
});

test('converting one user at a time keeps the annotations of the trait until the last', async () => {
  const annotation = '    /** @ORM\\Column(length=10) */\n';
  const [A, B] = ['A', 'B'].map((name) => user(name, '/** @ORM\\Entity */'));
  const app = workspace({ 'composer.json': '{}', 'src/Named.php': trait(annotation), 'src/A.php': A, 'src/B.php': B });
  const diagnostics = await succeed(app, 'convert', 'src/A.php', ...TO_ATTRIBUTES);
  expect(app.snapshot()).toMatchObject({ 'src/Named.php': trait(annotation + column(10)), 'src/B.php': B });
  expect(withCode(diagnostics, 'KEPT_MARKS')).toHaveLength(1);
  await succeed(app, 'convert', 'src/B.php', ...TO_ATTRIBUTES);
  expect(app.snapshot()).toMatchObject(SHARED);
});

test("a trait's annotations can rely on the imports of its user", async () => {
  const files = { 'Named.php': plainFile('trait Named\n{\n    /** @ORM\\Column(length=10) */\n    private $name;\n}') };
  const app = workspace({ ...files, 'A.php': user('A', '/** @ORM\\Entity */') });
  await succeed(app, 'convert', '.', ...TO_ATTRIBUTES);
  expect(app.read('Named.php')).toMatch(/\{\n {4}#\[\S+\\Column\(length: 10\)\]\n {4}private/);
});

test('a trait in vendor/ is read, and never written', async () => {
  const installed = {
    packages: [{ name: 'acme/names', 'install-path': '../acme/names', autoload: { 'psr-4': { 'App\\': 'src' } } }],
  };
  const vendor = {
    'vendor/composer/installed.json': JSON.stringify(installed),
    'vendor/acme/names/src/Named.php': trait(column(10)),
  };
  const { app } = await edited({ ...vendor, 'composer.json': '{}', 'src/A.php': user('A') }, [
    'length="10"',
    'length="20"',
  ]);
  expect(app.snapshot()).toMatchObject(vendor);
  expect(app.read('src/A.php')).toContain(column(20));
});

test('a trait that is not found is a located warning', async () => {
  const diagnostics = await succeed(workspace({ 'A.php': user('A') }), 'check', '.');
  expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'UNKNOWN_CLASS', line: 10 }]);
});

test.each([
  ['private', 'private $name;', 'is private to App\\Base'],
  ['hooked', 'public string $name { get => "x"; }', 'cannot be declared again'],
])("a parent's %s property that cannot be mapped is a loss", async (_, property, message) => {
  const base = {
    'config/App.Base.dcm.xml': xmlMapping('<mapped-superclass name="App\\Base"/>'),
    'Base.php': plainFile(`class Base { ${property} }`),
  };
  const app = workspace({
    ...base,
    ...mappingOfA('<field name="name"/>'),
    'A.php': plainFile('class A extends Base {}'),
  });
  const before = app.snapshot();
  const { exitCode, diagnostics } = await app.json('convert', '.', ...TO_ATTRIBUTES);
  expect([exitCode, app.snapshot()]).toEqual([1, before]);
  expect(withCode(diagnostics, 'CANNOT_PLACE')[0].message).toContain(message);
});

test('a key in another order than its properties is a loss', async () => {
  const app = workspace({
    ...mappingOfA('<id name="b"/><id name="a"/>'),
    'A.php': plainFile('class A { public $a; public $b; }'),
  });
  const { exitCode, diagnostics } = await app.json('convert', '.', ...TO_ATTRIBUTES);
  expect([exitCode, withCode(diagnostics, 'LOST_SETTING').length]).toEqual([1, 1]);
});

const callbacks = (...methods) =>
  mappingOfA(
    `<lifecycle-callbacks>${methods.map((name) => `<lifecycle-callback type="postLoad" method="${name}"/>`).join('')}</lifecycle-callbacks>`,
  );

test('callbacks in another order than their methods get a warning', async () => {
  const app = workspace({ ...callbacks('b', 'a'), 'A.php': plainFile('class A { function a() {} function b() {} }') });
  expect(withCode(await succeed(app, 'convert', '.', ...TO_ATTRIBUTES), 'CALLBACK_ORDER')).toHaveLength(1);
});

test('a callback from a parent that is not found is overridden and called', async () => {
  const app = workspace({ ...callbacks('wake'), 'A.php': plainFile('class A extends \\Acme\\Model\n{\n}') });
  await succeed(app, 'convert', '.', ...TO_ATTRIBUTES);
  expect(app.read('A.php')).toContain(
    '{\n    #[ORM\\PostLoad]\n    public function wake(...$arguments): void\n    {\n        parent::wake(...$arguments);\n    }\n}',
  );
});

test('a callback that another class would get as well is a loss', async () => {
  const app = workspace({
    ...callbacks('wake'),
    'composer.json': '{}',
    'Named.php': plainFile('trait Named { function wake() {} }'),
    'A.php': plainFile('class A { use Named; }'),
    'B.php': user('B', '#[ORM\\Entity, ORM\\HasLifecycleCallbacks]'),
  });
  const { exitCode, diagnostics } = await app.json('convert', 'config', ...TO_ATTRIBUTES);
  expect(exitCode).toBe(1);
  expect(withCode(diagnostics, 'CANNOT_PLACE')).toMatchObject([{ entity: 'App\\B' }]);
});

test('a member that a subclass maps again stays in classes, and is a loss in XML', async () => {
  const member = '{\n    /** @ORM\\Column */\n    protected $name;\n}';
  const app = workspace({
    'Base.php': classFile(`/** @ORM\\MappedSuperclass */\nclass Base\n${member}`),
    'A.php': classFile(`/** @ORM\\Entity */\nclass A extends Base\n${member}`),
  });
  expect((await app.json('convert', '.', '--to', 'doctrine-xml')).exitCode).toBe(1);
  expect(withCode(await succeed(app, 'convert', '.', ...TO_ATTRIBUTES), 'REDECLARED_MEMBER')).toMatchObject([
    { line: 11 },
  ]);
  expect(app.read('A.php')).toContain('#[ORM\\Column]');
});

test("a mapping file that repeats its parent's callback converts, and the parent has the mark", async () => {
  const callback = '<lifecycle-callbacks><lifecycle-callback type="postLoad" method="wake"/></lifecycle-callbacks>';
  const app = workspace({
    ...mappingOfA(callback),
    'config/App.Base.dcm.xml': xmlMapping(`<mapped-superclass name="App\\Base">${callback}</mapped-superclass>`),
    'Base.php': plainFile('class Base { function wake() {} }'),
    'A.php': plainFile('class A extends Base {}'),
  });
  await succeed(app, 'convert', '.', ...TO_ATTRIBUTES);
  expect(app.read('Base.php')).toContain('#[ORM\\PostLoad] function wake()');
  expect(app.read('A.php')).toBe(classFile('#[ORM\\Entity]\nclass A extends Base {}'));
});

test.each([[[]], [['--from', 'doctrine-annotations']]])('a trait that nothing uses converts with %j', async (flags) => {
  const app = workspace({
    'Named.php': trait('    /** @ORM\\Column(length=10) */\n'),
    'A.php': classFile('/** @ORM\\Entity */\nclass A {}'),
  });
  await succeed(app, 'convert', '.', ...TO_ATTRIBUTES, ...flags);
  expect(app.read('Named.php')).toBe(trait(column(10)));
});
