// The files that `php artisan migrate` runs, in its order.
import { basename, dirname, join, relative } from 'node:path';
import { groupBy, isWithin, type ScriptContext } from 'ormshift/kit';

/** The packages for modules load these folders without being told to. */
const MODULE = /^(Modules|app-modules)[\\/][^\\/]+[\\/]database[\\/]migrations$/i;

export const migrationName = (file: string): string => basename(file, '.php');

/** `paths` are the folders and files that providers add. */
export function findMigrations(context: ScriptContext, paths: string[]): string[] {
  const own = join(context.root, 'database', 'migrations');
  const files = context.applicationFiles(['php']).filter((file) => basename(file).includes('_'));
  const byFolder = groupBy(files, (file) => dirname(file));
  const loaded = new Set([
    ...[...byFolder.keys()].filter((it) => MODULE.test(relative(context.root, it))),
    ...paths,
    own,
  ]);
  for (const folder of byFolder.keys()) {
    if (loaded.has(folder) || !isWithin(own, folder)) continue;
    context.report({
      severity: 'warning',
      code: 'SKIPPED_FILE',
      file: folder,
      message:
        'The migrations in this folder are skipped, because "php artisan migrate" does not run them without --path.',
      hint: 'If their tables belong to the default database, name the folder with loadMigrationsFrom() in a provider.',
    });
  }
  // Of two files with one name, Laravel runs the one that it finds last.
  const found = [...loaded].flatMap(
    (path) => byFolder.get(path) ?? (path.endsWith('.php') && context.exists(path) ? path : []),
  );
  const byName = new Map(found.map((file) => [migrationName(file), file]));
  return [...byName].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, file]) => file);
}
