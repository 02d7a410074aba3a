import type { MigrationSteps, StepOptions } from '../../kit/migration-api.js';
import type { ScriptContext } from '../../kit/script-api.js';
import { planMigration } from '../../migration/plan-migration.js';
import type { Snapshot } from '../../migration/steps.js';
import { dialectNamed } from '../../tables/dialects.js';
import { clone, type Model } from '../../tree/element.js';
import { aboutTables, databaseOf } from './database-of.js';

/** The steps between two models of the context's ORM. The models stay as they are. */
export async function stepsBetween(
  context: ScriptContext,
  before: Model,
  after: Model,
  options: StepOptions,
): Promise<MigrationSteps> {
  const dialect = dialectNamed(options.dialect);
  // What one dialect cannot hold is no concern of a script that does not write SQL.
  const report = aboutTables((finding) => finding.severity === 'error' && context.report(finding));
  const snapshotOf = async (model: Model): Promise<Snapshot> => ({
    ...(await databaseOf([{ context: context.with({ report }), model: clone(model) }], dialect, report)),
    isLive: false,
  });
  const { up, down } = planMigration(
    await snapshotOf(before),
    await snapshotOf(after),
    dialect,
    options,
    context.report,
  );
  return { up: up.steps, down: down.steps };
}
