import { expect, test } from 'vitest';
import { database, ID, pointer, table } from '../../scripts/propel/support.js';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import { convert, ID_LINES, lines, throughDoctrine } from './support.js';

const toDoctrine = (content, attributes) => convert({ 'schema.xml': database(content, attributes) }, 'doctrine-xml');
const keyColumn = (name) => `<column name="${name}" type="INTEGER" primaryKey="true"/>`;
const foreignKey = (target, pairs, attributes = '') =>
  `<foreign-key foreignTable="${target}" ${attributes}>${Object.entries(pairs)
    .map(([local, foreign]) => `<reference local="${local}" foreign="${foreign}"/>`)
    .join('')}</foreign-key>`;

test.each([
  ['name="note"', '<field name="note" type="string" length="255" nullable="true"/>'],
  [
    'name="first_name" required="true" size="9"',
    '<field name="firstName" type="string" column="first_name" length="9"/>',
  ],
  ['name="fee" type="DECIMAL" required="true"', '<field name="fee" type="decimal" precision="10" scale="0"/>'],
  [
    'name="group" type="integer" size="11" default="NULL"',
    '<field name="group" type="integer" column="`group`" nullable="true"/>',
  ],
  ['name="ok" type="BOOLEAN" default="yes"', '<option name="default">1</option>'],
  ['name="at" type="TIMESTAMP" defaultExpr="now()"', '<option name="default">CURRENT_TIMESTAMP</option>'],
  ['name="p" sqlType="POINT" required="true" default="it\'s"', `column-definition="POINT DEFAULT 'it''s' NOT NULL"`],
])('<column %s> loses nothing', async (attributes, expected) => {
  const { text, losses } = await toDoctrine(table('post', `<column ${attributes}/>`));
  expect(text).toContain(expected);
  expect(losses).toEqual([]);
});

test('a foreign key is a relation with both sides, and no field', async () => {
  const { written } = await toDoctrine(
    table('company') + table('person', pointer('employer_id', 'company', 'phpName="Employer"')),
  );
  expect(written['App.Person.dcm.xml']).toContain(
    '<many-to-one field="employer" target-entity="App\\Company" inversed-by="people">',
  );
  expect(written['App.Person.dcm.xml']).not.toContain('<field');
  expect(written['App.Company.dcm.xml']).toContain(
    '<one-to-many field="people" target-entity="App\\Person" mapped-by="employer"/>',
  );
});

test('a foreign key column with a default of its own keeps it', async () => {
  const { tables, losses } = await throughDoctrine(
    database(table('a') + table('b', pointer('a_id', 'a').replace('type="INTEGER"', 'type="BIGINT" default="1"'))),
  );
  expect(tables.b).toEqual(lines(...ID_LINES, 'a_id BIGINT =1', 'a_id -> a(id)'));
  expect(losses).toEqual([]);
});

test('composite and overlapping foreign keys arrive, and the key keeps its order', async () => {
  const opinion = `<table name="opinion">${keyColumn('a_id')}${keyColumn('n')}${foreignKey('a', { a_id: 'id' })}</table>`;
  const vote = `<table name="vote">${keyColumn('n')}${keyColumn('a_id')}${foreignKey('a', { a_id: 'id' })}
    ${foreignKey('opinion', { a_id: 'a_id', n: 'n' })}</table>`;
  const { tables, losses } = await throughDoctrine(database(table('a') + opinion + vote));
  const shared = ['a_id INTEGER required', 'n INTEGER required', 'a_id -> a(id)'];
  expect(tables.opinion).toEqual(lines(...shared, 'key a_id,n'));
  expect(tables.vote).toEqual(lines(...shared, 'key n,a_id', 'a_id,n -> opinion(a_id,n)'));
  expect(losses).toEqual([]);
});

test('a cross-reference table with a column of its own stays an entity', async () => {
  const link = `<table name="link" isCrossRef="true">${keyColumn('a_id')}${keyColumn('b_id')}<column name="note"/>
    ${foreignKey('a', { a_id: 'id' })}${foreignKey('b', { b_id: 'id' })}</table>`;
  const { written, losses } = await toDoctrine(table('a') + table('b') + link);
  expect(written['App.Link.dcm.xml']).toContain('<id name="a" association-key="true"/>');
  expect(losses).toEqual(['LOST_SETTING Link: many-to-many']);
});

