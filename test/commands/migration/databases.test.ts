// What random edits do not reach, on real databases.
import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { catalogOf, DIALECTS, isAvailable } from '../../scripts/database/support/databases.js';
import { workspace } from '../../support/workspace.js';
import { AWKWARD_TEXT, awkwardSides, ID, printed, scratchDatabase, twoSides } from './support.js';

const migrate = (app, dialect, ...flags) =>
  printed(app, 'migration', 'before', 'after', '--dialect', dialect, '--allow-loss', ...flags);
const fresh = (app, dialect, side, ...flags) => printed(app, 'sql', side, '--dialect', dialect, ...flags);

/** Migrates up, lets `inspect` look, and migrates down. Each time the tables have to be those of a fresh `sql`. */
async function roundTrip(app, dialect, rows, inspect = () => {}, flags = []) {
  const database = scratchDatabase(dialect, (await fresh(app, dialect, 'before', ...flags)) + rows);
  const original = database.catalog();
  database.execute(await migrate(app, dialect, ...flags));
  expect(database.catalog()).toEqual(catalogOf(dialect, await fresh(app, dialect, 'after', ...flags)));
  inspect(database);
  database.execute(await migrate(app, dialect, ...flags, '--down'));
  expect(database.catalog()).toEqual(original);
}

const PAIR = '<id name="a" type="integer"/><id name="b" type="integer"/>';
const PLAIN_PAIR = '<field name="a" type="integer"/><field name="b" type="integer"/>';

describe.each(DIALECTS)('on %s', (dialect) => {
  const test = it.skipIf(!isAvailable(dialect));

  test('names and defaults stay text', async () => {
    await roundTrip(awkwardSides(), dialect, "INSERT INTO note (title) VALUES ('x');", (database) => {
      const hex = dialect === 'postgresql' ? "upper(encode(convert_to(added, 'UTF8'), 'hex'))" : 'hex(added)';
      expect(database.execute(`SELECT ${hex} FROM memo;`).trim()).toBe(
        Buffer.from(AWKWARD_TEXT).toString('hex').toUpperCase(),
      );
    });
  });

  test.each([
    ['2', 'AUTO'],
    ['2', 'IDENTITY'],
    ['3', 'IDENTITY'],
  ])('a new key numbers the rows, with ORM %s and %s', async (orm, strategy) => {
    const app = twoSides({ Link: ['link', PAIR] }, { Link: ['link', ID.replace('IDENTITY', strategy) + PLAIN_PAIR] });
    const inspect = (database) => expect(database.execute('SELECT id FROM link ORDER BY id;')).toBe('1\n2\n');
    await roundTrip(app, dialect, 'INSERT INTO link VALUES (5, 6), (7, 8);', inspect, ['--doctrine', orm]);
  });

  test('a key that starts to count goes on after the highest value', async () => {
    const app = twoSides(
      { Post: ['post', `<id name="id" type="integer"/>${PLAIN_PAIR}`] },
      { Post: ['post', ID + PLAIN_PAIR] },
    );
    await roundTrip(app, dialect, 'INSERT INTO post VALUES (41, 0, 0);', (database) =>
      expect(database.execute('INSERT INTO post (a, b) VALUES (0, 0); SELECT max(id) FROM post;')).toBe('42\n'),
    );
  });

  test('a primary key gets another column', async () => {
    const app = twoSides(
      { Post: ['post', ID + PLAIN_PAIR] },
      { Post: ['article', `<id name="id" type="integer"/>${PAIR}`] },
    );
    await roundTrip(app, dialect, 'INSERT INTO post VALUES (1, 2, 3);');
  });

  test('a table changes its options', async () => {
    const options =
      '<options><option name="comment">Posts</option><option name="charset">latin1</option><option name="collation">latin1_bin</option></options>';
    const app = twoSides(
      { Post: ['post', `${ID}<field name="title"/>`] },
      { Post: ['post', `${options}${ID}<field name="title"/>`] },
    );
    await roundTrip(app, dialect, '');
  });

  test('the keys of a database are dropped by their real names', async () => {
    const tables = (rest) =>
      `CREATE TABLE a (id INT NOT NULL, PRIMARY KEY (id)); CREATE TABLE b (id INT NOT NULL, x INT, y INT, z INT${rest});`;
    const key = dialect === 'mysql' ? 'b_ibfk_7' : 'odd_name';
    const constraints = `, CONSTRAINT own_key PRIMARY KEY (id), UNIQUE (z), CONSTRAINT ${key} FOREIGN KEY (x) REFERENCES a (id), FOREIGN KEY (y) REFERENCES a (id)`;
    const database = scratchDatabase(dialect, tables(constraints));
    const wanted = scratchDatabase(dialect, tables(''));
    database.execute(await printed(workspace(), 'migration', database.source, wanted.source));
    expect(database.catalog()).toEqual(wanted.catalog());
  });

  test('the way down finds a foreign key that has kept the name which the database gave it', async () => {
    const reply = `${ID}<many-to-one field="post" target-entity="Post"/><field name="day" type="date"/>`;
    const index = '<indexes><index name="by_day" columns="post_id,day"/></indexes>';
    const side = (more) => ({ Post: ['post', ID], Reply: ['reply', more + reply] });
    const app = twoSides(side(''), side(index));
    const database = scratchDatabase(dialect, (await fresh(app, dialect, 'before')).replace(/FK_\w+/, 'own_name'));
    const original = database.catalog();
    const args = ['migration', database.source, 'after'];
    database.execute((await printed(app, ...args)) + (await printed(app, ...args, '--down')));
    expect(database.catalog()).toEqual(original);
  });
});

