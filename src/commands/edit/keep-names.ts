// An ORM derives the names of tables and columns from those of classes and properties. Before one of
// these changes, what was derived from it is written down, so that the database stays as it is.
import type { Naming } from '../../kit/script-api.js';
import { type Association, child, children, type Element, element, type Entity } from '../../tree/element.js';
import type { Draft } from './draft.js';
import { nameOf, shortName } from './names.js';
import { insert } from './nodes.js';

const hasJoinColumns = (draft: Draft, entity: Entity): boolean =>
  (draft.ormOf(entity).settings.get('Edit/Relations') ?? 'join-columns') === 'join-columns';

/** Gives the column or prefix that stays, if the member has one. */
export function keepMemberNames(draft: Draft, entity: Entity, member: Element, naming: Naming): string | undefined {
  const { attributes } = member;
  const name = nameOf(member);
  if (member.name === 'field') {
    attributes.column ??= naming.column(name);
    for (const override of draft.familyOf(entity).flatMap((one) => children(one, 'field-override')))
      if (nameOf(override) === name) override.attributes.column ??= attributes.column;
    return attributes.column;
  }
  if (member.name === 'embedded' && hasJoinColumns(draft, entity))
    return attributes['use-prefix'] === 'false' ? undefined : (attributes.prefix ||= `${naming.column(name)}_`);
  if (!attributes.kind?.endsWith('to-one') || attributes['mapped-by'] || !hasJoinColumns(draft, entity))
    return undefined;
  if (!child(member, 'join-column')) insert(member, element('join-column', { name: '', references: 'id' }));
  return children(member, 'join-column')
    .map((column) => (column.attributes.name ||= naming.joinColumn(name)))
    .join(', ');
}

export function keepTable(draft: Draft, entity: Entity, naming: Naming): string | undefined {
  const ancestors = draft.lineageOf(entity).slice(1);
  const sharesTable = ancestors.some((one) => /^SINGLE_/.test(child(one, 'inheritance')?.attributes.type ?? ''));
  if (entity.attributes.kind || sharesTable) return undefined;
  return (entity.attributes.table ??= naming.table(nameOf(entity)));
}

/** The join tables at either end, and the discriminator values. */
export function keepDerivedFromClass(draft: Draft, entity: Entity, naming: Naming): void {
  if (!hasJoinColumns(draft, entity)) return;
  const own = children(entity, 'association').map((node) => ({ node, parent: entity }));
  for (const { node, parent } of [...own, ...draft.associationsTo([entity])]) {
    const { kind, target = '', 'mapped-by': mappedBy } = node.attributes;
    if (kind === 'many-to-many' && !mappedBy) keepJoinTable(node, nameOf(parent), target, naming);
  }
  const root = draft.lineageOf(entity).findLast((one) => child(one, 'inheritance'));
  const hierarchy = child(root, 'inheritance');
  if (!root || !hierarchy || child(hierarchy, 'subclass') || hierarchy.attributes.type === 'NONE') return;
  for (const one of draft.familyOf(root))
    insert(hierarchy, element('subclass', { value: shortName(nameOf(one)).toLowerCase(), class: nameOf(one) }));
}

function keepJoinTable(association: Association, source: string, target: string, naming: Naming): void {
  const table = child(association, 'join-table') ?? insert(association, element('join-table'));
  table.attributes.name ||= naming.joinTable(source, target);
  const isReflexive = source === target && !child(table, 'join-column') && !child(table, 'inverse-join-column');
  for (const [kind, className, suffix] of [
    ['join-column', source, 'source'],
    ['inverse-join-column', target, 'target'],
  ] as const) {
    if (!child(table, kind)) {
      // Join columns that the ORM derives cascade on delete. Explicit ones do so only if they say it.
      const name = naming.joinKeyColumn(className, isReflexive ? suffix : 'id');
      table.children.push(element(kind, { name, references: 'id', 'on-delete': 'CASCADE' }));
    }
    for (const { attributes } of children(table, kind))
      attributes.name ||= naming.joinKeyColumn(className, attributes.references || 'id');
  }
}
