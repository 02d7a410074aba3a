import {
  type Association,
  columnOf,
  type Element,
  type Entity,
  extraOf,
  fieldFor,
  localColumnsOf,
  nameOf,
  partsOf,
  type ScriptContext,
  takeExtra,
} from 'ormshift/kit';
import { columnNamed } from './columns.js';

/** Takes a relation's `orderBy` if it only lists plain fields of `table`. Any other DQL stays, and is a loss. */
export function takeOrder(context: ScriptContext, relation: Association, table: Entity): Element[] {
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
