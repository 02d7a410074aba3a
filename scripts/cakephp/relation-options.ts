// The options of a relation that are no loss in a translation.
import {
  type Association,
  type Element,
  type Entity,
  entryOf,
  extrasOf,
  fieldFor,
  localColumnsOf,
  nameOf,
  partsOf,
  reportOn,
  type ScriptContext,
  setOf,
  takeExtra,
} from 'ormshift/kit';
import type { Step } from './spell-out-relations.js';

const READ = setOf(`foreignKey conditions fields order limit offset group type counterCache counterScope counterQuery
  dependent exclusive finderQuery deleteQuery insertQuery with unique`);

export function dropIgnoredOptions(context: ScriptContext, entity: Entity, relation: Association): void {
  const unknown = partsOf(extrasOf(relation), 'attribute').filter((option) => !READ.has(nameOf(option)));
  for (const setting of unknown.map(nameOf)) {
    takeExtra(relation, setting);
    const message = 'CakePHP ignores this option, so it is left out.';
    reportOn(context, 'warning', 'IGNORED_KEY', { entity, node: relation, setting, message });
  }
}

/**
 * Takes the `order` of a `hasMany` if it only lists plain columns of its target. Any other SQL stays, and is a loss.
 */
export function takeOrder({ context, relation, target }: Step): Element[] {
  const option = entryOf(extrasOf(relation), 'order');
  if (!option) return [];
  const entries = option.children.length > 0 ? option.children : [option];
  const terms = entries.flatMap((entry) => `${entry === option ? '' : nameOf(entry)} ${entry.text ?? ''}`.split(','));
  const keyColumns = partsOf(target, 'association').flatMap(localColumnsOf);
  const order = terms.flatMap((term) => {
    const [, alias = nameOf(relation), column = '', direction = 'ASC'] =
      /^\s*(?:(\w+)\.)?(\w+)(?:\s+(asc|desc))?\s*$/i.exec(term.replaceAll('`', '')) ?? [];
    const field = fieldFor(target, column);
    if (!field || alias !== nameOf(relation) || keyColumns.includes(column)) return [];
    return context.tree.element('order-by', { field: nameOf(field), direction: direction.toUpperCase() });
  });
  if (order.length < terms.length) return [];
  takeExtra(relation, 'order');
  return order;
}
