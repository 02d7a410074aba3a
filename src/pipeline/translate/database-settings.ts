// What a model and its application say about their database, for `sql` and for migrations.
import { Refusal } from '../../diagnostics/diagnostic.js';
import { FilePlan } from '../../files/file-plan.js';
import type { MigrationSettings } from '../../kit/migration-api.js';
import { formatOf } from '../../model/entities.js';
import { DIALECT_NAMES, type DialectName } from '../../syntax/sql/dialects.js';
import { child, type Module } from '../../tree/element.js';
import type { Share } from '../run/applications.js';
import { openContext } from '../scripts/script-context.js';

/** A model that was read from a database says which kind that was. */
export function sourceDialectOf(modules: readonly Module[]): DialectName | undefined {
  const settings = modules.flatMap((module) => child(module, 'orm-attributes')?.children ?? []);
  const stated = settings.find(({ attributes }) => attributes.name === 'dialect')?.text;
  return DIALECT_NAMES.find((name) => name === stated);
}

/** One for each ORM that reads its application's configuration. */
export async function settingsOf({ run, modules }: Share): Promise<MigrationSettings[]> {
  const formats = modules.map((module) => run.format(formatOf(module)));
  const settings: MigrationSettings[] = [];
  for (const format of new Map(formats.map((it) => [it.orm, it])).values()) {
    const context = await openContext(run, format, new FilePlan(run.disk));
    if (context.has('migrationSettings')) settings.push(await context.call('migrationSettings'));
  }
  return settings;
}

export const askForDialect = (
  message: string = "The application's configuration does not show which database it uses.",
): Refusal =>
  new Refusal({ code: 'BAD_USAGE', message, hint: `Pass --dialect with one of ${DIALECT_NAMES.join(', ')}.` });
