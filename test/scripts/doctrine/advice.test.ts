import { describe, expect, test } from 'vitest';
import { classFile, succeed, withCode, xmlMapping } from '../../kit/php-classes/support.js';
import { workspace } from '../../support/workspace.js';

const requiring = (require) => ({ 'composer.json': JSON.stringify({ require }) });
const settings = (text) => ({ 'config/packages/doctrine.yaml': `doctrine:\n  ${text}\n` });
const post = (marks) => ({
  'src/Post.php': classFile(`/** @ORM\\Entity */\nclass Post\n{\n    /** ${marks} */\n    private $a;\n}`),
});
const toAttributes = (files, ...flags) =>
  succeed(workspace(files), 'convert', '.', '--to', 'doctrine-attributes', ...flags);

test.each([
  ['a join table on the inverse side', '@ORM\\ManyToMany(targetEntity="Post", mappedBy="b") @ORM\\JoinTable(name="t")'],
  ['mappedBy together with inversedBy', '@ORM\\OneToOne(targetEntity="Post", mappedBy="b", inversedBy="c")'],
  ['DBAL 3 has no type "json_array"', '@ORM\\Column(type="json_array")'],
  ['DBAL 4 has no type "array"', '@ORM\\Column(type="array")'],
])('an ORM 3 target warns: %s', async (text, marks) => {
  expect(withCode(await toAttributes(post(marks)), 'ORM3_REJECTS')).toMatchObject([
    { severity: 'warning', file: 'src/Post.php', message: expect.stringContaining(text) },
  ]);
});

test.each([
  [['warning'], { '.env': '# DATABASE_URL=mysql://db\nDATABASE_URL="postgresql://db"\n' }],
  [['warning'], settings('dbal: { driver: pdo_pgsql }')],
  [['notice'], {}],
  [[], settings('dbal: { driver: pdo_mysql }')],
  [[], settings('orm: { identity_generation_preferences: {} }')],
  [[], requiring({ 'doctrine/dbal': '^4.0' })],
])('the strategy AUTO gets %j with %j', async (severities, files) => {
  const diagnostics = await toAttributes({ ...post('@ORM\\Id @ORM\\GeneratedValue @ORM\\Column'), ...files });
  expect(withCode(diagnostics, 'ORM3_DIFFERS').map(({ severity }) => severity)).toEqual(severities);
});

test.each([
  [{ php: '>=7.4' }, ['php 8.0']],
  [{ 'doctrine/orm': '~2.4' }, ['doctrine/orm 2.9']],
  [{ 'gedmo/doctrine-extensions': '^2.4 || ^3.0' }, ['gedmo/doctrine-extensions 3.5']],
  [{ php: '^8.1', 'doctrine/orm': '^2.14', 'gedmo/doctrine-extensions': '^3.11' }, []],
])('attributes with %j need %j', async (require, needs) => {
  const files = { ...post('@ORM\\Column @\\Gedmo\\Mapping\\Annotation\\Versioned'), ...requiring(require) };
  const found = withCode(await toAttributes(files), 'NEEDS_NEWER_ORM');
  expect(found.map(({ message }) => /need (.*),/.exec(message)[1])).toEqual(needs);
});

test('the old mapping files are mentioned only while they stay', async () => {
  const files = { 'Post.orm.xml': xmlMapping('<entity name="App\\Post"/>') };
  expect((await toAttributes(files)).at(-1).hint).toContain('--remove-source');
  expect((await toAttributes(files, '--remove-source')).at(-1).hint).not.toContain('--remove-source');
});

test('a join table whose name is unknown is one loss in XML', async () => {
  const app = workspace(post('@ORM\\ManyToMany(targetEntity="Post", inversedBy="b")'));
  const { diagnostics } = await app.json('convert', '.', '--to', 'doctrine-xml');
  expect(withCode(diagnostics, 'LOST_SETTING')).toMatchObject([
    { setting: 'association a / inversed-by', hint: expect.stringContaining('--naming-strategy') },
  ]);
});

test.each([
  [1, {}],
  [1, requiring({ 'doctrine/orm': '^2.15' })],
  [0, requiring({ 'doctrine/orm': '^2.15.1' })],
])('join columns inside #[JoinTable] get %i warning with %j', async (count, files) => {
  const marks = "ORM\\ManyToMany(Post::class), ORM\\JoinTable('t', joinColumns: [new ORM\\JoinColumn('c')])";
  const app = workspace({ 'Post.php': classFile(`#[ORM\\Entity]\nclass Post { #[${marks}] private $a; }`), ...files });
  expect(withCode(await succeed(app, 'check', '.'), 'VERSION_DIFFERENCE')).toHaveLength(count);
});

describe('a member of a mapped superclass', () => {
  const family = (marks, visibility = 'protected') => ({
    'src/Base.php': classFile(`/** @ORM\\MappedSuperclass */\nclass Base { /** ${marks} */ ${visibility} $a; }`),
    'src/Post.php': classFile('/** @ORM\\Entity @ORM\\InheritanceType("SINGLE_TABLE") */\nclass Post extends Base {}'),
  });
  const manyToMany = '@ORM\\ManyToMany(targetEntity="Post")';
  const toXml = (files) => workspace(files).json('convert', '.', '--to', 'doctrine-xml', '--doctrine', '2');

  test.each([
    manyToMany,
    `${manyToMany} @ORM\\JoinTable(name="t")`,
    '@ORM\\OneToOne(targetEntity="Post")',
    '@ORM\\Id @ORM\\Column @ORM\\GeneratedValue("SEQUENCE") @ORM\\SequenceGenerator("s")',
  ])('with %s is another schema in ORM 3, and a loss in XML', async (marks) => {
    const place = [{ entity: 'App\\Base', file: 'src/Base.php' }];
    expect(withCode(await toAttributes(family(marks)), 'ORM3_DIFFERS')).toMatchObject(place);
    expect(withCode((await toXml(family(marks))).diagnostics, 'LOST_SETTING')).toMatchObject(place);
  });

  test.each([
    ['is private', family(manyToMany, 'private')],
    ['names its table', family(`${manyToMany} @ORM\\JoinTable(name="t", joinColumns={@ORM\\JoinColumn(name="c")})`)],
    ['is read where declared', { ...family(manyToMany), ...settings('orm: { report_fields_where_declared: true }') }],
  ])('that %s converts to XML', async (_, files) => {
    expect((await toXml(files)).exitCode).toBe(0);
  });

  test('that is an inverse collection needs ORM 2.15 in XML', async () => {
    const { diagnostics } = await toXml(family('@ORM\\OneToMany(targetEntity="Post", mappedBy="b")'));
    expect(withCode(diagnostics, 'NEEDS_NEWER_ORM')).toMatchObject([{ entity: 'App\\Base' }]);
    expect(withCode(diagnostics, 'VERSION_DIFFERENCE')).toMatchObject([{ severity: 'notice', file: 'src/Base.php' }]);
  });
});
