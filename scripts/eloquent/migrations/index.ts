// Reads the tables of a Laravel application from its migrations. See docs/reference/laravel.md.
import { php, type ScriptContext } from 'ormshift/kit';
import type { Database } from './database.js';
import { defaultDatabase } from './default-connection.js';
import { findMigrations, migrationName } from './find-migrations.js';
import { MigrationHost } from './host.js';
import { bootProviders } from './providers.js';
import { runMigration } from './run-migration.js';
import type { Driver, Schema, Table } from './schema.js';
import { loadDump } from './sql/load-dump.js';

export { Runtime } from './runtime/runtime.js';
export type * from './schema.js';

/** The driver of the default connection, for which no migration has to be read. */
export async function driverOf(context: ScriptContext): Promise<Driver> {
  const { replay } = new MigrationHost(context.with({ report: () => {} }));
  return (await defaultDatabase(replay)).connection.driver;
}

/** Replays the migrations of the application at `context.root`, and reports what it cannot follow. */
export async function replayMigrations(context: ScriptContext): Promise<Schema> {
  const host = new MigrationHost(context);
  const { replay } = host;
  const main = await defaultDatabase(replay);
  const log = await replay.configuration.get('database.migrations');
  main.logTable = php.stringOf(php.entryOf(log, 'table') ?? log) ?? 'migrations';
  const paths = await bootProviders(host);
  const dump = await loadDump(replay, main);
  const migrations = findMigrations(context, paths);
  for (const file of migrations) if (!dump?.words.has(migrationName(file))) await runMigration(host, file);

  const databases = [...new Set(replay.databases.values())];
  for (const database of databases) reportLeftOut(context, database);
  const { name: connection, driver, prefix } = main.connection;
  return {
    version: replay.release.version,
    driver,
    connection,
    prefix,
    defaultStringLength: replay.defaults.stringLength,
    tables: databases.flatMap((database) => tablesOf(database, database === main)),
    views: databases.flatMap(({ objects }) =>
      [...objects.values()].flatMap((it) => (it.kind === 'view' ? it.name : [])),
    ),
    files: dump ? [dump.file, ...migrations] : migrations,
    gaps: replay.gaps,
  };
}

const tablesOf = (database: Database, isDefault: boolean): Table[] =>
  [...database.tables.values()].map((table) => ({
    ...table,
    connection: isDefault ? undefined : database.connection.name,
    indexes: database.ownIndexes(table),
  }));

/** What raw SQL has left in the database beside columns, keys and indexes. */
function reportLeftOut(context: ScriptContext, { objects, checks, tables }: Database): void {
  for (const { kind, name, at } of objects.values())
    context.report({
      severity: 'warning',
      code: 'IGNORED_OBJECT',
      at,
      message: `The ${kind} ${name} is not part of the model.`,
    });
  for (const table of tables.values())
    for (const { sql, at } of checks.get(table)?.filter(({ column }) => !column) ?? []) {
      const message = `${table.name}: The model cannot hold CHECK (${sql}), so it is left out.`;
      context.report({ severity: 'loss', code: 'LOST_SETTING', at, message });
    }
}
