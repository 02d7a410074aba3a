// `ormshift migration --format laravel`.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  describeStep,
  type Migration,
  type MigrationSettings,
  type MigrationStep,
  type ScriptContext,
} from 'ormshift/kit';
import { driverOf } from '../../migrations/index.js';
import { DIALECTS, type Target, targetOf } from '../target.js';
import { arrange, stepsOf } from './arrange-steps.js';
import { checkSteps } from './check-steps.js';
import { MigrationFiles, titleOf } from './migration-files.js';
import { schemaCode } from './schema-code.js';

const DRIVERS = { mysql: 'mysql', postgresql: 'pgsql', sqlite: 'sqlite' } as const;

export async function migrationSettings(context: ScriptContext): Promise<MigrationSettings> {
  const driver = await driverOf(context);
  return { dialect: driver === 'sqlsrv' ? undefined : DIALECTS[driver] };
}

export async function writeMigration(context: ScriptContext, migration: Migration): Promise<void> {
  const { steps, sql, dialect, time, description, folder = join(context.root, 'database', 'migrations') } = migration;
  const target: Target = { ...(await targetOf(context)), dialect, driver: DRIVERS[dialect] };
  checkSteps(context, steps.up, target);
  const [up = [], down = []] = (['up', 'down'] as const).map((way) => {
    const sqlOf = (step: MigrationStep): string[] => sql[way].steps[steps[way].indexOf(step)]?.statements ?? [];
    return schemaCode(arrange(withoutOwnObjects(steps[way])), { target, sqlOf });
  });
  const isSummary = steps.up.some((step) => description.startsWith(`${describeStep(step)}.`));
  const files = new MigrationFiles(context, target, folder, time, existsSync(folder) ? readdirSync(folder) : []);
  files.add(isSummary ? titleOf(steps.up, target) : description, up, down);
}

/** On PostgreSQL, the Schema builder makes the sequence of a new table by itself. */
function withoutOwnObjects(steps: MigrationStep[]): MigrationStep[] {
  const tables = stepsOf(steps, 'createTable').map(({ table }) => table);
  const own = new Set(tables.flatMap(({ columns }) => columns.map(({ sequence }) => sequence?.name)));
  return steps.filter((step) => step.kind !== 'createSequence' || !own.has(step.sequence.name));
}
