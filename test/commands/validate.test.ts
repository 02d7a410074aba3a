import { describe, expect, it } from 'vitest';
import { validate } from '../../src/index.js';
import { fixtureWorkspace, workspace } from '../support/workspace.js';
import { BROKEN, BROKEN_UNNOTICED, entity, filesOf, SOUND } from './broken-models.js';

const OPTIONS = { paths: ['.'], doctrine: '2', namingStrategy: 'default' };

/** Each finding as `severity CODE file:line`. */
async function findingsIn(app, options = OPTIONS) {
  const { diagnostics } = await validate({ cwd: app.root, ...options });
  return diagnostics.map(({ severity, code, file, line }) => `${severity} ${code} ${file?.split('/').at(-1)}:${line}`);
}

const model = (...declarations) => workspace(filesOf('App', declarations));
const mapping = (body, name = 'App\\A') => `<doctrine-mapping><entity name="${name}">
  <id name="id" type="integer"/>
  ${body}
</entity></doctrine-mapping>`;
const settings = (name, value) => `<skipper-configuration><global-configuration><application-settings>
  <setting name="Validate/${name}" value="${value}"/>
</application-settings></global-configuration></skipper-configuration>`;

describe('validate, for Doctrine', () => {
  it.each(Object.entries({ ...BROKEN, ...BROKEN_UNNOTICED }))(
    'finds and locates %s',
    async (_, [code, ...declarations]) => {
      expect(await findingsIn(model(...declarations))).toContainEqual(expect.stringMatching(`${code} \\w+\\.php:\\d+`));
    },
  );

  it.each(Object.entries(SOUND))('accepts %s', async (_, declarations) => {
    expect(await findingsIn(model(...declarations))).toEqual([]);
  });

  it('holds a mapping file against its class', async () => {
    const app = workspace({
      'App.A.dcm.xml': mapping(`<field name="gone"/>
        <lifecycle-callbacks><lifecycle-callback type="prePersist" method="touch"/></lifecycle-callbacks>`),
      'App.B.dcm.xml': mapping('', 'App\\B'),
      'Package.C.dcm.xml': mapping('', 'Package\\C'),
      'A.php': '<?php namespace App; class A { private $id; private function touch() {} }',
    });
    expect(await findingsIn(app)).toEqual([
      'error MISSING_PROPERTY App.A.dcm.xml:3',
      'error MISSING_METHOD App.A.dcm.xml:4',
      'warning MISSING_CLASS App.B.dcm.xml:1',
    ]);
  });

  it('says once what it cannot check for a trait that is out of sight', async () => {
    const app = workspace({
      'App.A.dcm.xml': mapping('<field name="a"/><field name="b"/><indexes><index columns="c"/></indexes>'),
      'A.php': '<?php namespace App; class A { use \\Package\\Stamps; private $id; }',
    });
    expect(await findingsIn(app)).toEqual(['notice NOT_CHECKED App.A.dcm.xml:1']);
  });

  it.each([
    ['', '^4.0', ['ORM3_REJECTS']],
    ['precision="10"', '^4.0', []],
    ['', '^3.8', []],
  ])('judges a decimal with "%s" on DBAL %s', async (size, dbal, codes) => {
    const app = workspace({
      'App.A.dcm.xml': mapping(`<field name="a" type="decimal" ${size}/>`),
      'composer.json': JSON.stringify({ require: { 'doctrine/orm': '^3.0', 'doctrine/dbal': dbal } }),
    });
    expect((await app.json('validate', '.')).diagnostics.map(({ code }) => code)).toEqual(codes);
  });

  it.each([
    ['Integer', 'error'],
    ['bolean', 'error'],
    ['citext', 'warning'],
    ['datetimeutc', 'warning'],
    ['money', undefined],
    ['uuid', undefined],
  ])('takes the type %s for %s', async (type, severity) => {
    const app = workspace({
      'App.A.dcm.xml': mapping(`<field name="a" type="${type}"/>`),
      'config/packages/doctrine.yaml': 'doctrine:\n  dbal:\n    types:\n      money: App\\MoneyType\n',
    });
    expect(await findingsIn(app)).toEqual(severity ? [`${severity} UNKNOWN_TYPE App.A.dcm.xml:3`] : []);
  });

  it('takes the naming strategy that fits, unless one is named', async () => {
    const app = model(entity('A', '#[Column] public int $shelfLife;', "Index(columns: ['shelf_life'])"));
    expect(await findingsIn(app, { paths: ['.'] })).toEqual([expect.stringContaining('notice GUESSED_NAMING')]);
    expect(await findingsIn(app)).toEqual([expect.stringContaining('error UNKNOWN_COLUMN')]);
  });

  it('fails on what ORM 3 rejects only where the application is on it', async () => {
    const app = fixtureWorkspace('example');
    expect(await app.run('validate', '.')).toMatchObject({
      exitCode: 0,
      stderr: expect.stringContaining('warning ORM3_REJECTS'),
    });
    expect((await app.run('validate', '.', '--strict')).exitCode).toBe(1);
    expect((await app.run('validate', '.', '--doctrine', '3')).exitCode).toBe(1);
  });

  it('only warns of a class that is defined in two formats, until one is named', async () => {
    const app = model('#[Entity] class A { public $id; }');
    app.write('App.A.dcm.xml', mapping(''));
    expect(await findingsIn(app)).toEqual([expect.stringContaining('warning MISSING_KEY A.php')]);
    expect(await findingsIn(app, { ...OPTIONS, from: 'doctrine-xml' })).toEqual([]);
    expect(await findingsIn(app, { ...OPTIONS, from: 'doctrine-attributes' })).toEqual([
      expect.stringContaining('error'),
    ]);
  });

  it('points into the project file', async () => {
    const app = fixtureWorkspace('review/shop');
    app.edit('ormshift.xml', 'name="creditLimit"', 'name="creditLimit" column="email"');
    expect(await findingsIn(app, {})).toContain('error DUPLICATE_COLUMN ormshift.xml:17');
  });
});

