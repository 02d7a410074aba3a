// The ways in which a migration could lose or misread rows.
import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { catalogOf, DIALECTS, isAvailable } from '../../scripts/database/support/databases.js';
import { workspace } from '../../support/workspace.js';
import { codesOf, ID, printed, scratchDatabase, twoSides } from './support.js';

const posts = (before, after) => twoSides({ Post: ['post', ID + before] }, { Post: ['post', ID + after] });
const command = (dialect, ...flags) => ['migration', 'before', 'after', '--dialect', dialect, ...flags];
const DEFAULT = '<options><option name="default">none</option></options>';

describe.each(DIALECTS)('--fill on %s', (dialect) => {
  it.skipIf(!isAvailable(dialect)).each([
    ['an optional column', '<field name="summary" nullable="true"/>'],
    ['a column with a default', `<field name="summary">${DEFAULT}</field>`],
    ['an optional column with a default', `<field name="summary" nullable="true">${DEFAULT}</field>`],
  ])('fills %s before its source is dropped', async (_, field) => {
    const app = posts('<field name="body"/>', field);
    const tables = (side) => printed(app, 'sql', side, '--dialect', dialect);
    const database = scratchDatabase(dialect, `${await tables('before')} INSERT INTO post (body) VALUES ('kept');`);
    database.execute(await printed(app, ...command(dialect, '--allow-loss', '--fill', 'post.summary=body')));
    expect(database.execute('SELECT summary FROM post;')).toBe('kept\n');
    expect(database.catalog()).toEqual(catalogOf(dialect, await tables('after')));
  });
});

describe('--fill', () => {
  it('is for the way down where a column stops being required', async () => {
    const app = posts('<field name="body"/>', '<field name="body" nullable="true"/>');
    const { up, down } = await app.json(...command('postgresql', '--fill', "post.body=''"));
    expect([up, down].map((steps) => steps.some(({ kind }) => kind === 'fillColumn'))).toEqual([false, true]);
  });

  it('refuses a column of a table that is new', async () => {
    const app = twoSides({ Post: ['post', ID] }, { Post: ['post', ID], Tag: ['tag', `${ID}<field name="name"/>`] });
    const { exitCode, stderr } = await app.run(...command('sqlite', '--fill', "tag.name='a'"));
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining('no rows to fill')]);
  });
});

it.skipIf(!isAvailable('sqlite'))(
  'SQLite keeps the rows if the new table cannot be made and the shell goes on',
  async () => {
    const app = posts('', `<field name="state" column-definition="ENUM('a', 'b')"/>`);
    const tables = await printed(app, 'sql', 'before', '--dialect', 'sqlite');
    const database = scratchDatabase('sqlite', `${tables} INSERT INTO post VALUES (7);`);
    const dump = String(database.dump());
    const input = await printed(app, ...command('sqlite'));
    expect(spawnSync('sqlite3', [database.source], { input, encoding: 'utf8' }).stderr).toContain('syntax error');
    expect(String(database.dump())).toBe(dump);
  },
);

it.each([
  ['type="VARCHAR" sqlType="TEXT"', 'type="VARCHAR" size="255"', true],
  ['type="LONGVARCHAR" sqlType="LONGTEXT"', 'type="LONGVARCHAR"', true],
  ['type="VARCHAR" size="5" sqlType="CHAR(50)"', 'type="VARCHAR" size="20"', true],
  ['type="VARCHAR" sqlType="CHAR(50)"', 'type="VARCHAR" size="60"', false],
  ['type="VARCHAR" sqlType="BINARY(4)"', 'type="VARCHAR" sqlType="BINARY(8)"', true],
])('whether %s to %s can lose data goes by the SQL: %s', async (before, after, isLoss) => {
  const schema = (column) =>
    `<database name="shop"><table name="post"><column name="id" type="INTEGER" primaryKey="true"/><column name="body" ${column}/></table></database>`;
  const app = workspace({ 'before/schema.xml': schema(before), 'after/schema.xml': schema(after) });
  const { up } = await app.json(...command('mysql', '--allow-loss'));
  expect(up.map(({ loss }) => Boolean(loss))).toEqual([isLoss]);
});

it('warns that values keep their old encoding', async () => {
  const app = posts('<field name="tags" type="array"/>', '<field name="tags" type="json"/>');
  const result = await app.json(...command('sqlite'));
  expect(codesOf(result)).toContain('RISKY_STEP');
  expect(JSON.stringify(result.diagnostics)).toContain('The rows hold serialized PHP, and will be read as JSON.');
});

it('does not ask for --allow-loss once that is given', async () => {
  const { stderr } = await posts('<field name="body"/>', '').run(...command('sqlite', '--allow-loss'));
  expect(stderr).toContain('hint: Save the data that you still need before you run the migration.');
});
