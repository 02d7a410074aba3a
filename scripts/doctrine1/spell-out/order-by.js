import { columnOf, fieldFor, localColumnsOf, nameOf, partsOf } from '../../translation/model.js';
import { extraOf, takeExtra } from '../../translation/settings.js';
import { columnNamed } from './columns.js';

/** @import { Element, ScriptContext } from '../../../src/index.js' */

/**
 * Takes a relation's `orderBy` if it only lists plain fields of `table`. Any other DQL stays, and is a loss.
 * @param {ScriptContext} context
 * @param {Element} relation
 * @param {Element} table
 * @returns {Element[]}
 */
export function takeOrder(context, relation, table) {
  const keyColumns = partsOf(table, 'association').flatMap(localColumnsOf);
  const terms = extraOf(relation, 'orderBy')?.split(',') ?? [];
  const order = terms.flatMap((term) => {
    const [, name = '', direction = 'ASC'] = /^\s*(\w+)(?:\s+(asc|desc))?\s*$/i.exec(term) ?? [];
    const field = fieldFor(table, columnNamed(table, name));
    if (!field || keyColumns.includes(columnOf(field))) return [];
    return context.tree.element('order-by', { field: nameOf(field), direction: direction.toUpperCase() });
  });
  if (order.length < terms.length) return [];
  takeExtra(relation, 'orderBy');
  return order;
}
