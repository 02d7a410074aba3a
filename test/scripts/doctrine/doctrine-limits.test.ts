// Mappings that Doctrine takes and then fails on. Each expectation was checked against ORM 2.14 and 3.7.
import { describe, expect, it } from 'vitest';
import { classFile, withCode, xmlMapping } from '../../kit/php-classes/support.js';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';

const ID = '#[ORM\\Id, ORM\\Column] public int $id;';
const flawsOf = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity !== 'notice').map(({ severity, code }) => `${severity} ${code}`);
const flawsIn = async (body, marks = '', files = {}) => {
  const code = `#[ORM\\Entity] ${marks && `#[${marks}]`} class A { ${body} }`;
  return flawsOf(await workspace({ 'A.php': classFile(code), ...files }).json('validate', '.'));
};
const fromDump = (app, ...flags) => app.json('convert', 'dump.sql', '--to', 'doctrine-attributes', ...flags);
const ON_3_7 = { 'composer.json': '{"require":{"doctrine/orm":"^3.7"}}' };

it.each([
  ['orm-version-without-type', 'error BAD_VERSION'],
  ['boolean-default-text', 'warning BAD_DEFAULT'],
])('validate finds %s', async (name, flaw) => {
  expect(flawsOf(await fixtureWorkspace(`safety/${name}`).json('validate', '.'))).toEqual([flaw]);
});

it.each([
  ['date-primary-key', 'BAD_KEY', 'error'],
  ['dot-in-table-name', 'UNUSABLE_NAME', 'warning'],
  ['fulltext-beside-unique', 'DROPPED_INDEX', 'warning'],
])('%s is one loss, and validate finds it once that is accepted', async (name, code, severity) => {
  const app = fixtureWorkspace(`safety/${name}`);

  const refused = await fromDump(app);

  expect([refused.exitCode, flawsOf(refused)]).toEqual([1, [`loss ${code}`]]);
  expect((await fromDump(app, '--allow-loss')).exitCode).toBe(0);
  expect(flawsOf(await app.json('validate', 'src'))).toEqual([`${severity} ${code}`]);
});

describe('a version', () => {
  it.each([
    ["type: 'integer'", 'int', []],
    ["type: 'datetime'", '\\DateTime', []],
    ["options: ['default' => 1]", 'int', ['error BAD_VERSION']],
    ["type: 'datetime_immutable'", '\\DateTimeImmutable', ['error BAD_VERSION']],
  ])('with %s on %s gives %j', async (settings, type, flaws) => {
    expect(await flawsIn(`${ID} #[ORM\\Version, ORM\\Column(${settings})] public ${type} $v;`)).toEqual(flaws);
  });

  it('needs its type in a mapping file too', async () => {
    const app = workspace({
      'A.orm.xml': xmlMapping('<entity name="App\\A"><id name="id"/><field name="v" version="true"/></entity>'),
      'A.php': '<?php namespace App; class A { public int $id; public int $v; }',
    });

    expect(flawsOf(await app.json('validate', '.'))).toEqual(['error BAD_VERSION']);
  });
});

it.each(['datetime_immutable', 'time', 'dateinterval', 'json'])('a key cannot be a %s', async (type) => {
  expect(await flawsIn(`#[ORM\\Id, ORM\\Column(type: '${type}')] public $id;`)).toEqual(['error BAD_KEY']);
});

it('a key of a type that the application has replaced may work', async () => {
  const files = { 'config/packages/doctrine.yaml': 'doctrine:\n  dbal:\n    types:\n      date: App\\DayType\n' };

  expect(await flawsIn("#[ORM\\Id, ORM\\Column(type: 'date')] public $id;", '', files)).toEqual(['warning BAD_KEY']);
});

it.each([
  ['boolean', "'true'", true],
  ['boolean', "''", true],
  ['boolean', 'false', false],
  ['boolean', "'0'", false],
  ['integer', 'false', true],
  ['integer', "'none'", true],
  ['integer', "'-1'", false],
  ['decimal', "'0.00'", false],
  ['datetime', "'now()'", true],
  ['datetime', "'CURRENT_TIMESTAMP'", false],
  ['string', "'NULL'", true],
  ['string', "'false'", false],
])('a %s with the default %s is suspect: %s', async (type, value, isSuspect) => {
  const size = type === 'decimal' ? 'precision: 10, ' : '';
  const flaws = await flawsIn(
    `${ID} #[ORM\\Column(type: '${type}', ${size}options: ['default' => ${value}])] public $a;`,
  );

  expect(flaws).toEqual(isSuspect ? ['warning BAD_DEFAULT'] : []);
});

it.each([
  ["Column(type: 'datetime')", '\\DateTimeImmutable', 'error'],
  ["Column(type: 'date_immutable')", '\\DateTime', 'error'],
  ["Column(type: 'date')", '\\DateTimeInterface', undefined],
  ["Column(type: 'datetime')", '\\Carbon\\Carbon', undefined],
  ["Column(type: 'datetime')", 'string|\\DateTime', undefined],
  ["Column(type: 'string')", 'array', 'error'],
  ["Column(type: 'simple_array')", 'string', 'error'],
  ["Column(type: 'string')", 'int', 'warning'],
  ['Column(nullable: true)', 'string', 'warning'],
  ['Column(nullable: true)', 'string|null', undefined],
  ['ManyToOne(targetEntity: A::class)', 'int', 'error'],
  ['ManyToOne(targetEntity: A::class)', '?self', undefined],
  ['ManyToMany(targetEntity: A::class)', 'array', 'error'],
  ['ManyToMany(targetEntity: A::class)', '\\Doctrine\\Common\\Collections\\ArrayCollection', 'error'],
  ['ManyToMany(targetEntity: A::class)', '\\Doctrine\\Common\\Collections\\Collection', undefined],
])('%s on a property of the type %s is: %s', async (mark, type, severity) => {
  expect(await flawsIn(`${ID} #[ORM\\${mark}] public ${type} $a;`)).toEqual(
    severity ? [`${severity} PROPERTY_TYPE`] : [],
  );
});

