import { readdirSync, readFileSync } from 'node:fs';
import driver from 'node-sqlite3-wasm';
import { expect, onTestFinished, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { codesOf, shopIn, sqlOf } from './support/commands.js';

function appWith(name, sql) {
  const app = workspace();
  const database = new driver.Database(app.path(name));
  database.exec(sql);
  database.close();
  return app;
}

test('a SQLite file is known by its content, and stays as it is', async () => {
  const app = appWith('store', shopIn('sqlite'));
  const before = readFileSync(app.path('store'));
  const result = await app.json('convert', 'store', '--to', 'doctrine-attributes', '--allow-loss', '--remove-source');
  expect(result.exitCode).toBe(0);
  expect(readdirSync(app.path('src/Entity'))).toEqual(
    ['Customer', 'Invoice', 'LogLine', 'Order', 'Product', 'Profile'].map((name) => `${name}.php`),
  );
  expect(readFileSync(app.path('store')).equals(before)).toBe(true);
  expect(readdirSync(app.root)).toEqual(['src', 'store']);
});

test('a table that is only in the write-ahead log is seen', async () => {
  const app = workspace();
  const database = new driver.Database(app.path('live.db'));
  onTestFinished(() => database.close());
  database.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; CREATE TABLE fresh (id INT)');
  expect(readFileSync(app.path('live.db'), 'latin1')).not.toContain('fresh');
  expect(await sqlOf(app, 'sqlite', 'live.db')).toContain('CREATE TABLE "fresh"');
});

test('a virtual table is reported, and the tables behind it are left out', async () => {
  const app = appWith('a.db', 'CREATE VIRTUAL TABLE search USING fts5(body); CREATE TABLE notes (id INT)');
  const result = await app.json('sql', 'a.db', '--dialect', 'sqlite');
  expect(result).toMatchObject({ tables: 1, diagnostics: [{ code: 'IGNORED_OBJECT' }] });
});

test('a file that is damaged or no database is an error', async () => {
  const app = appWith('cut.sqlite', shopIn('sqlite'));
  app.write('cut.sqlite', readFileSync(app.path('cut.sqlite')).subarray(0, 150));
  app.write('other.sqlite', 'Some text');
  for (const name of ['cut.sqlite', 'other.sqlite'])
    expect(codesOf(await app.json('import', name))).toEqual(['CANNOT_READ']);
});

test('a scan of a folder passes over databases and dumps', async () => {
  const app = appWith('a.sqlite', 'CREATE TABLE a (id INT)');
  app.write('b.sql', 'CREATE TABLE b (id INT);');
  expect(codesOf(await app.json('import', '.'))).toEqual(['NOTHING_FOUND']);
});
