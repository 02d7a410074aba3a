// Scratch databases on the servers that .ci/databases starts, driven by their own command-line clients.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CATALOG_QUERIES } from './catalogs.js';

export const DIALECTS = ['sqlite', 'postgresql', 'mysql'];

const SERVERS = { postgresql: process.env.ORMSHIFT_TEST_POSTGRESQL, mysql: process.env.ORMSHIFT_TEST_MYSQL };

export const isAvailable = (dialect) =>
  dialect === 'sqlite' ? spawnSync('sqlite3', ['-version']).status === 0 : SERVERS[dialect] !== undefined;

/** Gives bytes, since a dump need not be text. */
function client(program, args, input, env) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    input,
    maxBuffer: Infinity,
    env: { ...process.env, ...env },
  });
  if (status !== 0) throw new Error(`${program}: ${error?.message ?? stderr}`);
  return stdout;
}

function sqlite() {
  const folder = mkdtempSync(join(tmpdir(), 'ormshift-'));
  const source = join(folder, 'app.sqlite');
  const run = (input) => client('sqlite3', ['-bail', '-cmd', 'PRAGMA synchronous = OFF', source], input);
  return {
    source,
    execute: (sql) => String(run(sql)),
    dump: (command = '.dump') => run(command),
    drop: () => rmSync(folder, { recursive: true, force: true }),
  };
}

const CLIENTS = {
  postgresql: (url) => ({
    execute: (sql) =>
      String(client('psql', ['-XqAt', '-v', 'ON_ERROR_STOP=1', url.href], sql, { PGCLIENTENCODING: 'UTF8' })),
    dump: (...flags) => client('pg_dump', [...flags, url.href]),
  }),
  mysql({ hostname, port, username, password, pathname }) {
    const login = ['--no-defaults', '--default-character-set=utf8mb4', '-h', hostname, '-P', port, '-u', username];
    const run = (program, flags, input) =>
      client(program, [...login, ...flags, pathname.slice(1)], input, { MYSQL_PWD: password });
    return { execute: (sql) => String(run('mariadb', ['-NBr'], sql)), dump: (...flags) => run('mariadb-dump', flags) };
  },
};

function onServer(dialect) {
  const name = `scratch_${randomBytes(6).toString('hex')}`;
  const server = CLIENTS[dialect](new URL(SERVERS[dialect]));
  const url = new URL(name, SERVERS[dialect]);
  server.execute(`CREATE DATABASE ${name};`);
  return { source: url.href, ...CLIENTS[dialect](url), drop: () => server.execute(`DROP DATABASE ${name};`) };
}

/** The catalogs keep how a default was spelled: `NULL::text` for none, and `'1'::numeric` for `1`. */
function plainValue(value) {
  if (typeof value !== 'string') return value;
  return /^NULL::/.test(value) ? null : value.replace(/^'(-?[\d.]+)'(::[\w ]+)?$/, '$1');
}

/** A new database that `sql` has run on. `source` names it to ormshift, and the caller has to `drop` it. */
export function createDatabase(dialect, sql) {
  const database = dialect === 'sqlite' ? sqlite() : onServer(dialect);
  try {
    database.execute(sql);
  } catch (error) {
    database.drop();
    throw error;
  }
  /** A sorted line for each table, column, key and index. */
  const catalog = () =>
    database
      .execute(CATALOG_QUERIES[dialect].map((query) => `${query};\n`).join(''))
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.stringify(JSON.parse(line).map(plainValue)))
      .sort();
  return { ...database, catalog };
}

/** The catalog of a database that `sql` has run on. */
export function catalogOf(dialect, sql) {
  const database = createDatabase(dialect, sql);
  try {
    return database.catalog();
  } finally {
    database.drop();
  }
}
