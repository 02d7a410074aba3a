import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { basename } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { codesOf, sqlOf } from './support/commands.js';
import { describeEachDatabase, scratchDatabase } from './support/describe.js';

const SECRET = 'open-sesame';

/** A listener on loopback that is no database. */
async function listener(onConnection = (socket) => socket.destroy()) {
  const sockets = [];
  const server = createServer((socket) => {
    sockets.push(socket.on('error', () => {}));
    onConnection(socket);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return { host: `127.0.0.1:${server.address().port}`, sockets };
}

describe.each(['postgresql', 'mysql'])('a %s URL', (scheme) => {
  test.each([
    ['hangs up', undefined, ''],
    ['never answers', () => {}, '?connect_timeout=0.2'],
  ])('of a server that %s is an error without the password', async (_, behave, query) => {
    const { host } = await listener(behave);
    const result = await workspace().json('import', `${scheme}://ann:${SECRET}@${host}/shop${query}`);
    expect(result).toMatchObject({ exitCode: 2, diagnostics: [{ code: 'CANNOT_CONNECT' }] });
    expect(JSON.stringify(result)).toContain(`${scheme}://${host}/shop`);
    expect(JSON.stringify(result)).not.toContain(SECRET);
  });

  test.each([
    (host) => `ann:${SECRET}/x@${host}/shop`,
    (host) => `ann:1#${SECRET}@${host}/shop`,
    (host) => `ann:${SECRET}%zz@${host}/shop`,
    (host) => `ann:${SECRET}@${host}`,
    (host) => `ann@${host}/shop&password=${SECRET}`,
    (host) => `ann:${SECRET}@${host}/shop?connect_timeout=soon`,
  ])('that is malformed is refused without a connection or the password (%#)', async (rest) => {
    const { host, sockets } = await listener();
    const result = await workspace().json('convert', `${scheme}://${rest(host)}`, '--to', 'doctrine-xml');
    expect(codesOf(result)).toEqual(['BAD_USAGE']);
    expect(JSON.stringify(result)).not.toContain(SECRET);
    expect(sockets).toEqual([]);
  });

  test('in the wrong place on the command line is not repeated', async () => {
    const url = `${scheme}://ann:${SECRET}@${(await listener()).host}/shop`;
    for (const args of [[url], ['import', `--url=${url}`], ['sql', '--dialect', url]]) {
      const { exitCode, stdout, stderr } = await workspace().run(...args);
      expect(exitCode).toBe(2);
      expect(stdout + stderr).not.toContain(SECRET);
    }
  });

  test('in the project file starts no connection', async () => {
    const { host, sockets } = await listener();
    const app = workspace({ 'shop.sql': 'CREATE TABLE a (id INT PRIMARY KEY);' });
    await app.run('import', 'shop.sql');
    app.write('ormshift.xml', app.read('ormshift.xml').replaceAll('"shop.sql"', `"${scheme}://${host}/shop"`));
    expect(await app.json('check')).toMatchObject({ exitCode: 0, diagnostics: [{ code: 'NOT_READ' }] });
    await app.run('import');
    expect(await sqlOf(app, 'sqlite')).toContain('CREATE TABLE "a"');
    expect(sockets).toEqual([]);
  });
});

test('a driver is imported only by the module that reads its database, and that only on demand', () => {
  const sources = new URL('../../../src/', import.meta.url);
  const importing = (pattern) =>
    readdirSync(sources, { recursive: true })
      .filter((path) => path.endsWith('.ts') && pattern.test(readFileSync(new URL(path, sources), 'utf8')))
      .map((path) => basename(path));
  expect(importing(/from '(pg|mysql2|node-sqlite3-wasm)\b/).sort()).toEqual([
    'read-mysql.ts',
    'read-postgresql.ts',
    'read-sqlite.ts',
  ]);
  expect(importing(/from '.*\/read-(mysql|postgresql|sqlite)\.js/)).toEqual([]);
});

describeEachDatabase(
  'a connection',
  (dialect) => {
    const TABLE = 'CREATE TABLE notes (id INT PRIMARY KEY);';

    test('leaves the user and the password out of every file and message', async () => {
      const { source } = scratchDatabase(dialect, TABLE);
      const app = workspace();
      const result = await app.run('import', source, '--trace', 'trace');
      expect(result.exitCode).toBe(0);
      const { username, password, host, pathname } = new URL(source);
      expect(app.read('ormshift.xml')).toContain(`"${dialect}://${host}${pathname}"`);
      for (const secret of [username, password]) expect(JSON.stringify([result, app.snapshot()])).not.toContain(secret);
    });

    test('takes the password from the environment, and reports a wrong one', async () => {
      const url = new URL(scratchDatabase(dialect, TABLE).source);
      vi.stubEnv(dialect === 'mysql' ? 'MYSQL_PWD' : 'PGPASSWORD', url.password);
      onTestFinished(() => vi.unstubAllEnvs());
      url.password = '';
      expect(await sqlOf(workspace(), dialect, url.href)).toContain('notes');

      url.password = SECRET;
      const { exitCode, stderr } = await workspace().run('import', url.href);
      expect(exitCode).toBe(2);
      expect(stderr).toMatch(/CANNOT_CONNECT.*(Access denied|authentication failed)/);
      expect(stderr).not.toContain(SECRET);
    });

    test('needs no right but to read', async () => {
      const database = scratchDatabase(dialect, TABLE);
      const url = new URL(database.source);
      const name = url.pathname.slice(1);
      const user = dialect === 'mysql' ? `${name}@'127.0.0.1'` : name;
      database.execute(
        dialect === 'mysql'
          ? `CREATE USER ${user} IDENTIFIED BY 'p/@ #%'; GRANT SELECT ON ${name}.* TO ${user};`
          : `CREATE USER ${user} PASSWORD 'p/@ #%';`,
      );
      onTestFinished(() => void database.execute(`DROP USER ${user};`));
      Object.assign(url, { username: name, password: encodeURIComponent('p/@ #%') });
      expect(await sqlOf(workspace(), dialect, url.href)).toBe(await sqlOf(workspace(), dialect, database.source));
    });

    test('reports views and checks', async () => {
      const sql = 'CREATE TABLE a (n INT, CONSTRAINT small CHECK (n < 9)); CREATE VIEW v AS SELECT n FROM a;';
      const result = await workspace().json('import', scratchDatabase(dialect, sql).source);
      expect(codesOf(result).sort()).toEqual(['IGNORED_OBJECT', 'LOST_SETTING']);
    });
  },
  ['postgresql', 'mysql'],
);
