// A table that holds nothing but two foreign keys becomes a many-to-many relation.
import {
  assign,
  type Association,
  camelCase,
  type Element,
  type Entity,
  fieldFor,
  is,
  keyColumnsOf,
  localColumnsOf,
  nameOf,
  partsOf,
  plural,
  reportLoss,
  reportOn,
  sameList,
  shortName,
} from 'ormshift/kit';
import type { Scope } from './adopt.js';
import { quotedTable } from './columns.js';
import { dialectOf } from './definitions.js';
import { followsReference, leadsToKey, reportConstraint } from './foreign-keys.js';
import { coversForeignKey, isImplicit } from './indexes.js';
import { joinColumns } from './relations.js';

/** Adds the relation to the two classes that the table joins, if it is such a table, and says whether it is. */
export function collapseJoinTable(scope: Scope, table: Entity): boolean {
  if (table.attributes.kind !== 'join-table') return false;
  const [first] = keyColumnsOf(table);
  const [toOwner, toTarget, ...others] = partsOf(table, 'association').sort((a, b) => rank(a, first) - rank(b, first));
  if (!toOwner || !toTarget || others.length > 0 || !isPure(scope, table, toOwner, toTarget)) {
    const message =
      "Doctrine's many-to-many needs a table of two foreign keys and nothing else, so this one stays an entity.";
    // A database has only the table, and that is kept.
    const severity = dialectOf(partsOf(table, 'field')[0]) ? 'notice' : 'loss';
    reportOn(scope.context, severity, 'LOST_SETTING', {
      entity: table,
      setting: 'many-to-many',
      message,
      hint: 'Reach the other side through it.',
    });
    return false;
  }
  reportRest(scope, table);

  const { element } = scope.context.tree;
  const [owner = '', target = ''] = [toOwner, toTarget].map((key) => key.attributes.target);
  const name = partsOf(toOwner, 'collection')[0]?.attributes.name ?? plural(camelCase(shortName(target)));
  const inverse = scope.tables.has(target) ? partsOf(toTarget, 'collection')[0]?.attributes.name : undefined;
  const joinTable = element('join-table', { name: quotedTable(table), schema: table.attributes.schema }, [
    ...joinColumns(scope, table, toOwner, 'join-column', true),
    ...joinColumns(scope, table, toTarget, 'inverse-join-column', true),
  ]);
  const shared = { kind: 'many-to-many', _at: table.attributes._at };
  scope.collections
    .get(owner)
    ?.push(element('association', { name, ...shared, target, 'inversed-by': inverse }, [joinTable]));
  if (inverse)
    scope.collections
      .get(target)
      ?.push(element('association', { name: inverse, ...shared, target: owner, 'mapped-by': name }));
  return true;
}

const rank = (key: Association, first: string | undefined): number => (localColumnsOf(key)[0] === first ? 0 : 1);

function isPure(scope: Scope, table: Entity, toOwner: Association, toTarget: Association): boolean {
  const keys = [toOwner, toTarget];
  const isCopy = (key: Association, column: string): boolean => {
    const field = fieldFor(table, column);
    return !!field && followsReference(scope, assign(scope.context.tree.clone(field), { comment: undefined }), key);
  };
  return (
    sameList(keys.flatMap(localColumnsOf), keyColumnsOf(table)) &&
    partsOf(table, 'field').every((field) => is(field, 'primary') && !field.attributes.generator) &&
    keys.every((key) => leadsToKey(scope, key) && localColumnsOf(key).every((column) => isCopy(key, column))) &&
    partsOf(table, 'index').every((index) => coversForeignKey(table, index)) &&
    table.children.every((node) => node.name !== 'behavior' && node.name !== 'inheritance') &&
    scope.tables.has(toOwner.attributes.target ?? '') &&
    !scope.referenced.has(nameOf(table))
  );
}

/** Reports the settings that are lost because a join table has no mapping of its own to hold them. */
function reportRest(scope: Scope, table: Entity): void {
  const lose = (node: Element, setting: string): void =>
    reportLoss(scope.context, {
      entity: table,
      node,
      setting,
      message: `Doctrine cannot set this on the join table ${table.attributes.table}.`,
    });
  for (const setting of ['comment', 'read-only', 'engine', 'charset', 'collation', 'row-format'] as const) {
    if (table.attributes[setting]) lose(table, setting);
  }
  for (const field of partsOf(table, 'field')) if (field.attributes.comment) lose(field, 'comment');
  for (const index of partsOf(table, 'index')) if (!isImplicit(table, index)) lose(index, 'name');
  for (const key of partsOf(table, 'association')) reportConstraint(scope, table, key);
}
