// What Doctrine's schema tool takes from a connection to MySQL or MariaDB.
import { isAtLeast, type MigrationSettings, releaseOf, type ScriptContext } from 'ormshift/kit';

/** The first value that the connection has at one of these paths. */
type Setting = (...paths: string[]) => string | undefined;

export function fitter(context: ScriptContext, setting: Setting, isSymfony: boolean): MigrationSettings['fit'] {
  const dbal = releaseOf(context, 'doctrine/dbal');
  const query = new URLSearchParams(setting('url')?.replace(/^[^?]*/, ''));
  // A value that still has a placeholder is not known.
  const known = (value: string | null | undefined): string | undefined =>
    value && /^\w+$/.test(value) ? value : undefined;
  const option = (...names: string[]): string | undefined =>
    known(setting(...names.flatMap((name) => [`default_table_options.${name}`, `defaultTableOptions.${name}`])));

  const ofConnection = query.get('charset') ?? setting('charset');
  // DoctrineBundle chooses both if the connection names no character set.
  const isBundlesChoice = isSymfony && !ofConnection;
  const stated = option('collation', 'collate');
  const charset =
    option('charset') ??
    stated?.replace(/_.*/, '') ??
    (isBundlesChoice ? 'utf8mb4' : known(ofConnection)?.toLowerCase());
  const isUnicode = charset?.startsWith('utf8') && (isBundlesChoice || (dbal && !isAtLeast(dbal, 4)));
  const collation = stated ?? (isUnicode ? `${charset}_unicode_ci` : undefined);
  const defaults = { charset, collation, engine: option('engine'), rowFormat: option('row_format') };
  const isMariadb = /mariadb/i.test(query.get('serverVersion') ?? setting('server_version', 'serverVersion') ?? '');

  return (table, dialect) => {
    if (dialect !== 'mysql') return;
    table.defaults = defaults;
    for (const column of isMariadb ? table.columns : []) {
      // Only DBAL 3 has such notes. On MariaDB it knows JSON by that alone, and before 3.7 it declares a text.
      const note = column.source.attributes['_type-note'];
      if (!note || column.writtenType !== 'json' || column.definition) continue;
      if (!column.comment?.endsWith(note)) column.comment = (column.comment ?? '') + note;
      if (dbal && !isAtLeast(dbal, 3, 7)) column.configuredType ??= 'LONGTEXT';
    }
  };
}
