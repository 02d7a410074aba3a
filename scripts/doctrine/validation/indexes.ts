// The rules for indexes: their columns, their names, and those that the schema tool leaves out.
import { type Element, type Entity, type Index, is, nameOf, type Naming, partsOf } from 'ormshift/kit';
import { unquoted } from '../translation/naming.js';
import { droppedIndex, droppedIndexes } from '../translation/limits.js';
import { type Catalog, inheritanceOf, type Property } from './catalog.js';
import { columnsOf, discriminatorOf, isQuoted, sharesTable } from './columns.js';
import { quotingFault } from './names.js';
import type { Fault } from './tables.js';

export function* indexFaults(catalog: Catalog, naming: Naming, entity: Entity): Generator<Fault> {
  const indexes = partsOf(entity, 'index');
  if (indexes.length === 0) return;
  const root = catalog.rootOf(entity);
  const isShared = root && inheritanceOf(root)?.attributes.type === 'SINGLE_TABLE';
  const holders = isShared ? (catalog.hierarchy.descendants.get(root) ?? []).map((it) => it.entity) : [entity];
  // The table of a joined subclass has none of its parent's columns but the key.
  const parent = root && !isShared ? catalog.parentEntityOf(entity) : undefined;
  const properties = new Map(
    holders
      .flatMap((holder) => [...catalog.propertiesOf(holder)].map(([name, it]) => ({ name, ...it })))
      .filter(({ name, node }) => !(parent && catalog.propertiesOf(parent).has(name) && !node.attributes.primary))
      .map((property) => [property, columnsOf(naming, property)]),
  );
  const byColumn: Map<string, Property | undefined> = new Map(
    (parent ? [] : discriminatorOf(root)).map((name) => [name.toLowerCase(), undefined]),
  );
  for (const [property, columns] of properties) for (const name of columns) byColumn.set(name.toLowerCase(), property);
  const columnsOfField = (name: string) => [...properties].find(([it]) => it.name === name)?.[1] ?? [];
  // Doctrine never looks at the indexes of a class that shares its root's table.
  const isRead = !sharesTable(catalog, entity);

  for (const node of indexes) {
    const place = { entity, node, code: 'UNKNOWN_COLUMN' as const, isCertain: isRead, lackedBy: holders };
    for (const written of partsOf(node, 'index-column').map((part) => nameOf(part).trim())) {
      const name = unquoted(written);
      const owner = byColumn.get(name.toLowerCase());
      const quoting = owner && isRead && quotingFault(catalog, written, isQuoted(owner, name));
      if (quoting) yield { entity, node, ...quoting };
      if (!name || byColumn.has(name.toLowerCase())) continue;
      const [meant] = columnsOfField(name);
      const hint = meant && `The column of the property ${name} is ${meant}.`;
      yield { ...place, message: `The table has no column ${name}.`, hint };
    }
    for (const name of partsOf(node, 'index-field').map(nameOf)) {
      if (columnsOfField(name).length === 0)
        yield { ...place, message: `The class has no field ${name} with a column.` };
    }
    if (isRead) continue;
    const message = `Doctrine leaves this index out of the schema, since the class shares the table of ${root && nameOf(root)}.`;
    yield { entity, node, code: 'DROPPED_INDEX', isCertain: false, message, hint: 'Move the index to that class.' };
  }
  if (!isRead) return;

  const indexed = (index: Index) =>
    [
      ...partsOf(index, 'index-column').map((part) => unquoted(nameOf(part).trim())),
      ...partsOf(index, 'index-field').map(nameOf).flatMap(columnsOfField),
    ].map((name) => name.toLowerCase());
  const uniqueColumns = [...properties].flatMap(([{ node }, columns]) =>
    hasUniqueColumn(node) ? columns.join().toLowerCase() : [],
  );
  const dropped = droppedIndexes(catalog.context, entity, indexed, uniqueColumns);
  for (const [node, constraint] of dropped)
    yield { entity, node, code: 'DROPPED_INDEX', isCertain: false, ...droppedIndex(node, constraint) };
  yield* nameClashes(
    entity,
    indexes.filter((index) => !dropped.has(index)),
    indexed,
  );
}

const hasUniqueColumn = (member: Element): boolean =>
  !is(member, 'primary') &&
  (member.attributes.kind === 'one-to-one' || [member, ...member.children].some((it) => is(it, 'unique')));

function* nameClashes(entity: Entity, indexes: Index[], columnsOf: (index: Index) => string[]): Generator<Fault> {
  const taken = new Set<string>();
  for (const node of indexes) {
    const name = unquoted(nameOf(node));
    // Doctrine makes up a name from the columns.
    const key = name.toLowerCase() || `${is(node, 'unique')} ${columnsOf(node).join()}`;
    const message = name
      ? `The table has another index called ${name}.`
      : 'The table has another index without a name on the same columns.';
    const hint = 'Give each a name of its own.';
    if (taken.has(key)) yield { entity, node, code: 'DUPLICATE_INDEX', isCertain: true, message, hint };
    taken.add(key);
  }
}
