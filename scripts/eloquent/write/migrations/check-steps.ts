// Reports the steps that the application's Laravel could not run as they are written.
import type { Element, MigrationStep, ScriptContext, TableColumn } from 'ormshift/kit';
import type { Target } from '../target.js';
import { stepsOf } from './arrange-steps.js';
import { columnOfStep } from './column-of-step.js';

const LONGEST_NAMES = { mysql: 64, postgresql: 63, sqlite: Infinity };

export function checkSteps(context: ScriptContext, steps: readonly MigrationStep[], target: Target): void {
  const { release } = target;
  const laravel = `Laravel ${release.version[0]}`;
  for (const step of steps) {
    if (!('table' in step)) continue;
    const refuse = (at: string | undefined, message: string, hint: string): void =>
      context.report({ severity: 'error', code: 'UNSUPPORTED', at, message: `${step.table.name}: ${message}`, hint });
    for (const declared of declaredBy(step)) {
      const { name, type, allowed = [], definition } = columnOfStep(declared);
      const { _at: at } = declared.source.attributes;
      if (allowed.some((value) => /['\\]/.test(value)))
        refuse(
          at,
          `Laravel does not escape the quotes and backslashes in the values of ${name}.`,
          'Make it a string column.',
        );
      if (type === 'raw' && !release.isAtLeast(11, 33))
        refuse(
          at,
          `${laravel} has no method for the type ${definition} of ${name}.`,
          'Add the column in a migration of your own, with DB::statement().',
        );
    }
    // The planner shortens the names of other ORMs, but a model of Eloquent has to read back with its own.
    for (const { attributes } of step.table.source.attributes._class ? namedBy(step) : []) {
      const name = attributes.constraint ?? attributes.name ?? '';
      const longest = LONGEST_NAMES[target.dialect];
      if (name.length > longest)
        refuse(
          attributes._at || step.table.source.attributes._at,
          `The name ${name} has more than the ${longest} characters that the database allows.`,
          'Give the index a shorter name, or the association a shorter "constraint".',
        );
    }
    if (step.kind === 'dropForeignKey' && target.driver === 'sqlite' && !release.isAtLeast(11, 15) && !step.isDetour) {
      const isGone = (name: string): boolean =>
        stepsOf(steps, 'dropColumn').some((it) => it.table.name === step.table.name && it.column.name === name);
      if (
        !step.key.columns.some(isGone) &&
        !stepsOf(steps, 'dropTable').some((it) => it.table.name === step.table.name)
      )
        refuse(
          step.key.source.attributes._at,
          `${laravel} cannot drop the foreign key of ${step.key.columns.join(', ')} on SQLite.`,
          'Remove its column too, or create the table anew in a migration of your own.',
        );
    }
  }
  const needsDbal = steps.some(
    ({ kind }) =>
      kind === 'changeColumn' || kind === 'renameColumn' || (kind === 'dropColumn' && target.driver === 'sqlite'),
  );
  if (needsDbal && target.usesDbal && !release.hasDbal) {
    const message = `${laravel} needs Doctrine's DBAL to run this migration.`;
    context.report({
      severity: 'warning',
      code: 'RISKY_STEP',
      message,
      hint: 'Run "composer require doctrine/dbal" first.',
    });
  }
}

/** The indexes and foreign keys that a step makes. */
function namedBy(step: MigrationStep): Element[] {
  if (step.kind === 'addForeignKey') return [step.key.source];
  const indexes = step.kind === 'createTable' ? step.table.indexes : step.kind === 'createIndex' ? [step.index] : [];
  return indexes.map(({ source }) => source).filter(({ name }) => name === 'index');
}

function declaredBy(step: MigrationStep): TableColumn[] {
  if (step.kind === 'createTable') return step.table.columns;
  return step.kind === 'addColumn' ? [step.column] : step.kind === 'changeColumn' ? [step.after] : [];
}
