// Chooses the name and the place of a new class for Doctrine Migrations.
import { join } from 'node:path';
import { isClassName, isWithin, type Migration, type ScriptContext } from 'ormshift/kit';
import { trimmedName } from '../configuration/settings.js';
import { Sources } from '../configuration/sources.js';
import { printClass } from './print-class.js';
import { migrationPaths } from './settings.js';

const SECOND = 1000;

export async function writeMigration(context: ScriptContext, migration: Migration): Promise<void> {
  const { paths, organization } = await migrationPaths(context);
  const asked = migration.namespace && trimmedName(migration.namespace);
  const configured =
    paths.find(({ namespace }) => namespace === asked) ??
    paths.find(({ folder }) => migration.folder && isWithin(folder, migration.folder)) ??
    paths[0];
  // These are what Symfony's recipe configures.
  const namespace = asked ?? configured?.namespace ?? 'DoctrineMigrations';
  const base = migration.folder ?? configured?.folder ?? join(context.root, 'migrations');
  if (!isClassName(namespace))
    return context.report({
      severity: 'error',
      code: 'BAD_USAGE',
      message: `"${namespace}" is not a namespace that PHP accepts.`,
    });
  if (!configured && !migration.folder) {
    context.report({
      severity: 'notice',
      code: 'NEXT_STEP',
      message: `The application configures no folder for Doctrine Migrations, so the class goes to migrations/, in the namespace ${namespace}.`,
      hint: 'Add the two to migrations_paths, or name others with --out and --namespace.',
    });
  }

  const version = nextVersion(context, base, migration.time);
  const [year, month] = [version.slice(0, 4), version.slice(4, 6)];
  const subfolders =
    migration.folder || !/year/i.test(organization) ? [] : /month/i.test(organization) ? [year, month] : [year];
  context.write(
    join(base, ...subfolders, `Version${version}.php`),
    printClass(namespace, `Version${version}`, migration),
  );
}

/** Doctrine runs migrations in the order of their names, so the new one has to follow even one from a clock that was ahead. */
function nextVersion(context: ScriptContext, folder: string, time: Date): string {
  const taken = new Sources(context).glob(join(folder, '**', 'Version*.php')).map((file) => {
    const parts = /Version(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)\.php$/.exec(file)?.slice(1) ?? [];
    return Date.parse(`${parts.slice(0, 3).join('-')}T${parts.slice(3).join(':')}Z`) + SECOND || 0;
  });
  return new Date(Math.max(time.getTime(), ...taken)).toISOString().replace(/\D/g, '').slice(0, 14);
}
