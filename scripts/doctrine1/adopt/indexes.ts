import {
  addExtras,
  assign,
  columnOf,
  type Entity,
  fieldFor,
  indexColumnsOf,
  is,
  nameOf,
  partsOf,
  remove,
  type ScriptContext,
} from 'ormshift/kit';
import { INDEX_SUFFIX } from '../naming.js';

export function adoptIndexes(context: ScriptContext, tables: Entity[]): void {
  tables.forEach(markUniqueColumns);
  const indexes = tables.flatMap((table) => partsOf(table, 'index'));
  const keepsNames = indexes.every((index) => nameOf(index).endsWith(INDEX_SUFFIX));
  for (const index of indexes) {
    addExtras(context, index, { type: index.attributes.type?.toLowerCase() });
    assign(index, { name: keepsNames ? nameOf(index).slice(0, -INDEX_SUFFIX.length) : nameOf(index), type: undefined });
  }
  if (keepsNames) return;
  const message = `Set Doctrine's attribute idxname_format to "%s", or each index gets ${INDEX_SUFFIX} after its name.`;
  context.report({ severity: 'notice', code: 'NEXT_STEP', message });
}

/** A unique column has an index of its own name. */
function markUniqueColumns(table: Entity): void {
  for (const index of partsOf(table, 'index').filter((one) => is(one, 'unique'))) {
    const field = fieldFor(table, nameOf(index));
    if (!field || indexColumnsOf(index).join() !== columnOf(field) || index.children[0]?.attributes.length) continue;
    field.attributes.unique = 'true';
    remove(table, index);
  }
}
