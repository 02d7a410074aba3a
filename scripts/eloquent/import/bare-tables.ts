// The class names of the tables that have no model.
import { join } from 'node:path';
import { claim, nameOf, namespaceOf, type Naming, ownRules, qualify, type ScriptContext } from 'ormshift/kit';
import { classFor, naming } from '../conventions.js';
import { hasModel } from '../queries.js';

/** Where `artisan make:model` would put a class: `App\Models`, or `App` in an application that began before Laravel 8. */
export function namespaceOfModels(context: ScriptContext, models: readonly string[]): string {
  const rules = ownRules(context);
  const rule = ['app', 'src']
    .map((name) => rules.find(({ folder }) => folder === join(context.root, name)))
    .find(Boolean);
  const root = rule?.prefix.replace(/\\$/, '') || 'App';
  return models.some((name) => namespaceOf(name) === root) ? root : qualify(root, 'Models');
}

/** Gives a function that names each table, to be called in the order of their names. `others` are taken too. */
export function namerOfBareTables(
  context: ScriptContext,
  models: readonly string[],
  others: readonly string[] = [],
): (table: string) => string {
  const namespace = namespaceOfModels(context, models);
  const taken = new Set([...models, ...others].map((name) => name.toLowerCase()));
  return (table) => {
    const wish = qualify(namespace, classFor(table));
    return claim(taken, taken.has(wish.toLowerCase()) ? `${wish}Table` : wish);
  };
}

export function namesOfBareTables(context: ScriptContext, models: string[], tables: string[]): Map<string, string> {
  const nameFor = namerOfBareTables(context, models);
  return new Map(tables.toSorted().map((table) => [table, nameFor(table)]));
}

export const namingIn = (context: ScriptContext): Naming => ({
  ...naming,
  joinEntity: (table, entities) => namerOfBareTables(context, entities.filter(hasModel).map(nameOf))(table),
});
