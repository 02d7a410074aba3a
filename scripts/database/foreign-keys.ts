// Finds the table and the columns that each foreign key leads to.
import { assign, type Element, fieldFor, groupBy, is, nameOf, partsOf, type ScriptContext } from 'ormshift/kit';
import { INTEGER } from './import-column.js';
import type { Table } from './import-schemas.js';
import { columnName, ownName } from './names.js';

export interface ForeignKey {
  table: Table;
  target: Table;
  name: string | undefined;
  columns: string[];
  references: string[];
  node: Element;
}

/** The foreign keys of all tables, each table's in the order of its columns. */
export function resolveForeignKeys(context: ScriptContext, tables: Table[]): ForeignKey[] {
  const namesakes = groupBy(tables, ({ node }) => nameOf(node).toLowerCase());
  const keys = tables.flatMap((table) => {
    const order = partsOf(table.node, 'column').map(nameOf);
    const own = partsOf(table.node, 'foreign-key').flatMap((node) => {
      const { table: name = '', schema } = node.attributes;
      // Prefer the closest match: tables in one dump may differ only in case, and several dumps may have one table.
      const distance = (other: Table): number =>
        Number(other.module !== table.module) * 2 + Number(nameOf(other.node) !== name);
      const candidates = namesakes.get(name.toLowerCase())?.filter((other) => other.node.attributes.schema === schema);
      return resolve(context, table, node, candidates?.sort((a, b) => distance(a) - distance(b))[0]) ?? [];
    });
    return own.sort((a, b) => order.indexOf(a.columns[0] ?? '') - order.indexOf(b.columns[0] ?? ''));
  });
  widenRowIds(keys);
  return keys;
}

function resolve(
  context: ScriptContext,
  table: Table,
  node: Element,
  target: Table | undefined,
): ForeignKey | undefined {
  const columns = node.children.map(nameOf);
  const references = node.children.flatMap(
    ({ attributes }, position) =>
      (target && columnName(target.node, attributes.references ?? target.key[position] ?? '')) ?? [],
  );
  if (target && references.length === columns.length)
    return { table, target, name: ownName(table.node, node), columns, references, node };
  const missing = `${target ? 'a column of ' : ''}the table ${node.attributes.table}`;
  context.report({
    severity: 'loss',
    code: 'LOST_SETTING',
    at: node.attributes._at,
    message: `${nameOf(table.node)}: The foreign key of ${columns.join(', ')} leads to ${missing}, which is not there, so it is left out.`,
  });
  return undefined;
}

/**
 * SQLite generates values only for a key that is declared INTEGER, so the columns that refer to it tell what was meant.
 */
function widenRowIds(keys: ForeignKey[]): void {
  const toRowIds = keys.filter(({ target, references }) => target.dialect === 'sqlite' && references.length === 1);
  for (const [id, group] of groupBy(toRowIds, ({ target, references }) => fieldFor(target.entity, references[0]))) {
    const fields = group.map(({ table, columns }) => fieldFor(table.entity, columns[0]));
    const { type = '', unsigned } = fields[0]?.attributes ?? {};
    const agree = fields.every((field) => field?.attributes.type === type && field.attributes.unsigned === unsigned);
    if (id?.attributes.generator && is(id, 'primary') && INTEGER.test(type) && agree) assign(id, { type, unsigned });
  }
}

export function joinColumns(context: ScriptContext, { columns, references, node }: ForeignKey, tag: string): Element[] {
  const { 'on-delete': onDelete, 'on-update': onUpdate } = node.attributes;
  return columns.map((name, position) =>
    context.tree.element(tag, { name, references: references[position], 'on-delete': onDelete, 'on-update': onUpdate }),
  );
}
