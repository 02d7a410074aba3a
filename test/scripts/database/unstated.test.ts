// No ORM can state all that a database has, and that is no reason to change the database.
import { describe, expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';

const COMPOSER = { 'composer.json': '{"autoload":{"psr-4":{"App\\\\":"src/"}}}' };

const DUMPS = {
  mysql: `CREATE TABLE shelf (ID tinyint unsigned NOT NULL AUTO_INCREMENT PRIMARY KEY, Label varchar(900) NOT NULL,
      blurb mediumtext, motto tinytext, kind enum('a','b') NOT NULL, doc json, isFull tinyint(1) unsigned NOT NULL,
      seen timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP ON UPDATE CURRENT_TIMESTAMP, KEY by_kind (kind, motto(10)));
    CREATE TABLE book (id int PRIMARY KEY, title varchar(50) NOT NULL, shelf_id tinyint unsigned, KEY on_shelf (shelf_id),
      UNIQUE KEY one_title (title), FULLTEXT KEY words (title),
      CONSTRAINT stands FOREIGN KEY (shelf_id) REFERENCES shelf (ID) ON DELETE SET NULL ON UPDATE CASCADE);
    CREATE TABLE setting (name varchar(20) NOT NULL, UNIQUE KEY one_name (name));`,
  postgresql: `CREATE TABLE shelf (id serial PRIMARY KEY, token uuid DEFAULT gen_random_uuid(), tags text[], seen timestamp DEFAULT now());
    CREATE TABLE book (id int PRIMARY KEY, shelf_id int REFERENCES shelf ON UPDATE CASCADE);
    CREATE INDEX on_shelf ON book (shelf_id);
    CREATE TABLE loan (id serial, desk int, PRIMARY KEY (id, desk));`,
  sqlite: `CREATE TABLE shelf (id integer PRIMARY KEY, code varchar(9), open boolean);
    CREATE UNIQUE INDEX open_code ON shelf (code) WHERE open;
    CREATE TABLE book (id integer PRIMARY KEY, shelf_id integer REFERENCES shelf ON UPDATE CASCADE);
    CREATE INDEX on_shelf ON book (shelf_id);`,
};

async function converted(dialect, format, sql = DUMPS[dialect]) {
  const app = workspace({ ...COMPOSER, 'dump.sql': `-- Dialect: ${dialect}\n${sql}\n` });
  const result = await app.json('convert', 'dump.sql', '--to', format, '--allow-loss', '--out', 'out');
  expect(result.exitCode, JSON.stringify(result.diagnostics)).toBe(0);
  const edit = (path, from, to) => {
    expect(app.read(path)).toContain(from);
    app.write(path, app.read(path).replace(from, to));
  };
  const migration = async (...flags) =>
    (await app.run('migration', 'dump.sql', 'out', '--allow-loss', ...flags)).stdout;
  return { app, edit, migration, diagnostics: result.diagnostics };
}

describe.each(Object.keys(DUMPS))('a dump of %s', (dialect) => {
  test.each(['doctrine-attributes', 'propel-xml', 'doctrine1-yaml'])('agrees with its %s', async (format) => {
    const { app, migration } = await converted(dialect, format);
    expect((await app.json('diff', 'dump.sql', 'out')).changes).toEqual([]);
    expect((await app.json('diff', 'out', 'dump.sql')).changes).toEqual([]);
    expect(await migration()).not.toMatch(/ALTER|DROP|CREATE/);
  });
});

describe('what Doctrine cannot state', () => {
  test('is named in a notice', async () => {
    const { app } = await converted('postgresql', 'doctrine-attributes');
    const { diagnostics } = await app.json('diff', 'dump.sql', 'out');
    expect(diagnostics.find(({ code }) => code === 'NOT_MAPPABLE').message).toContain(
      'table book, foreign key (shelf_id) / on-update',
    );
  });

  test('outlasts a change to the rest of a foreign key', async () => {
    const { app, edit, migration } = await converted('mysql', 'doctrine-attributes');
    edit('out/Book.php', "'SET NULL'", "'CASCADE'");
    const { changes } = await app.json('diff', 'dump.sql', 'out');
    expect(changes.map(({ setting }) => setting)).toEqual(['foreign key (shelf_id) / on-delete']);
    expect(await migration()).toContain('(`ID`) ON DELETE CASCADE ON UPDATE CASCADE');
  });

  test('outlasts a rename', async () => {
    const { edit, migration } = await converted('postgresql', 'doctrine-attributes');
    edit('out/Book.php', "name: 'book'", "name: 'volume'");
    const sql = await migration('--rename', 'book=volume');
    expect(sql).toMatch(/ALTER TABLE "volume" ADD CONSTRAINT .* ON UPDATE CASCADE/);
  });

  test('does not hide an index that the mapping has dropped', async () => {
    const sql = 'CREATE TABLE book (id int PRIMARY KEY, title varchar(9), KEY by_title (title));';
    const { app, migration } = await converted('mysql', 'doctrine-attributes', sql);
    app.write('out/Book.php', app.read('out/Book.php').replace(/#\[ORM\\Index.*\n/, ''));
    expect(await migration()).toContain('DROP INDEX `by_title`');
  });
});

test('a column that Doctrine 1 cannot declare keeps its type and default when it becomes optional', async () => {
  const sql = "CREATE TABLE book (id int PRIMARY KEY, kind enum('a','b') NOT NULL DEFAULT (lower('A')));";
  const { app, migration } = await converted('mysql', 'doctrine1-yaml', sql);
  const path = Object.keys(app.snapshot()).find((name) => name.endsWith('.yml'));
  app.write(path, app.read(path).replace(/notnull: true/, 'notnull: false'));
  expect(await migration()).toContain("MODIFY `kind` ENUM('a', 'b') DEFAULT (lower('A'));");
});

test('a key that a table gains gets a warning, and its migration adds it', async () => {
  const { diagnostics, migration } = await converted('mysql', 'doctrine-attributes', 'CREATE TABLE log (line text);');
  expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toContain('warning MISSING_KEY');
  expect(await migration()).toContain('ADD `id` INT NOT NULL AUTO_INCREMENT');
});

test("Propel's quoting holds for the columns of a table too", async () => {
  const { app } = await converted('postgresql', 'propel-xml', 'CREATE TABLE "Book" ("BookId" int PRIMARY KEY);');
  expect((await app.run('sql', 'out', '--dialect', 'postgresql')).stdout).toContain('"BookId" INT');
});
