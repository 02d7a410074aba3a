// What the user has to know of the steps, as diagnostics.
import { forShell } from '../../diagnostics/accepted-losses.js';
import type { Report } from '../../diagnostics/diagnostic.js';
import { columnPath } from '../../migration/names.js';
import type { SqlScript } from '../../migration/sql/script.js';
import type { Plan, Step } from '../../migration/steps.js';
import type { Element } from '../../tree/element.js';

/** `script` is the SQL of `plan`, and has its steps in the same order. */
export function reportSteps(plan: Plan, script: SqlScript, report: Report, allowLoss = false): void {
  script.steps.forEach(({ loss, caution, todo, likelyRename }, position) => {
    const step = plan.steps[position];
    const place = step && placeOf(step);
    if (loss) {
      const hint = likelyRename
        ? `If it was renamed, pass --rename ${forShell(likelyRename)}, which keeps the data.`
        : `Save the data that you still need${allowLoss ? ' before you run the migration' : ', and then pass --allow-loss'}.`;
      report({ severity: 'loss', code: 'DATA_LOSS', ...place, message: loss, hint });
    }
    if (caution) report({ severity: 'warning', code: 'RISKY_STEP', ...place, message: caution });
    if (todo && step?.kind === 'fillColumn') {
      const path = columnPath(step.table, step.column);
      report({
        severity: 'warning',
        code: 'UNFILLED_COLUMN',
        ...place,
        message: `${path} becomes required, so the migration fails while a row has no value there.`,
        hint: `Complete the statement at the TODO in the migration, or pass the value as SQL with --fill ${forShell(`${path}=VALUE`)}.`,
      });
    }
  });
}

function placeOf(step: Step): { at?: string; entity?: string; setting?: string } {
  if (!('table' in step)) return {};
  const part = partOf(step);
  const { _at, name: entity } = step.table.source.attributes;
  return { at: part?.attributes._at ?? _at, entity, setting: part && `${part.name} ${part.attributes.name}` };
}

function partOf(step: Step): Element | undefined {
  if (step.kind === 'changeColumn') return step.after.source;
  if ('column' in step) return step.column.source;
  if ('index' in step) return step.index.source;
  return 'key' in step ? step.key.source : undefined;
}
