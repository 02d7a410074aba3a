// Turns relations into foreign keys, their columns and join tables.
import {
  assign,
  type Association,
  camelCase,
  claim,
  type Element,
  type Entity,
  fieldFor,
  flag,
  is,
  keyColumnsOf,
  nameOf,
  namespaceOf,
  partsOf,
  qualify,
  remove,
  shortName,
  takeExtra,
  upperFirst,
} from 'ormshift/kit';
import { unquoted } from '../naming.js';
import { takeIf } from './columns.js';
import { moveSide, targetOf } from './sides.js';
import type { Scope } from './spell-out.js';
import { tableName, takeTableOptions } from './tables.js';

/** Gives the join tables that the table's relations need. */
export function spellOutOwningSides(scope: Scope, table: Entity): Element[] {
  const joinTables: Element[] = [];
  for (const relation of partsOf(table, 'association')) {
    if (relation.attributes.fetch === 'LAZY') delete relation.attributes.fetch;
    if (!is(relation, 'orphan-removal')) delete relation.attributes['orphan-removal'];
    if (!relation.attributes.cascade) delete relation.attributes.cascade;
    const isOneToOne = relation.attributes.kind === 'one-to-one';
    if (relation.attributes['mapped-by'] !== undefined && !(isOneToOne && partsOf(relation, 'join-column').length > 0))
      continue;
    if (relation.attributes.kind === 'many-to-many') joinTables.push(makeJoinTable(scope, table, relation));
    else if (relation.attributes.kind !== 'one-to-many') makeForeignKey(scope, table, relation);
  }
  return joinTables;
}

function makeForeignKey(scope: Scope, table: Entity, relation: Association): void {
  const { context, naming, joined, owners } = scope;
  const { className, ...target } = targetOf(scope, table, relation);
  const root = joined.has(relation) ? scope.tableByName.get(className) : undefined;
  const inherited = (root ? keyColumnsOf(root) : []).map((name) => ({
    name,
    references: name,
    'on-delete': 'CASCADE',
  }));
  if (partsOf(relation, 'join-column').length === 0) {
    relation.children.push(
      ...(root ? inherited : [{}]).map((attributes) => context.tree.element('join-column', attributes)),
    );
  }
  const columns = partsOf(relation, 'join-column');
  for (const column of columns) column.attributes.name ||= naming.joinColumn(nameOf(relation));

  const isUnique = relation.attributes.kind === 'one-to-one' && !is(relation, '_shared') && !root;
  if (isUnique && columns.length > 1) {
    const parts = columns.map((column) => context.tree.element('index-column', { name: unquoted(nameOf(column)) }));
    table.children.push(context.tree.element('index', { name: `${nameOf(relation)}_uniq`, unique: 'true' }, parts));
  } else if (isUnique) for (const column of columns) column.attributes.unique = 'true';

  addColumns(scope, table, relation, is(relation, 'primary'));
  owners.set(`${relation.attributes._class} ${nameOf(relation)}`, { key: relation, side: 'inverse' });
  assign(relation, {
    ...target,
    primary: undefined,
    'mapped-by': undefined,
    'inversed-by': undefined,
    'php-type': undefined,
  });
}

/** Adds the fields for a foreign key's columns. Their types follow once every table is there. */
function addColumns({ context, untyped }: Scope, table: Entity, key: Association, isPrimary: boolean): void {
  const columns = partsOf(key, 'join-column');
  const onDelete = columns.findLast((column) => column.attributes['on-delete'])?.attributes['on-delete']?.toUpperCase();
  for (const column of columns) {
    const {
      references,
      nullable,
      unique,
      'column-definition': definition,
      _at = key.attributes._at,
    } = column.attributes;
    const name = unquoted(nameOf(column));
    let field = fieldFor(table, name);
    if (!field) {
      const attributes = {
        name: camelCase(name),
        column: name,
        quoted: flag(name !== nameOf(column)),
        'column-definition': definition,
        _at,
      };
      field = context.tree.element('field', { ...attributes, nullable: String(nullable !== 'false') });
      table.children.splice(table.children.indexOf(key), 0, field);
      untyped.set(field, { key, column });
    }
    if (isPrimary) assign(field, { primary: 'true', nullable: 'false' });
    if (unique === 'true') field.attributes.unique = 'true';
    takeExtra(column, 'field-name');
    takeIf(column, 'deferrable', 'false');
    nameForeignKey(key, column, 'foreign-key-name');
    assign(column, { name, references: unquoted(references || 'id'), 'on-delete': onDelete });
    assign(column, { nullable: undefined, unique: undefined, 'column-definition': undefined });
  }
}

function nameForeignKey(key: Association, holder: Element, setting: string): void {
  const name = takeExtra(holder, setting)?.text;
  if (name) key.attributes.constraint = unquoted(name);
}

function makeJoinTable(scope: Scope, owner: Entity, relation: Association): Entity {
  const { context, naming, owners, classNames } = scope;
  const { element } = context.tree;
  const source = relation.attributes._class ?? nameOf(owner);
  const { className, ...target } = targetOf(scope, owner, relation);
  const stated = partsOf(relation, 'join-table')[0];
  const names = tableName(stated?.attributes.name ?? naming.joinTable(source, className), stated?.attributes.schema);
  const name = claim(classNames, qualify(namespaceOf(nameOf(owner)), upperFirst(camelCase(names.table ?? ''))));
  const _at = stated?.attributes._at ?? relation.attributes._at;
  const table = element('entity', { name, kind: 'join-table', ...names, _at }, partsOf(stated, 'orm-attributes'));
  takeTableOptions(table);

  const isUnstatedLoop = source === className && !stated?.children.some((node) => node.name.endsWith('join-column'));
  const taken = new Set<string>();
  const keyTo = (
    tag: string,
    end: string,
    role: string,
    attributes: Record<string, string | undefined>,
  ): Association => {
    const columns = partsOf(stated, tag).map((column) => ({ ...column, name: 'join-column' }));
    if (columns.length === 0) {
      columns.push(
        element('join-column', {
          name: naming.joinKeyColumn(end, isUnstatedLoop ? role : 'id'),
          'on-delete': 'CASCADE',
        }),
      );
    }
    for (const column of columns)
      column.attributes.name ||= naming.joinKeyColumn(end, column.attributes.references || 'id');
    const keyName = claim(taken, camelCase(shortName(end)) + (source === className ? upperFirst(role) : ''));
    const key = element('association', { name: keyName, kind: 'many-to-one', ...attributes, _at }, columns);
    table.children.push(key);
    addColumns(scope, table, key, true);
    return key;
  };
  const toOwner = keyTo('join-column', source, 'source', { target: nameOf(owner) });
  const toTarget = keyTo('inverse-join-column', className, 'target', target);
  // The join table's names win over those of its columns.
  nameForeignKey(toOwner, table, 'foreign-key-name');
  nameForeignKey(toTarget, table, 'inverse-foreign-key-name');
  owners.set(`${source} ${nameOf(relation)}`, { key: toTarget, side: 'collection' });
  remove(relation, stated);
  moveSide(owner, relation, toOwner, 'collection');
  return table;
}
