// The schema dump that `php artisan schema:dump` writes, which Laravel loads before any migration.
import { join } from 'node:path';
import type { ScriptContext } from 'ormshift/kit';
import type { Database } from '../database.js';
import type { Replay } from '../replay.js';
import { applyChanges } from './apply-sql.js';

export const dumpOf = (context: ScriptContext, connection: string): string | undefined =>
  ['dump', 'sql']
    .map((extension) => join(context.root, 'database', 'schema', `${connection}-schema.${extension}`))
    .find((file) => context.exists(file));

/** Gives the dump of a connection, and the words of its rows, among which are the migrations that it stands for. */
export async function loadDump(
  replay: Replay,
  database: Database,
): Promise<{ file: string; words: Set<string> } | undefined> {
  const { context } = replay;
  const file = dumpOf(context, database.connection.name);
  if (!file) return undefined;
  replay.current = { file };
  const text = context.readText(file);
  if (text.startsWith('PGDMP')) {
    const hint = 'Write it as SQL, with pg_restore --file pgsql-schema.sql, and remove the archive.';
    replay.gap(
      undefined,
      undefined,
      "The schema dump is in PostgreSQL's archive format, so its tables are not read.",
      hint,
    );
    return { file, words: new Set() };
  }
  const changes = (await context.read(file, { syntax: 'sql-changes' }))?.children[0]?.children ?? [];
  applyChanges(replay, database, changes);
  const start = text.search(/^(INSERT INTO|COPY) \S*migrations\b/im);
  return { file, words: new Set(start < 0 ? [] : text.slice(start).match(/[^\s'",()]+/g)) };
}
