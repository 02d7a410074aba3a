// A model leaves out the names of primary keys and those that a server made up, but a statement that drops a key needs them.
import { pathOf } from '../../model/entities.js';
import type { ScriptContext } from '../../kit/script-api.js';
import type { QualifiedName, Table } from '../../tables/schema.js';
import { nameKey } from '../../migration/names.js';
import type { Element, Module } from '../../tree/element.js';

const partsOf = (node: Element | undefined, kind: string): Element[] =>
  node?.children.filter(({ name }) => name === kind) ?? [];

/** Takes those names from the SQL that `modules` were read from. */
export async function addStoredNames(
  context: ScriptContext,
  modules: readonly Module[],
  tables: readonly Table[],
): Promise<void> {
  const byName = new Map(tables.map((table) => [nameKey(table), table]));
  for (const module of modules) {
    const schema = (await context.read(pathOf(module), { quiet: true }))?.children[0];
    for (const node of partsOf(schema, 'table')) {
      const { schema, name = '' }: Partial<QualifiedName> = node.attributes;
      const table = byName.get(nameKey({ schema, name }));
      if (!table) continue;
      table.primaryKeyName = partsOf(node, 'primary-key')[0]?.attributes.name;
      for (const { attributes, children } of partsOf(node, 'foreign-key')) {
        const columns = children.map((part) => part.attributes.name).join();
        const key = table.foreignKeys.find((it) => it.name === undefined && it.columns.join() === columns);
        const isTaken = table.foreignKeys.some((it) => it.name?.toLowerCase() === attributes.name?.toLowerCase());
        if (key && !isTaken) key.name = attributes.name;
      }
    }
  }
}
