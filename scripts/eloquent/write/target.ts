// What the written code has to suit: the application's release of Laravel, and its database.
import type { DialectName, ScriptContext } from 'ormshift/kit';
import { replayMigrations, type Schema } from '../migrations/index.js';
import { Release } from '../migrations/release.js';

export interface Target extends Pick<Schema, 'driver' | 'prefix' | 'defaultStringLength' | 'files'> {
  release: Release;
  dialect: DialectName;
  /** By table, the migration that creates it. */
  creators: Map<string, string>;
  /** Whether `change()` and `renameColumn()` go through Doctrine's DBAL. */
  usesDbal: boolean;
}

/** SQL Server has no dialect of its own, and is nearest to PostgreSQL in what a migration has to mind. */
export const DIALECTS: Record<Schema['driver'], DialectName> = {
  mysql: 'mysql',
  mariadb: 'mysql',
  pgsql: 'postgresql',
  sqlsrv: 'postgresql',
  sqlite: 'sqlite',
};

export async function targetOf(context: ScriptContext): Promise<Target> {
  const { driver, prefix, defaultStringLength, files, tables } = await replayMigrations(
    context.with({ report: () => {} }),
  );
  const release = new Release(context);
  const usesDbal = !release.isAtLeast(11) && (release.hasDbal || !release.isAtLeast(10));
  const creators = new Map(tables.map(({ name, file }) => [name, file]));
  return { driver, prefix, defaultStringLength, files, creators, release, usesDbal, dialect: DIALECTS[driver] };
}
