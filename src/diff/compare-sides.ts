import { withExtension } from '../pipeline/application.js';
import { entitiesOf } from '../model/entities.js';
import { modelsByOrm, neutralModules, type OrmModel, resolvedModels } from '../pipeline/load-model.js';
import type { Run } from '../pipeline/run.js';
import { errorsOnly } from '../pipeline/script-context.js';
import type { FoundChange } from './change.js';
import { entityChanges } from './entity-changes.js';
import { markDataLoss } from './mark-data-loss.js';
import { enter, type Side } from './side.js';
import { tableChanges } from './table-changes.js';
import { type Table, tablesOf } from './tables.js';

/** Compares classes where both sides have the same ORMs, and otherwise their tables. */
export async function compareSides(run: Run, before: Side, after: Side): Promise<FoundChange[]> {
  if (before.orms.join() !== after.orms.join()) {
    const message = `${before.orms.join(' and ')} is compared with ${after.orms.join(' and ')} by tables, columns, keys and indexes alone.`;
    run.report({ severity: 'notice', code: 'TABLES_ONLY', message });
    return tableChanges(await tablesIn(run, before), await tablesIn(run, after));
  }

  const [left, right] = await onEqualTerms(run, before, after);
  const [was, now] = [await resolved(run, left), await resolved(run, right)];
  const changes = [];
  for (const { context, model } of now) {
    const earlier = was.find((it) => it.context.orm.name === context.orm.name)?.model.children ?? [];
    changes.push(...(await entityChanges(run, context.format, earlier, model.children)));
  }
  if (!now.every(({ context }) => context.has('spellOut'))) {
    const message = 'This ORM does not describe its tables, so changes that can lose data are not marked.';
    if (changes.length > 0) run.report({ severity: 'warning', code: 'UNMARKED_CHANGES', message });
    return changes;
  }
  const isPartial = partialIn(now);
  const wasPartial = partialIn(was);
  // A column is not gone because the parent that maps it is out of sight.
  const losses = tableChanges(await tablesIn(run, left), await tablesIn(run, right)).filter(({ dataLoss }) => dataLoss);
  const marked = markDataLoss(changes, losses);
  const doubtful = new Set<FoundChange>(
    losses.filter(({ entity }) => isPartial.has(entity) !== wasPartial.has(entity)),
  );
  return marked.filter((change) => !doubtful.has(change));
}

/** Mapping files that were copied out of their application are read against the other side's classes and settings. */
async function onEqualTerms(run: Run, before: Side, after: Side): Promise<[Side, Side]> {
  const hasClasses = ({ application }: Side): boolean => withExtension(application.allFiles(), ['php']).length > 0;
  const complete = async (side: Side, other: Side): Promise<Side> => {
    const strategy = (await strategyOf(run, side)) ?? (await strategyOf(run, other));
    return {
      ...side,
      application: hasClasses(side) || !hasClasses(other) ? side.application : other.application,
      options: { ...side.options, ...(strategy && { 'naming-strategy': strategy }) },
    };
  };
  return [await complete(before, after), await complete(after, before)];
}

async function strategyOf(run: Run, side: Side): Promise<string | undefined> {
  enter(run, side);
  const groups = await modelsByOrm(run, side.modules);
  return groups.map(({ context }) => context.options['naming-strategy']).find(Boolean);
}

function resolved(run: Run, side: Side): Promise<OrmModel[]> {
  enter(run, side);
  return resolvedModels(run, side.modules);
}

async function tablesIn(run: Run, side: Side): Promise<Map<string, Table>> {
  enter(run, side);
  return tablesOf(await neutralModules(run, side.modules, errorsOnly(run.report)));
}

function partialIn(models: readonly OrmModel[]): Set<string> {
  const entities = entitiesOf(models.flatMap(({ model }) => model.children));
  return new Set(entities.filter(({ entity }) => entity.attributes._lineage === 'partial').map(({ name }) => name));
}
