// Finds Laravel applications by the paths of their migrations, so that other applications pay next to nothing.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  applicationText,
  type FoundApplication,
  type FoundModule,
  groupBy,
  isWithin,
  type ScriptContext,
} from 'ormshift/kit';

const MIGRATION = /[\\/]database[\\/](migrations[\\/][^\\/]+\.php|schema[\\/][^\\/]+-schema\.(sql|dump))$/;
const EXTENSIONS = ['php', 'sql', 'dump'];
const USES_DOCTRINE = /"(laravel-doctrine\\?\/(orm|odm)|doctrine\\?\/(orm|mongodb-odm))"\s*:/;

/** Doctrine's and Phinx's migrations may lie in a folder of the same name. */
const isMigration = (context: ScriptContext, file: string): boolean =>
  !file.endsWith('.php') ||
  /\bIlluminate\\Database\\(Migrations|Schema)\\|\bSchema::(create|table)\(/.test(context.readText(file));

const mayBeModel = (text: string): boolean => /\bIlluminate\\(Database\\Eloquent|Foundation\\Auth)\\/.test(text);

function migrationsByFolder(files: string[]): Map<string, string[]> {
  return groupBy(
    files.filter((file) => MIGRATION.test(file)),
    (file) => dirname(dirname(dirname(file))),
  );
}

/** The packages, modules and test fixtures inside an application are no applications of their own. */
export function applications(context: ScriptContext): FoundApplication[] {
  const folders = [...migrationsByFolder(context.scannedFiles(EXTENSIONS)).keys()];
  const isOwn = (folder: string): boolean =>
    existsSync(join(folder, 'artisan')) || !folders.some((outer) => outer !== folder && isWithin(outer, folder));
  const roots = new Set([context.root, ...folders.filter((folder) => isWithin(context.root, folder) && isOwn(folder))]);
  return [...roots].map((root) => ({ root, isConfigured: folders.includes(root), loads: [], owns: [] }));
}

export function scan(context: ScriptContext): FoundModule[] {
  const { root } = context;
  if (!existsSync(join(root, 'database'))) return [];
  const migrations = migrationsByFolder(context.applicationFiles(EXTENSIONS)).get(root) ?? [];
  const first = migrations.find((file) => isMigration(context, file));
  // A path such as app/Models stands for the whole application, as a model has no columns without the migrations.
  const scanned = first ? context.scannedFiles(EXTENSIONS) : [];
  const isMeant =
    scanned.some((file) => MIGRATION.test(file)) ||
    scanned.some((file) => file.endsWith('.php') && mayBeModel(context.readText(file)));
  if (!isMeant) return [];
  if (context.isRequested || !USES_DOCTRINE.test(applicationText(context, 'composer.json')))
    return [{ name: 'main', path: root, files: migrations }];
  context.report({
    severity: 'notice',
    code: 'SKIPPED_FILE',
    file: first && dirname(first),
    message: "Laravel's migrations and Eloquent models are skipped, because the application uses Doctrine.",
    hint: 'To read them instead, pass --from eloquent.',
  });
  return [];
}