describe.skipIf(!isAvailable('postgresql'))('PostgreSQL', () => {
  const retyped = (before, after) =>
    twoSides({ T: ['t', `${ID}<field name="v" ${before}/>`] }, { T: ['t', `${ID}<field name="v" ${after}/>`] });

  it.each([
    ['type="text"', 'type="json"', '[1]', '[1]'],
    ['type="string"', 'type="blob"', 'a\\b', '\\x615c62'],
    ['type="bigint"', 'type="boolean"', '1', 't'],
    ['type="string"', 'type="date"', '2020-02-03', '2020-02-03'],
  ])('converts from %s to %s and back', async (before, after, value, converted) => {
    await roundTrip(retyped(before, after), 'postgresql', `INSERT INTO t (v) VALUES ('${value}');`, (database) =>
      expect(database.execute('SELECT v FROM t;').trim()).toBe(converted),
    );
  });

  it.each(['type="text"', 'type="integer"'])('refuses to cut off a value of %s', async (before) => {
    const app = retyped(before, 'length="3"');
    const database = scratchDatabase(
      'postgresql',
      `${await fresh(app, 'postgresql', 'before')} INSERT INTO t (v) VALUES ('12345');`,
    );
    const sql = await migrate(app, 'postgresql');
    expect(() => database.execute(sql)).toThrow('too long');
  });

  it.each(['2', '3'])('moves a table into a schema, with ORM %s', async (orm) => {
    const content = ID.replace('IDENTITY', 'AUTO');
    await roundTrip(twoSides({ T: ['t', content] }, { T: ['shop.u', content] }), 'postgresql', '', undefined, [
      '--doctrine',
      orm,
    ]);
  });

  it('changes the values of an enum type', async () => {
    const tables = (values) =>
      `CREATE TYPE mood AS ENUM (${values}); CREATE TABLE t (id INT PRIMARY KEY, v mood DEFAULT 'b');`;
    const database = scratchDatabase('postgresql', `${tables("'a', 'b'")} INSERT INTO t VALUES (1);`);
    const wanted = scratchDatabase('postgresql', tables("'b', 'c'"));
    database.execute(await printed(workspace(), 'migration', database.source, wanted.source));
    expect([database.catalog(), database.execute('SELECT v FROM t;')]).toEqual([wanted.catalog(), 'b\n']);
  });

  it('changes a column that has a whole definition', async () => {
    const definition = (type, rest) => `column-definition="${type} ${rest} CHECK (v IS NOT NULL OR id > 0)"`;
    await roundTrip(
      retyped(definition('VARCHAR(5)', "DEFAULT 'a b' NOT NULL"), definition('VARCHAR(9)', 'NULL')),
      'postgresql',
      '',
    );
  });
});

describe.skipIf(!isAvailable('sqlite'))('a rebuild in SQLite', () => {
  const ROWS =
    "INSERT INTO post VALUES (1, 'a'), (9, 'b'); INSERT INTO reply VALUES (1, 1, 'c'); DELETE FROM post WHERE id = 9;";
  const side = (length, more = '') => ({
    Post: ['post', `${ID}<field name="title" length="${length}"/>${more}`],
    Reply: [
      'reply',
      `${ID}<many-to-one field="post" target-entity="Post"><join-column on-delete="CASCADE"/></many-to-one><field name="text" length="${length}"/>`,
    ],
  });

  it('fires no cascade, keeps the counter, and leaves views working', async () => {
    const app = twoSides(side(5), side(9));
    const database = scratchDatabase(
      'sqlite',
      `${await fresh(app, 'sqlite', 'before')}${ROWS} CREATE VIEW titles AS SELECT title FROM post;`,
    );
    database.execute(`PRAGMA foreign_keys = ON;${await migrate(app, 'sqlite')}`);
    expect(
      database.execute(
        "INSERT INTO post (title) VALUES ('d'); SELECT max(id) FROM post; SELECT count(*) FROM reply; SELECT * FROM titles;",
      ),
    ).toBe('10\n1\na\nd\n');
  });

  it('loses no row if a copy fails and the shell goes on', async () => {
    const app = twoSides(side(5), side(9, '<field name="required"/>'));
    const database = scratchDatabase('sqlite', (await fresh(app, 'sqlite', 'before')) + ROWS);
    const dump = String(database.dump());
    const { stderr } = spawnSync('sqlite3', [database.source], {
      input: await migrate(app, 'sqlite'),
      encoding: 'utf8',
    });
    expect(stderr).toContain('NOT NULL constraint failed');
    expect(String(database.dump())).toBe(dump);
  });
});
