// A database knows only tables and columns, so its classes and properties can take their names from elsewhere.
import { placedEntities } from '../../model/entities.js';
import { child, children, type Element, type Module } from '../../tree/element.js';

type Renames = Map<Element, string>;

const tableKey = (schema?: string, table?: string): string => JSON.stringify([schema, table]);
const tableOf = ({ attributes }: Element): string => tableKey(attributes.schema, attributes.table);

const columnsOf = (node: Element | undefined, kind: string): string =>
  (node?.children ?? []).flatMap(({ name, attributes }) => (name === kind ? [attributes.name] : [])).join();
const joinColumnsOf = (node: Element | undefined): string => columnsOf(node, 'join-column');

/**
 * Renames the entities and members of `stored`, which are a database's.
 * @param tables Modules in the neutral form, which have the names for the same tables and columns.
 */
export function takeNames(stored: readonly Module[], tables: readonly Module[]): void {
  const read = placedEntities(stored);
  const mapped = new Map(placedEntities(tables).map((one) => [tableOf(one.entity), one]));
  const byClass = new Map(read.map(({ name, entity }) => [name, entity]));
  const classes: Renames = new Map();
  const members: Renames = new Map();
  const otherSide = ({ attributes }: Element): Element | undefined =>
    children(byClass.get(attributes.target ?? ''), 'association').find(
      (side) => side.attributes.name === (attributes['inversed-by'] ?? attributes['mapped-by']),
    );
  const wish = (member: Element | undefined, present: Element | undefined): void => {
    if (member && present?.attributes.name) members.set(member, present.attributes.name);
  };

  for (const { entity } of read) {
    const present = mapped.get(tableOf(entity));
    if (!present || present.entity.attributes.kind === 'join-table') continue;
    classes.set(entity, present.name);
    const keys = children(present.entity, 'association').filter(joinColumnsOf);
    const keyColumns = keys.flatMap((key) => joinColumnsOf(key).split(','));
    for (const field of children(entity, 'field')) {
      const column = field.attributes.column ?? field.attributes.name ?? '';
      // The column of a relation or of an embeddable is no property of this class.
      const isOwn = ({ attributes }: Element): boolean => attributes.column === column && !attributes._property;
      if (!keyColumns.includes(column)) wish(field, children(present.entity, 'field').find(isOwn));
    }
    for (const key of children(entity, 'association').filter(joinColumnsOf)) {
      const same = keys.find((one) => joinColumnsOf(one) === joinColumnsOf(key));
      wish(key, same);
      wish(otherSide(key), child(same, 'inverse'));
    }
    for (const relation of children(entity, 'association')) {
      const joinTable = child(relation, 'join-table');
      if (!joinTable) continue;
      const { schema, name } = joinTable.attributes;
      const ends = children(mapped.get(tableKey(schema, name))?.entity, 'association');
      const collectionOf = (columns: string): Element | undefined =>
        child(
          ends.find((end) => joinColumnsOf(end) === columns),
          'collection',
        );
      wish(relation, collectionOf(joinColumnsOf(joinTable)));
      wish(otherSide(relation), collectionOf(columnsOf(joinTable, 'inverse-join-column')));
    }
  }

  const relations = read.flatMap(({ entity }) => children(entity, 'association'));
  const links = relations.map((side) => ({
    side,
    other: otherSide(side),
    to: byClass.get(side.attributes.target ?? ''),
  }));
  rename([...byClass.values()], classes);
  for (const { entity } of read) {
    for (const { attributes } of children(entity, 'field')) attributes.column ??= attributes.name;
    rename([...children(entity, 'field'), ...children(entity, 'association')], members);
    for (const { attributes } of children(entity, 'field'))
      if (attributes.column === attributes.name) delete attributes.column;
  }
  for (const { side, other, to } of links) {
    if (to) side.attributes.target = to.attributes.name;
    if (other) side.attributes[side.attributes['mapped-by'] ? 'mapped-by' : 'inversed-by'] = other.attributes.name;
  }
}

/** Where two would end up with one name, the one that was to get it keeps its own. */
function rename(nodes: readonly Element[], wishes: Renames): void {
  const nameFor = (node: Element): string => wishes.get(node) ?? node.attributes.name ?? '';
  for (let isSettled = false; !isSettled;) {
    const counts = new Map<string, number>();
    for (const name of nodes.map((node) => nameFor(node).toLowerCase())) counts.set(name, (counts.get(name) ?? 0) + 1);
    const clashing = nodes.filter((node) => counts.get(nameFor(node).toLowerCase()) !== 1);
    isSettled = clashing.filter((node) => wishes.delete(node)).length === 0;
  }
  for (const node of nodes) node.attributes.name = nameFor(node);
}
