// Joins the two sides of each relation into one link, and finds its cardinalities.
import { type Association, child, children, type Element } from '../../tree/element.js';
import type { Box, End, Link, Row } from './graph.js';
import { isSet, type Shown, unquoted } from './to-box.js';

/** Finds the class of a name as seen from a box. A class that the model lacks gets a box that stands for it. */
export type Find = (name: string, from: Shown) => Shown;

/**
 * `_target-entity` is the entity behind an interface, where the ORM's `resolve` found one. Where superclasses
 * name the same table, the interface leads to the first of them.
 */
export function targetOf({ attributes }: Element, own: Shown, find: Find): Shown | undefined {
  const name = attributes['_target-entity'] || attributes.target || attributes.class;
  if (!name) return undefined;
  const line = lineOf(find(name, own), find);
  const table = line[0]?.box.table;
  const isResolved = Boolean(table && attributes['_target-entity']) && name !== attributes.target;
  return isResolved ? line.findLast(({ box }) => box.table === table) : line[0];
}

/** The class, followed by its ancestors. */
function lineOf(own: Shown, find: Find): Shown[] {
  const line = new Set([own]);
  for (const one of line) if (one.entity.attributes.extends) line.add(find(one.entity.attributes.extends, one));
  return [...line];
}

export function* linksOf(own: Shown, find: Find): Generator<Link> {
  yield* inheritanceLinks(own, find);
  for (const member of own.entity.children) {
    const target =
      member.name === 'association' || member.name === 'embedded' ? targetOf(member, own, find) : undefined;
    if (!target) continue;
    if (member.name === 'embedded') {
      const from = { box: own.box, row: own.rows.get(member) };
      if (from.row) yield { kind: 'embedding', label: from.row.name, from, to: { box: target.box } };
    } else if (!hasOwningSide(member, own, find)) {
      if (target.box.kind === 'outside') target.box.table ??= member.attributes['target-table'];
      yield relationLink(own, member, target);
    }
  }
}

function* inheritanceLinks(own: Shown, find: Find): Generator<Link> {
  const link = (from: Box, to: Box): Link => ({ kind: 'inheritance', label: '', from: { box: from }, to: { box: to } });
  const { extends: parent } = own.entity.attributes;
  if (parent) yield link(own.box, find(parent, own).box);
  if (own.view === 'tables') return;
  for (const { attributes } of children(child(own.entity, 'inheritance'), 'subclass')) {
    const subclass = attributes.class ? find(attributes.class, own) : own;
    if (subclass !== own && !subclass.entity.attributes.extends) yield link(subclass.box, own.box);
  }
}

/** Whether this is an inverse side whose link is drawn from the other. */
function hasOwningSide({ attributes }: Element, own: Shown, find: Find): boolean {
  const mappedBy = attributes['mapped-by'];
  if (!mappedBy) return false;
  return lineOf(find(attributes['_target-entity'] || (attributes.target ?? ''), own), find)
    .flatMap(({ entity }) => children(entity, 'association'))
    .some((side) => side.attributes.name === mappedBy && !side.attributes['mapped-by']);
}

function relationLink(own: Shown, association: Association, target: Shown): Link {
  const { name = '', kind = 'many-to-one', 'mapped-by': mappedBy } = association.attributes;
  const joinColumns = children(association, 'join-column').filter(({ attributes }) => attributes.value === undefined);
  const [columns, references] = (['name', 'references'] as const).map((setting) =>
    joinColumns.map(({ attributes }) => unquoted(attributes[setting] ?? '')),
  ) as [string[], string[]];
  const fields = columns.flatMap((column) => rowOfColumn(own, column) ?? []);
  const ownRow = own.rows.get(association);
  const isToMany = kind.endsWith('-many');
  const isRequired =
    isSet(association, 'primary') ||
    (joinColumns.length > 0 &&
      joinColumns.every(({ attributes: { nullable } }, index) =>
        nullable === undefined && !ownRow ? fields[index]?.isNullable === false : nullable === 'false',
      ));
  if (ownRow) ownRow.isNullable = !isToMany && !isRequired;
  if (!isToMany && !mappedBy) for (const row of ownRow ? [ownRow] : fields) markAsForeignKey(row);

  const otherSide = children(target.entity, 'association').find(
    (side) => side.attributes['mapped-by'] === name && side.attributes.name === association.attributes['inversed-by'],
  );
  const from: End = {
    box: own.box,
    row: ownRow ?? fields[0],
    cardinality: kind.startsWith('many-') ? 'many' : 'zero-or-one',
    columns,
  };
  const to: End = {
    box: target.box,
    row: otherSide && target.rows.get(otherSide),
    cardinality: isToMany ? 'many' : isRequired ? 'one' : 'zero-or-one',
    columns: references,
  };
  if (to.row) to.row.isNullable = from.cardinality !== 'many';
  const { 'on-delete': onDelete, 'on-update': onUpdate } = joinColumns[0]?.attributes ?? {};
  return { kind: 'relation', label: ownRow?.name ?? (columns.join(', ') || name), from, to, onDelete, onUpdate };
}

function rowOfColumn({ rows }: Shown, column: string): Row | undefined {
  for (const [member, row] of rows) if (member.name === 'field' && (row.column ?? row.name) === column) return row;
  return undefined;
}

function markAsForeignKey(row: Row): void {
  if (!row.keys.includes('FK')) row.keys.push('FK');
}