describe('validate, for other ORMs', () => {
  it('finds the mistakes in a Propel schema', async () => {
    const app = workspace({
      'schema.xml': `<database name="d"><table name="a"><column name="id" type="INTEGER" primaryKey="true"/>
        <column name="hue" type="COLOUR"/><column name="b" type="VARCHAR"/><column name="c" type="INTEGER" required="true"/>
        <foreign-key foreignTable="a"><reference local="b" foreign="id"/></foreign-key>
        <foreign-key foreignTable="a" onDelete="setnull"><reference local="c" foreign="id"/></foreign-key>
        <foreign-key foreignTable="a"><reference local="gone" foreign="id"/></foreign-key>
        <foreign-key foreignTable="gone"><reference local="id" foreign="id"/></foreign-key>
        <index><index-column name="gone"/></index></table>
        <table name="b"><column name="n" type="INTEGER"/></table></database>`,
    });
    expect(await findingsIn(app)).toEqual([
      'error UNKNOWN_TYPE schema.xml:2',
      'warning KEY_TYPE_MISMATCH schema.xml:3',
      'warning BAD_JOIN_COLUMN schema.xml:4',
      'error UNKNOWN_COLUMN schema.xml:5',
      'warning UNKNOWN_TARGET schema.xml:6',
      'error UNKNOWN_COLUMN schema.xml:7',
      'warning MISSING_KEY schema.xml:8',
    ]);
  });

  it('finds the mistakes in a Doctrine 1 schema', async () => {
    const app = workspace({
      'schema.yml': `A:
  columns:
    title: strng(20)
    other: { name: title as other, type: integer }
B: { tableName: a, columns: { n: integer } }
C: { inheritance: { extends: Gone, type: concrete } }
D: { inheritance: { extends: D, type: concrete } }
`,
    });
    expect(await findingsIn(app)).toEqual([
      'error UNKNOWN_TYPE schema.yml:3',
      'error DUPLICATE_COLUMN schema.yml:4',
      'error DUPLICATE_TABLE schema.yml:5',
      'warning UNKNOWN_PARENT schema.yml:6',
      'error BAD_INHERITANCE schema.yml:7',
    ]);
  });

  it('finds the mistakes in documents of the ODM', async () => {
    const document = (name, body) =>
      `<doctrine-mongo-mapping><document name="${name}">\n${body}</document></doctrine-mongo-mapping>`;
    const app = workspace({
      'A.dcm.xml': document('A', '<id/><reference-many field="all" target-document="B" mapped-by="gone"/>'),
      'B.dcm.xml': document('B', '<field field-name="n" type="strnig"/>'),
    });
    expect(await findingsIn(app)).toEqual([
      'error SIDES_DISAGREE A.dcm.xml:2',
      'error MISSING_KEY B.dcm.xml:1',
      'error UNKNOWN_TYPE B.dcm.xml:2',
    ]);
  });

  it("takes a database's word for its types", async () => {
    const app = workspace({ 'a.sql': 'CREATE TABLE a (shape geometry);' });
    expect(await findingsIn(app, { paths: ['a.sql'] })).toEqual(['warning MISSING_KEY a.sql:1']);
  });
});

describe('the rules of validate', () => {
  it.each([
    ['error', 1, 'error MISSING_KEY'],
    ['warning', 0, 'warning MISSING_KEY'],
    ['off', 0, /^$/],
    ['loud', 2, /rules\.skipper\.cfg\.xml:2:\d+: error BAD_CONFIGURATION/],
  ])('can be set to %s', async (level, exitCode, stderr) => {
    const app = model('#[Entity] class A {}');
    app.write('rules.skipper.cfg.xml', settings('MISSING_KEY', level));
    expect(await app.run('validate', 'App')).toMatchObject({ exitCode, stderr: expect.stringMatching(stderr) });
  });

  it('leave unreadable input at exit code 2', async () => {
    const { exitCode } = await workspace({ 'A.dcm.xml': '<doctrine-mapping><entity name="A">' }).run('validate', '.');
    expect(exitCode).toBe(2);
  });
});