test.each([
  [pointer('a_id', 'a', 'onUpdate="cascade"'), 'association a / on-update'],
  [pointer('a_id', 'a', 'name="mine"'), 'association a / constraint'],
  [pointer('a_id', 'a', 'skipSql="true"'), 'association a / enforced'],
  [pointer('a_id', 'a') + foreignKey('b', { a_id: 'id' }, 'phpName="Twin"'), 'association twin'],
  [`<column name="c"/>${foreignKey('a', { c: 'code' })}`, 'association a / references'],
  ['<column name="c" lazyLoad="true"/>', 'field c / lazyLoad'],
  ['<column name="c" x-secret="1"/>', 'field c / x-secret'],
  ['<column name="c" type="INTEGER" autoIncrement="true"/>', 'field c / generator'],
  ['<column name="c" defaultExpr="uuid()"/>', 'field c / default-expression'],
  ['<vendor type="oracle"><parameter name="PCTFree" value="2"/></vendor>', 'vendor / oracle / PCTFree'],
  ['<validator column="id"><rule name="unique"/></validator>', 'validator'],
])('%s is a located loss', async (content, setting) => {
  const app = workspace({ 'schema.xml': database(table('a', '<column name="code"/>') + table('b', content)) });
  const { exitCode, diagnostics } = await app.json('convert', '.', '--to', 'doctrine-xml');
  expect(exitCode).toBe(1);
  expect(diagnostics.filter(({ severity }) => severity === 'loss')).toMatchObject([
    { entity: 'App\\B', setting, line: expect.any(Number) },
  ]);
  expect(Object.keys(app.snapshot())).toEqual(['schema.xml']);
});

test('an enum keeps its stored index, and says what it loses', async () => {
  const { tables, losses } = await throughDoctrine(
    database(table('a', '<column name="e" type="ENUM" valueSet="x, y" default="y"/>')),
  );
  expect(tables.a).toContain('e SMALLINT =1');
  expect(losses).toEqual(['APPROXIMATED_TYPE A: field e / type', 'LOST_SETTING A: field e / enum-value']);
});

test('a missing key, a reserved class and clashing names get a sound result and a warning', async () => {
  const log = '<table name="log"><column name="line" size="80"/></table>';
  const { text, warnings } = await toDoctrine(
    table('list', '<column name="items" size="80"/>') + table('item', pointer('list', 'list')) + log,
  );
  expect(text).toContain('<entity name="App\\ListEntity" table="list">');
  expect(text).toContain('<many-to-one field="list" target-entity="App\\ListEntity" inversed-by="itemsRelation">');
  expect(warnings.sort()).toEqual([
    'MISSING_KEY Log:',
    'NAME_CLASH List: inverse itemsRelation',
    'RESERVED_NAME List:',
  ]);
});

test('a table that two files extend is one entity', async () => {
  const { tables } = await throughDoctrine({
    'a.schema.xml': database(
      '<table name="post"><column name="title" size="90"/><column name="extra" type="DATE"/></table>',
    ),
    'b.schema.xml': database(
      `<table name="post" phpName="Article">${ID}<column name="title" size="9" required="true"/></table>`,
    ),
  });
  expect(tables).toEqual({ post: lines(...ID_LINES, 'title VARCHAR(90) required', 'extra DATE') });
});

test('single-table inheritance, schemas and MySQL options come back', async () => {
  const kind = `<column name="kind" size="4" required="true" inheritance="single">
    <inheritance key="p" class="Post"/><inheritance key="n" class="News" extends="Post"/></column>
    <index name="words"><index-column name="kind" size="2"/><vendor type="mysql"><parameter name="Index_type" value="FULLTEXT"/></vendor></index>`;
  const vendor = '<vendor type="mysql"><parameter name="Engine" value="Aria"/></vendor>';
  const { written, back, losses } = await throughDoctrine(database(vendor + table('post', kind), 'schema="blog"'));
  expect(Object.keys(written)).toEqual(['App.News.dcm.xml', 'App.Post.dcm.xml']);
  for (const part of [
    'schema="blog"',
    '<inheritance key="n" class="News" extends="Post"/>',
    '"Aria"',
    '"FULLTEXT"',
    'name="kind" size="2"',
  ]) {
    expect(back.text).toContain(part);
  }
  expect(losses).toEqual([]);
});

test.each(['propel/every-setting', 'translation/propel-library'])(
  '%s converts alike on both engines',
  async (fixture) => {
    const results = [];
    for (const engine of ['libxslt', 'js']) {
      const { text, losses, back } = await throughDoctrine(
        fixtureWorkspace(fixture).snapshot(),
        'doctrine-xml',
        '--xslt-engine',
        engine,
      );
      results.push([text, losses, back.text, back.losses]);
    }
    expect(results[1]).toEqual(results[0]);
  },
);