describe('indexes', () => {
  const index = (name, rest = '') => `ORM\\Index(name: '${name}', columns: ['a']${rest})`;
  const unique = (name, columns = "'a'") => `ORM\\UniqueConstraint(name: '${name}', columns: [${columns}])`;
  const fulltext = index('i', ", flags: ['fulltext']");
  const withColumn = (settings = '') => `${ID} #[ORM\\Column(${settings})] public string $a;`;

  it.each([
    [[index('i'), unique('u')], ['warning DROPPED_INDEX']],
    [[unique('u'), unique('v')], ['warning DROPPED_INDEX']],
    [["ORM\\Index(name: 'i', fields: ['a'])", unique('u')], ['warning DROPPED_INDEX']],
    [[index('i', ", options: ['lengths' => [5]]"), unique('u')], []],
    [[index('i'), index('j')], []],
    [[index('i'), unique('I', "'id', 'a'")], ['error DUPLICATE_INDEX']],
    [["ORM\\Index(columns: ['a'])", "ORM\\Index(columns: ['a'], flags: ['fulltext'])"], ['error DUPLICATE_INDEX']],
  ])('%j give %j', async (marks, flaws) => {
    expect(await flawsIn(withColumn(), marks.join(', '))).toEqual(flaws);
  });

  it('keep a full-text one beside a unique column, and on ORM 3.7', async () => {
    expect(await flawsIn(withColumn('unique: true'), fulltext)).toEqual([]);
    expect(await flawsIn(withColumn(), `${fulltext}, ${unique('u')}`, ON_3_7)).toEqual([]);
  });

  it('of a class that shares its table are left out', async () => {
    const files = { 'B.php': classFile(`#[ORM\\Entity, ${index('i')}] class B extends A {}`) };

    expect(await flawsIn(withColumn(), "ORM\\InheritanceType('SINGLE_TABLE')", files)).toEqual([
      'warning DROPPED_INDEX',
    ]);
  });
});

describe('a quoted name', () => {
  it('is quoted wherever a conversion writes it', async () => {
    const app = fixtureWorkspace('safety/pg-camelcase-index');
    app.write(
      'dump.sql',
      `${app.read('dump.sql')}
      CREATE SEQUENCE "Shop"."itemSeq";
      CREATE TABLE "Shop".item (
        id integer PRIMARY KEY DEFAULT nextval('"Shop"."itemSeq"'), "ownerId" integer REFERENCES account (id), "a b" text);
      CREATE INDEX item_owner ON "Shop".item ("ownerId", "a b", id) WHERE id > 0;`,
    );

    await fromDump(app, '--allow-loss');

    expect(app.read('src/Entity/Account.php')).toContain("columns: ['`mailAddress`']");
    const item = app.read('src/Entity/Shop/Item.php');
    expect(item).toContain("columns: ['`ownerId`', '`a b`', 'id']");
    expect(item).toContain("name: '`item`', schema: 'Shop'");
    expect(item).toContain("sequenceName: '`Shop.itemSeq`'");
    expect(flawsOf(await app.json('validate', 'src'))).toEqual([]);
    expect((await app.run('diff', 'dump.sql', 'src')).stdout).toContain('No differences');
  });

  it.each([
    ['`aB`', 'aB', ['warning QUOTING_DIFFERS']],
    ['aB', '`aB`', ['warning QUOTING_DIFFERS']],
    ['`a b`', 'a b', ['error QUOTING_DIFFERS']],
    ['`order`', 'order', []],
    ['`a.b`', '`a.b`', ['error UNUSABLE_NAME']],
  ])('%s in an index as %s gives %j', async (column, mention, flaws) => {
    const body = `${ID} #[ORM\\Column(name: '${column}')] public string $a;`;

    expect(await flawsIn(body, `ORM\\Index(columns: ['${mention}'])`)).toEqual(flaws);
  });

  it('matters in a join column, unless the database is not PostgreSQL', async () => {
    const body = `#[ORM\\Id, ORM\\Column(name: '\`iD\`')] public int $id;
      #[ORM\\ManyToOne, ORM\\JoinColumn(name: 'up', referencedColumnName: 'iD')] public A $up;`;

    expect(await flawsIn(body)).toEqual(['warning QUOTING_DIFFERS']);
    expect(await flawsIn(body, '', { '.env': 'DATABASE_URL=mysql://db' })).toEqual([]);
  });

  it('with a dot is a loss in a column too', async () => {
    const app = workspace({ 'dump.sql': '-- MySQL dump\nCREATE TABLE t (id int PRIMARY KEY, `a.b` int);' });

    expect(withCode((await fromDump(app)).diagnostics, 'UNUSABLE_NAME')).toMatchObject([{ severity: 'loss' }]);
  });
});
