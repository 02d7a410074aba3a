import { expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { classFile, plainFile, succeed, withCode, xmlMapping } from './support.js';

const annotated = (marks, head = '') =>
  classFile(`/** @ORM\\Entity ${head} */\nclass Post\n{\n    /** ${marks} */\n    private $a;\n}`);
const attributed = (marks, head = '', type = '') =>
  classFile(`#[ORM\\Entity] ${head}\nclass Post\n{\n    #[${marks}]\n    private ${type} $a;\n}`);

async function inXml(files, ...flags) {
  const app = workspace(files);
  const result = await app.json('convert', '.', '--to', 'doctrine-xml', ...flags);
  const all = app.snapshot();
  expect(all).toMatchObject(files);
  return { ...result, xml: Object.entries(all).find(([path]) => /Post\.\w+\.xml$/.test(path))?.[1] };
}

test('an application with both notations has a module of each, and other files are not parsed', async () => {
  const app = workspace({
    'src/ShopBundle/Entity/Post.php': annotated('@ORM\\Column'),
    'src/ShopBundle/Entity/Deep/Tag.php': annotated('@ORM\\Column').replace('Post', 'Tag'),
    'src/BlogBundle/Entity/Page.php': attributed('ORM\\Column').replace('Post', 'Page'),
    'src/Broken.php': '<?php class {',
    'src/Controller.php': plainFile('use Sensio\\Entity;\n/** @Entity("post") */ class Controller {}'),
  });
  await succeed(app, 'import', '.');
  expect(
    [...app.read('ormshift.xml').matchAll(/<module name="(\w+)" format="(\S+)" path="(\S+)"/g)]
      .map((it) => it.slice(1))
      .sort(),
  ).toEqual([
    ['BlogBundle', 'doctrine-attributes', 'src/BlogBundle/Entity'],
    ['ShopBundle', 'doctrine-annotations', 'src/ShopBundle/Entity'],
  ]);
});

test.each([
  ['an index beside @Table', annotated('@ORM\\Column', '@ORM\\Index(columns={"a"})'), 'index'],
  [
    'an index inside #[Table]',
    attributed('ORM\\Column', "#[ORM\\Table(indexes: [new ORM\\Index(columns: ['a'])])]"),
    'index',
  ],
  [
    'a second @JoinColumn',
    annotated('@ORM\\ManyToOne("Post") @ORM\\JoinColumn("x") @ORM\\JoinColumn("second")'),
    'second',
  ],
  ['an association beside a column', annotated('@ORM\\ManyToOne("Post") @ORM\\Column'), 'many-to-one'],
  ['a generator on an association', annotated('@ORM\\Id @ORM\\GeneratedValue @ORM\\ManyToOne("Post")'), 'generator'],
  ['an id without a column', annotated('@ORM\\Id'), '<id'],
  [
    'a discriminator without inheritance',
    annotated('@ORM\\Column', '@ORM\\DiscriminatorColumn(name="k")'),
    'discriminator',
  ],
])('%s has no effect, and gets a warning', async (_, file, absent) => {
  const { exitCode, diagnostics, xml } = await inXml({ 'Post.php': file });
  expect([exitCode, withCode(diagnostics, 'IGNORED_KEY').length]).toEqual([0, 1]);
  expect(xml).not.toContain(absent);
});

test.each([
  ['int', 'type="integer"'],
  ['?\\DateTimeImmutable', 'type="datetime_immutable"'],
  ['array|null', 'type="json"'],
  ['Mood', 'type="integer" enum-type="App\\Mood"'],
])('the type %s of a property is spelled out in XML', async (type, expected) => {
  const { xml } = await inXml({
    'Post.php': attributed('ORM\\Column', '', type),
    'enums.php': plainFile('enum Mood: int {}'),
  });
  expect(xml).toContain(`<field name="a" ${expected}/>`);
});

const CONSTANTS = plainFile(`interface Limits { const BASE = 0x10; }
class Sizes implements Limits { const int WIDE = self::BASE * 2; const PREFIX = 'x' . '_'; }
enum Mood: string { case Calm = 'calm'; }`);

test('constants are resolved for XML', async () => {
  const column =
    "ORM\\Column(Sizes::PREFIX . 'a', \\Doctrine\\DBAL\\Types\\Types::DATE_MUTABLE, Sizes::WIDE, options: ['default' => Mood::Calm->value])";
  const { xml } = await inXml({ 'Post.php': attributed(column), 'constants.php': CONSTANTS });
  for (const setting of ['column="x_a"', 'type="date"', 'length="32"', '<option name="default">calm</option>'])
    expect(xml).toContain(setting);
});

test('a constant that is not found stays in PHP, and is a loss in XML', async () => {
  const files = { 'Post.php': annotated('@ORM\\Column(length=\\Acme\\Sizes::WIDE)') };
  expect(await inXml(files)).toMatchObject({ exitCode: 1, xml: undefined });
  const app = workspace(files);
  await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
  await succeed(app, 'check', '.');
  expect(app.read('Post.php')).toContain('#[ORM\\Column(length: \\Acme\\Sizes::WIDE)]');
});

test('constants and parents that refer to themselves end', async () => {
  const file = attributed('ORM\\Column(length: self::A)').replace(
    'class Post\n{',
    'class Post extends Post\n{ const A = self::A + self::A;',
  );
  expect((await inXml({ 'Post.php': file })).exitCode).toBe(1);
});

test.each([
  ['argument', '@ORM\\Column(lenght=5)', 21],
  ['mark', '@ORM\\Column @ORM\\Colunm', 21],
])('an unknown %s is a located loss', async (_, marks, column) => {
  const { exitCode, diagnostics } = await inXml({ 'Post.php': annotated(marks) });
  expect(exitCode).toBe(1);
  expect(diagnostics.filter(({ severity }) => severity === 'loss')).toMatchObject([
    { code: 'UNKNOWN_SETTING', line: 10, column },
  ]);
});

test('a broken mapping annotation is a located error, and a broken one of another library is not', async () => {
  const broken = await inXml({ 'Post.php': annotated("@ORM\\Column(type='text')") });
  expect(broken).toMatchObject({ exitCode: 2, diagnostics: [{ code: 'SYNTAX_ERROR', line: 10, column: 26 }] });
  expect((await inXml({ 'Post.php': annotated("@\\Acme\\Check('x' @ORM\\Column") })).xml).toContain('<field name="a"');
});

test('named queries are a loss in attributes, and stay in the docblock if that is allowed', async () => {
  const queries = '@ORM\\NamedQueries({@ORM\\NamedQuery(name="all", query="SELECT p FROM __CLASS__ p")})';
  const app = workspace({ 'Post.php': annotated('@ORM\\Column', queries) });
  await succeed(app, 'check', '.', '--via', 'doctrine-xml');
  expect((await app.json('convert', '.', '--to', 'doctrine-attributes')).exitCode).toBe(1);
  await app.json('convert', '.', '--to', 'doctrine-attributes', '--allow-loss');
  expect(app.read('Post.php')).toContain(`/** ${queries} */\n#[ORM\\Entity]`);
});

test("Gedmo's annotations count beside the ORM's attributes", async () => {
  const file = attributed('ORM\\Column').replace(
    '    #[',
    '    /** @\\Gedmo\\Mapping\\Annotation\\Timestampable(on="create") */\n$&',
  );
  expect((await inXml({ 'Post.php': file })).xml).toContain('<gedmo:timestampable on="create"/>');
});

test('a conversion warns of what ORM 3 rejects, and says what is left to do', async () => {
  const post = annotated('@ORM\\ManyToOne(targetEntity="Post", cascade={"merge"})');
  const app = workspace({
    'Post.php': post.replace('private $a;', '$&\n    /** @ORM\\Id @ORM\\Column */ private $id;'),
  });
  expect(await succeed(app, 'convert', '.', '--to', 'doctrine-attributes', '--doctrine', '3')).toMatchObject([
    { code: 'ORM3_REJECTS', line: 11 },
    { code: 'NEXT_STEP' },
  ]);
});

test('a class with both notations loses its annotations', async () => {
  const both = attributed('ORM\\Column')
    .replace('#[', '/** @ORM\\Entity */\n$&')
    .replace('    #[', '    /** @ORM\\Column */\n$&');
  const app = workspace({ 'Post.php': both });
  await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
  expect(app.read('Post.php')).toBe(attributed('ORM\\Column'));
});

test('--out gets the classes and their traits, and the sources stay', async () => {
  const files = {
    'src/Entity/Post.php': classFile('/** @ORM\\Entity */\nclass Post { use Named; }'),
    'src/Traits/Named.php': classFile('trait Named {\n    /** @ORM\\Column */\n    private $name;\n}'),
  };
  const app = workspace({ ...files, 'composer.json': '{}' });
  await succeed(app, 'convert', 'src/Entity', '--to', 'doctrine-attributes', '--out', 'out');
  expect(app.snapshot()).toMatchObject(files);
  expect(
    Object.values(app.snapshot('out'))
      .join('')
      .match(/#\[ORM\\\w+/g),
  ).toHaveLength(2);
});

test('arguments in the order of ORM 2 are read so, with a warning for ORM 3', async () => {
  const { diagnostics, xml } = await inXml({ 'Post.php': attributed("ORM\\OneToMany('owner', Post::class)") });
  expect(xml).toContain('target-entity="App\\Post" mapped-by="owner"');
  expect(withCode(diagnostics, 'ORM3_REJECTS')).toMatchObject([{ line: 10 }]);
});

test.each([String.raw`"a\x00"`, String.raw`"\xff"`])(
  'the bytes %s stay in PHP, and are a loss in XML',
  async (bytes) => {
    const files = { 'Post.php': attributed(`ORM\\Column(options: ['default' => ${bytes}, '__proto__' => 1])`) };
    await succeed(workspace(files), 'check', '.');
    expect((await inXml(files)).exitCode).toBe(1);
  },
);

test('overrides for ORM 2 come with the PHP version that they need', async () => {
  const override = '@ORM\\AttributeOverrides({@ORM\\AttributeOverride("a", @ORM\\Column("b"))})';
  const app = workspace({ 'Post.php': annotated('@ORM\\Column', override) });
  const diagnostics = await succeed(app, 'convert', '.', '--to', 'doctrine-attributes', '--doctrine', '2');
  expect(diagnostics.at(-1).message).toContain('PHP 8.1');
});

test('a file that PHP 8 rejects is read, and is given no attributes', async () => {
  const files = { 'Post.php': `${annotated('@ORM\\Column')}#[ an old comment\n` };
  expect((await inXml(files)).exitCode).toBe(0);
  const { exitCode, diagnostics } = await workspace(files).json('convert', '.', '--to', 'doctrine-attributes');
  expect([exitCode, diagnostics]).toMatchObject([2, [{ code: 'CANNOT_MERGE', file: 'Post.php' }]]);
});

test('a class that declares an annotation is not taken for a mapping', async () => {
  const own = plainFile(
    'use Doctrine\\ORM\\Mapping\\Annotation;\n\n/** @Annotation */\nclass Own implements Annotation {}',
  );
  const app = workspace({ 'Post.php': annotated('@ORM\\Column'), 'Own.php': own });
  await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
  expect(app.read('Own.php')).toBe(own);
});

test.each(['{{ name }}', '%name%', '$name$'])("a generator's template with class %s is passed over", async (name) => {
  const template = annotated('@ORM\\Column').replace('Post', () => name);
  const app = workspace({ 'Post.php': annotated('@ORM\\Column'), 'skeleton/Entity.php': template });
  const diagnostics = await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
  expect(withCode(diagnostics, 'CLASS_TEMPLATE')).toMatchObject([{ file: 'skeleton/Entity.php' }]);
  expect(app.read('skeleton/Entity.php')).toBe(template);
});

test('a target in the other notation is known', async () => {
  const app = workspace({
    'Post.php': annotated('@ORM\\ManyToOne(targetEntity="Page")'),
    'Page.php': attributed('ORM\\ManyToOne(Gone::class)').replace('Post', 'Page'),
  });
  expect(withCode(await succeed(app, 'check', '.'), 'UNKNOWN_TARGET')).toMatchObject([{ entity: 'App\\Page' }]);
});

test("without composer.json, a class outside the application's namespace is not invented", async () => {
  const app = workspace({
    'src/Post.php': plainFile('class Post {}'),
    'all.orm.xml': xmlMapping('<entity name="App\\Post"/><entity name="App\\Tag"/><entity name="Other\\Token"/>'),
  });
  const diagnostics = await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
  expect(withCode(diagnostics, 'KEPT_MAPPING')).toMatchObject([{ entity: 'Other\\Token' }]);
  expect(Object.keys(app.snapshot('src'))).toEqual(['Post.php', 'Tag.php']);
});

test('entries without a key are numbered as PHP numbers them', async () => {
  const head = '@ORM\\InheritanceType("JOINED") @ORM\\DiscriminatorMap({"a"="A", "B", 5="C", "D"})';
  const app = workspace({ 'Post.php': annotated('@ORM\\Column', head) });
  await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
  expect(app.read('Post.php')).toContain("['a' => A::class, 0 => B::class, 5 => C::class, 6 => D::class]");
});

test('a loadMetadata() that differs from the annotations stays, with a warning', async () => {
  const method = "public static function loadMetadata($metadata) { $metadata->mapField(['fieldName' => 'b']); }";
  const app = workspace({ 'Post.php': annotated('@ORM\\Column').replace('private $a;', `$&\n    ${method}`) });
  const diagnostics = await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
  expect(withCode(diagnostics, 'DUPLICATE_ENTITY')).toMatchObject([{ severity: 'warning', entity: 'App\\Post' }]);
  expect(app.read('Post.php')).toContain(`#[ORM\\Column]\n    private $a;\n    ${method}`);
  const converted = app.snapshot();
  await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
  expect(app.snapshot()).toEqual(converted);
});

test("DBAL's length limits are known without vendor/", async () => {
  const limit = '\\Doctrine\\DBAL\\Platforms\\AbstractMySQLPlatform::LENGTH_LIMIT_MEDIUMTEXT';
  expect((await inXml({ 'Post.php': attributed(`ORM\\Column(length: ${limit})`) })).xml).toContain('length="16777215"');
});

test('a loadMetadata() that cannot be read is no loss where the annotations count', async () => {
  const method = "public static function loadMetadata($m) { $m->mapField(['fieldName' => 'b']); $m->mapField(f()); }";
  const app = workspace({ 'Post.php': annotated('@ORM\\Column').replace('private $a;', `$&\n    ${method}`) });
  const diagnostics = await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
  expect(withCode(diagnostics, 'UNREAD_CODE')).toMatchObject([{ severity: 'warning' }]);
});

test('a callback that many classes share and none switches on is reported once', async () => {
  const entity = (name) => classFile(`/** @ORM\\Entity */\nclass ${name} extends Base {}`);
  const app = workspace({
    'Base.php': classFile('class Base { /** @ORM\\PrePersist */ public function stamp() {} }'),
    'A.php': entity('A'),
    'B.php': entity('B'),
  });
  expect(withCode(await succeed(app, 'check', '.'), 'IGNORED_KEY')).toMatchObject([
    { file: expect.stringContaining('Base.php'), hint: expect.stringMatching(/^App\\[AB] is one/) },
  ]);
});

test.each([
  ['imports other classes', 'use Lib\\Money;', '', 'Tag::class'],
  ['imports nothing else', '', '', '\\Lib\\Tag::class'],
  ['writes names in full', 'use Lib\\Money;', 'const A = \\Lib\\Unit::A;', '\\Lib\\Tag::class'],
  ['uses the short name', 'use Lib\\Money;', 'function f(Tag $tag) {}', '\\Lib\\Tag::class'],
  ['uses it in another case', 'use Lib\\Money;', 'function f() { return new tag(); }', '\\Lib\\Tag::class'],
])('a class of another namespace, in a file that %s', async (_, imports, member, written) => {
  const text = annotated('@ORM\\ManyToOne(targetEntity="Lib\\Tag")')
    .replace('as ORM;', `$&\n${imports}`)
    .replace('private $a;', `$&\n    ${member}`);
  const app = workspace({ 'Post.php': text });
  await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
  expect(app.read('Post.php')).toContain(`(targetEntity: ${written})`);
  expect(app.read('Post.php').includes('use Lib\\Tag;')).toBe(written === 'Tag::class');
});

test('a file of nothing but an opening tag is PHP without the class', async () => {
  const app = workspace({
    'src/Post.php': '<?php',
    'src/Other.php': plainFile('class Other {}'),
    'config/App.Post.dcm.xml': xmlMapping('<entity name="App\\Post"><id name="id" type="integer"/></entity>'),
  });
  const { diagnostics } = await app.json('convert', '.', '--to', 'doctrine-attributes');
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
    { code: 'CANNOT_MERGE', message: expect.stringContaining('does not declare it') },
  ]);
});
