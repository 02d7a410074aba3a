// The schema dump that `php artisan schema:dump` writes, which Laravel loads before any migration.
import { join } from 'node:path';
import type { Database } from '../database.js';
import type { Replay } from '../replay.js';
import { applyChanges } from './apply-sql.js';

/** Gives the dump of a connection, and the words of its rows, among which are the migrations that it stands for. */
export async function loadDump(
  replay: Replay,
  database: Database,
): Promise<{ file: string; words: Set<string> } | undefined> {
  const { context } = replay;
  const names = ['dump', 'sql'].map((extension) => `${database.connection.name}-schema.${extension}`);
  const file = names.map((name) => join(context.root, 'database', 'schema', name)).find((it) => context.exists(it));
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
