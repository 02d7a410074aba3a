// From two loaded sides to the migration between them.
import { planMigration, type PlanOptions } from '../../migration/plan-migration.js';
import { scriptOf } from '../../migration/sql/print-script.js';
import type { SqlScript, SqlStep } from '../../migration/sql/script.js';
import type { Plans } from '../../migration/steps.js';
import type { Run } from '../../pipeline/run/run.js';
import type { DialectName } from '../../syntax/sql/dialects.js';
import type { Side } from '../diff/side.js';
import { sameMeaning } from './same-meaning.js';
import { type DialectChoice, snapshotsOf } from './snapshots.js';
import type { UnheldParts } from './unheld-parts.js';

export interface MigrationReport {
  dialect: DialectName;
  up: SqlStep[];
  down: SqlStep[];
  /** The statements of one direction, as a file for the database's client. It is empty if there are no steps. */
  sql: string;
}

export interface WorkedOut {
  dialect: DialectName;
  plans: Plans;
  scripts: { up: SqlScript; down: SqlScript };
  /** The root of the application that the migration is for. */
  root: string;
}

export async function workOut(
  run: Run,
  [first, second]: readonly [Side, Side],
  options: PlanOptions & DialectChoice,
  unheld?: UnheldParts,
): Promise<WorkedOut> {
  const { before, after, dialect, root } = await snapshotsOf(run, first, second, options, unheld?.views);
  run.log.haltOnErrors();
  const plans = planMigration(before, after, dialect, { ...options, sameMeaning }, run.report);
  const scripts = { up: scriptOf(plans.up, dialect.name), down: scriptOf(plans.down, dialect.name) };
  for (const way of ['up', 'down'] as const) unheld?.markLosses(plans[way], scripts[way], dialect.name);
  return { dialect: dialect.name, plans, scripts, root };
}
