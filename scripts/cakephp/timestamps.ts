// The columns that CakePHP fills by their names alone whenever it saves a record.
import {
  columnOf,
  type Element,
  type Entity,
  entries,
  fieldFor,
  is,
  nameOf,
  partsOf,
  remove,
  type ScriptContext,
  textOf,
} from 'ormshift/kit';

/** Other ORMs set one column on insert and one on update. Any further timestamp columns are in `others`. */
export function timestampsOf(table: Entity): { created?: Element; updated?: Element; others: Element[] } {
  const filled = ['created', 'modified', 'updated'].flatMap((column) => fieldFor(table, column) ?? []);
  const dates = filled.filter(
    (it) => /^(date|datetime|timestamp)$/.test(it.attributes.type ?? '') && !is(it, 'primary'),
  );
  const created = dates.find((field) => columnOf(field) === 'created');
  const updated = dates.find((field) => field !== created);
  return { created, updated, others: filled.filter((field) => field !== created && field !== updated) };
}

export function addTimestamps(context: ScriptContext, table: Entity): void {
  const { created, updated } = timestampsOf(table);
  const first = created ?? updated;
  if (!first) return;
  const settings = entries(context, { created: created && columnOf(created), updated: updated && columnOf(updated) });
  const attributes = {
    name: '@TIMESTAMPABLE',
    expanded: 'true',
    '_written-name': 'timestamps',
    _at: first.attributes._at,
  };
  table.children.push(context.tree.element('behavior', attributes, settings));
}

/** Another ORM's timestamps need no behavior where their columns have CakePHP's names. */
export function dropFilledTimestamps(table: Entity): void {
  const filled = partsOf(table, 'behavior').filter(
    (behavior) =>
      nameOf(behavior) === '@TIMESTAMPABLE' &&
      (textOf(behavior, 'created') ?? 'created') === 'created' &&
      /^(modified|updated)$/.test(textOf(behavior, 'updated') ?? 'updated'),
  );
  remove(table, ...filled);
}
