import type { Entity, Index } from '../../tree/element.js';
import { columnOf, fieldFor, indexColumnsOf, is, keyFieldsOf, nameOf, partsOf } from '../model/queries.js';
import { reportOn } from '../model/report.js';
import type { ScriptContext } from '../script-api.js';
import { claim } from '../words.js';
import { extrasOf } from './settings.js';

/** Whether the index has a condition. That is the only entry of `orm-attributes` that an index keeps. */
export const isPartial = (index: Index): boolean => extrasOf(index) !== undefined;

/** For an ORM that needs a primary key. Required unique columns can serve; otherwise the table gains a column. */
export function ensureKey(context: ScriptContext, table: Entity, orm: string): void {
  if (keyFieldsOf(table).length > 0) return;
  const isStored = partsOf(table, 'field').some(({ attributes }) => attributes['_source-dialect']);
  const unique = partsOf(table, 'index')
    .filter((index) => is(index, 'unique') && !isPartial(index))
    .map((index) => indexColumnsOf(index).flatMap((column) => fieldFor(table, column) ?? []))
    .find((fields) => !fields.some((field) => is(field, 'nullable')));
  for (const field of unique ?? []) field.attributes.primary = 'true';
  if (!unique) {
    const name = claim(
      new Set(table.children.flatMap((node) => [nameOf(node), columnOf(node)].map((one) => one.toLowerCase()))),
      'id',
    );
    const attributes = {
      name,
      column: name,
      type: 'integer',
      nullable: 'false',
      primary: 'true',
      generator: 'IDENTITY',
    };
    table.children.unshift(context.tree.element('field', attributes));
  }
  const columns = keyFieldsOf(table).map(columnOf).join(', ');
  // No query works on a database that lacks a mapped column.
  const breaksQueries = isStored && !unique;
  reportOn(context, 'warning', 'MISSING_KEY', {
    entity: table,
    message: `${orm} needs a primary key, and the table has none. It gets ${unique ? `one on ${columns}` : `the new column ${columns}`}.`,
    hint: breaksQueries
      ? 'Its queries fail until the table has that column, which "ormshift migration" adds. Or leave the table out with --exclude.'
      : 'Change the existing table to match.',
  });
}
