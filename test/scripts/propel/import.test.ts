import { describe, expect, test } from 'vitest';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import { database, ID, imported, pointer, table } from './support.js';

describe('a schema with every setting', () => {
  test('is read the same by both engines', async () => {
    const [app, other] = [fixtureWorkspace('propel/every-setting'), fixtureWorkspace('propel/every-setting')];
    await app.run('import', 'harbour.schema.xml');
    await other.run('import', 'harbour.schema.xml', '--xslt-engine', 'js');
    expect(other.read('ormshift.xml')).toBe(app.read('ormshift.xml'));
    await expect(app.read('ormshift.xml').replaceAll(/ id="\w+"|\s*<sync>[^]*<\/sync>/g, '')).toMatchFileSnapshot(
      '../../../fixtures/propel/every-setting.project.xml',
    );
  });

  test.each(['libxslt', 'js'])('passes check and is exported unchanged on %s', async (engine) => {
    const app = fixtureWorkspace('propel/every-setting');
    await app.run('import', 'harbour.schema.xml');
    const before = app.snapshot();
    expect(await app.json('check', '--xslt-engine', engine)).toMatchObject({ exitCode: 0 });
    expect(await app.json('export', '--xslt-engine', engine)).toMatchObject({ exitCode: 0, diagnostics: [] });
    expect(app.snapshot()).toEqual(before);
  });
});

describe('names', () => {
  test.each([
    ['name="book_club"', '', 'App\\BookClub'],
    ['name="BOOK_club"', 'defaultPhpNamingMethod="phpname"', 'App\\BOOKClub'],
    ['name="book_club" phpNamingMethod="nochange"', '', 'App\\book_club'],
    ['name="book" namespace="Shop"', 'tablePrefix="x_"', 'App\\Shop\\Book'],
    ['name="book" namespace="\\Shop" phpName="Tome"', '', 'Shop\\Tome'],
    ['name="constructor"', '', 'App\\Constructor'],
  ])('<table %s> in <database %s> is %s', async (attributes, databaseAttributes, name) => {
    const { project } = await imported({
      'schema.xml': database(`<table ${attributes}>${ID}</table>`, databaseAttributes),
    });
    expect(project).toContain(`<entity name="${name}"`);
  });

  test('a foreign key finds its class in another file', async () => {
    const { project, diagnostics } = await imported({
      'a.schema.xml': database(table('book', pointer('author_id', 'author'))),
      'b.schema.xml': database(table('author', '', 'phpName="Writer"')),
    });
    expect(diagnostics).toEqual([]);
    expect(project).toContain('<association name="Writer" kind="many-to-one" target="App\\Writer">');
  });

  test('a table that nothing defines is a warning, and still round-trips', async () => {
    const { app, diagnostics } = await imported({ 'schema.xml': database(table('book', pointer('a', 'Old_Authors'))) });
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'UNKNOWN_TARGET', line: 5 }]);
    expect((await app.run('check')).exitCode).toBe(0);
  });
});

describe('scanning', () => {
  test.each([
    ['a table dump', '<database name="d"><table name="t"><column name="id">1</column></table></database>'],
    ['mysqldump', '<mysqldump><database name="d"><table_structure name="t"/></database></mysqldump>'],
    [
      'SchemaSpy',
      '<database name="d"><tables><table name="t"><column name="a" type="int"/></table></tables></database>',
    ],
    ['Liquibase', '<databaseChangeLog><changeSet id="1"><column name="a" type="int"/></changeSet></databaseChangeLog>'],
    [
      'Hibernate',
      '<hibernate-reverse-engineering><table name="t"><column name="a" type="int"/></table></hibernate-reverse-engineering>',
    ],
    ['HTML', '<table name="prices"><tr><td>1</td></tr></table>'],
  ])('%s is no schema', async (_name, text) => {
    expect((await imported({ 'data.xml': text })).diagnostics).toMatchObject([{ code: 'NOTHING_FOUND' }]);
  });

  test.each([
    ['one table', table('a')],
    ['several elements', `<behavior name="timestampable"/>\n${table('a')}\n${table('b')}`],
  ])('a fragment of %s is read and merged', async (_name, text) => {
    const { app } = await imported({ 'schema.xml': text });
    expect((await app.run('check')).exitCode).toBe(0);
    app.edit('ormshift.xml', 'type="INTEGER"', 'type="BIGINT"');
    expect((await app.run('export')).exitCode).toBe(0);
    expect(app.read('schema.xml')).toBe(text.replace('INTEGER', 'BIGINT'));
  });

  test('an external schema outside the application is not read', async () => {
    const other = workspace({ 'other.xml': database(table('b')) });
    const external = `<external-schema filename="${other.path('other.xml')}" referenceOnly="false"/>`;
    const { diagnostics, project } = await imported({ 'schema.xml': database(external + table('a')) });
    expect(project).not.toContain('table="b"');
    expect(diagnostics).toMatchObject([{ code: 'MISSING_SCHEMA', severity: 'warning' }]);
  });
});

test.each([
  ['a repeated table', table('a') + table('a'), 'The table a is declared twice.'],
  ['a repeated column', table('a', ID), 'The column id is declared twice.'],
  ['a nameless column', table('a', '<column type="INTEGER"/>'), 'This column has no name.'],
  ['an empty foreign key', table('a', '<foreign-key foreignTable="a"/>'), 'This foreign-key names no columns.'],
])('%s is refused', async (_name, content, message) => {
  const { exitCode, diagnostics } = await imported({ 'schema.xml': database(content) });
  expect(exitCode).toBe(2);
  expect(diagnostics).toMatchObject([{ code: 'BAD_DEFINITION', message, line: expect.any(Number) }]);
});
