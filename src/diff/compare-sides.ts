import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../diagnostics/diagnostic.js';
import { withExtension } from '../pipeline/application.js';
import { entitiesOf, withEntities } from '../model/entities.js';
import { modelsByOrm, neutralModules, type OrmModel, resolvedModels } from '../pipeline/load-model.js';
import type { Run } from '../pipeline/run.js';
import type { ScriptContext } from '../pipeline/script-api.js';
import { errorsOnly } from '../pipeline/script-context.js';
import type { FoundChange } from './change.js';
import { entityChanges } from './entity-changes.js';
import { markDataLoss } from './mark-data-loss.js';
import { markDeletions, markUnreadValues } from './member-losses.js';
import { enter, type Side } from './side.js';
import { tableChanges } from './table-changes.js';
import { type Table, tablesOf } from './tables.js';

/** Compares classes where both sides have the same ORMs, and otherwise their tables. */
export async function compareSides(run: Run, before: Side, after: Side): Promise<FoundChange[]> {
  if (before.orms.join() !== after.orms.join()) {
    for (const side of [before, after]) await refuseWithoutTables(run, side);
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
  markDeletions(changes);
  if (!now.every(({ context }) => context.has('spellOut'))) {
    markUnreadValues(changes);
    return changes;
  }
  if (changes.length === 0 && left.options['naming-strategy'] === right.options['naming-strategy']) return changes;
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
    const isWhole = existsSync(join(side.application.root, 'composer.json'));
    const strategy = (await strategyOf(run, side)) ?? (isWhole ? undefined : await strategyOf(run, other));
    return {
      ...side,
      application: hasClasses(side) || !hasClasses(other) ? side.application : other.application,
      options: { ...side.options, ...(strategy && { 'naming-strategy': strategy }) },
    };
  };
  return [await complete(before, after), await complete(after, before)];
}

async function contextsOf(run: Run, side: Side): Promise<ScriptContext[]> {
  enter(run, side);
  const empty = side.modules.map((module) => withEntities(module, []));
  return (await modelsByOrm(run, empty)).map(({ context }) => context);
}

async function strategyOf(run: Run, side: Side): Promise<string | undefined> {
  return (await contextsOf(run, side)).map(({ options }) => options['naming-strategy']).find(Boolean);
}

async function refuseWithoutTables(run: Run, side: Side): Promise<void> {
  for (const context of await contextsOf(run, side)) {
    if (context.has('spellOut')) continue;
    const message = `${context.orm.caption} has no tables, so it cannot be compared with another ORM.`;
    throw new Refusal({ code: 'UNSUPPORTED', message, hint: 'Choose one format with --from.' });
  }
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
