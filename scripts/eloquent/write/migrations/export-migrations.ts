// The migrations of an export. Those that exist are never edited.
import { join } from 'node:path';
import { type Entity, extraOf, type MigrationStep, type MigrationSteps, type ScriptContext } from 'ormshift/kit';
import { paragraphs } from '../php-code.js';
import type { Target } from '../target.js';
import { arrange, stepsOf } from './arrange-steps.js';
import { checkSteps } from './check-steps.js';
import { MigrationFiles, titleOf } from './migration-files.js';
import { schemaCode } from './schema-code.js';
import { type Side, stepsOn } from './steps-between.js';

type OnConnection = MigrationSteps & { connection: string | undefined };

/** Gives the file that creates each new table, by the name of its class. */
export async function exportMigrations(
  context: ScriptContext,
  sides: [present: Side, wanted: Side],
  formerOf: (table: Entity) => Entity | undefined,
  target: Target,
  isConverted: boolean,
): Promise<Map<string | undefined, string>> {
  const connections = new Set(sides.flatMap(({ entities }) => entities.map((entity) => extraOf(entity, 'connection'))));
  const plans: OnConnection[] = [];
  for (const connection of connections)
    plans.push({ ...(await stepsOn(context, connection, sides, formerOf, target)), connection });
  const steps = plans.flatMap(({ up }) => up);
  checkSteps(context, steps, target);
  for (const step of steps) reportStep(context, step);

  const files = new MigrationFiles(context, target, join(context.root, 'database', 'migrations'), new Date());
  const created = new Set(stepsOf(steps, 'createTable').map(({ table }) => table));
  const onlyCreates = steps.every((step) => 'table' in step && created.has(step.table));
  if (onlyCreates && (isConverted || target.files.length === 0))
    return new Map(plans.flatMap((plan) => createTables(files, plan, target)));
  if (steps.length === 0) return new Map();
  const [up = [], down = []] = (['up', 'down'] as const).map((way) =>
    paragraphs(plans.map((plan) => schemaCode(arrange(plan[way]), { target, connection: plan.connection }))),
  );
  const path = files.add(titleOf(steps, target), up, down);
  return new Map([...created].map(({ source }) => [source.attributes._class, path]));
}

/** A migration for each table, and one more for the keys that close a cycle. */
function createTables(
  files: MigrationFiles,
  { up, connection }: OnConnection,
  target: Target,
): [string | undefined, string][] {
  const { steps, keysOf } = arrange(up);
  const add = (forth: MigrationStep[], back: MigrationStep[]): string => {
    const [there = [], home = []] = [forth, back].map((steps) => schemaCode({ steps, keysOf }, { target, connection }));
    return files.add(titleOf(forth, target), there, home);
  };
  const paths = stepsOf(steps, 'createTable').map((step): [string | undefined, string] => [
    step.table.source.attributes._class,
    add([step], [{ kind: 'dropTable', table: step.table }]),
  ]);
  const late = stepsOf(steps, 'addForeignKey');
  if (late.length > 0)
    add(
      late,
      late.map((step) => ({ ...step, kind: 'dropForeignKey' })),
    );
  return paths;
}

function reportStep(context: ScriptContext, step: MigrationStep): void {
  if (!('table' in step)) return;
  const { _class: entity, _at } = step.table.source.attributes;
  const column = step.kind === 'changeColumn' ? step.after : 'column' in step ? step.column : undefined;
  const place = { at: column?.source.attributes._at ?? _at, entity, setting: column && `field ${column.name}` };
  if (step.loss) {
    const hint = step.likelyRename
      ? 'If it was renamed, give the new one renamed-from="its old name" in the project file, which keeps the data. Otherwise pass --allow-loss.'
      : 'Save the data that you still need, and then pass --allow-loss.';
    context.report({ severity: 'loss', code: 'DATA_LOSS', ...place, message: step.loss, hint });
  }
  if (step.caution) context.report({ severity: 'warning', code: 'RISKY_STEP', ...place, message: step.caution });
  if (step.kind !== 'fillColumn') return;
  context.report({
    severity: 'warning',
    code: 'UNFILLED_COLUMN',
    ...place,
    message: `${step.table.name}.${step.column.name} is required, and existing rows may have no value for it.`,
    hint: 'See the TODO in the new migration, or give the field a default.',
  });
}
