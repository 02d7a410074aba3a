// A Doctrine model in the neutral form of docs/reference/model.md: the tables that Doctrine's schema tool would make.
import {
  type Association,
  type Element,
  type Entity,
  fieldFor,
  is,
  localColumnsOf,
  nameOf,
  type Naming,
  partsOf,
  remove,
  type ScriptContext,
  settle,
} from 'ormshift/kit';
import { READ_ONLY_COLUMN } from '../../settings.js';
import { namingStrategy } from '../naming.js';
import { takeIf } from './columns.js';
import { unifyGedmo } from './gedmo.js';
import { Hierarchy } from './hierarchy.js';
import { spellOutIndexes, typeJoinColumn } from './keys.js';
import { spellOutOwningSides } from './relations.js';
import { attachInverseSides } from './sides.js';
import { makeTable } from './tables.js';

/** What the steps share. */
export interface Scope {
  context: ScriptContext;
  naming: Naming;
  hierarchy: Hierarchy;
  classNames: Set<string>;
  /** The table that holds each entity's own columns. */
  tables: Map<Element, Element>;
  tableByName: Map<string, Element>;
  /** The foreign keys from the tables of joined subclasses to their roots'. */
  joined: Set<Element>;
  /** Where the other side goes, by class and property. */
  owners: Map<string, { key: Association; side: string }>;
  /** Fields for join columns, until they are typed. */
  untyped: Map<Element, { key: Association; column: Element }>;
}

export function spellOut(context: ScriptContext, source: Element): Element {
  const hierarchy = new Hierarchy(context, source);
  const scope: Scope = {
    context,
    naming: namingStrategy(context),
    hierarchy,
    classNames: new Set(hierarchy.all.map((mapped) => nameOf(mapped).toLowerCase())),
    tables: new Map(),
    tableByName: new Map(),
    joined: new Set(),
    owners: new Map(),
    untyped: new Map(),
  };

  const parentsFirst = [...hierarchy.entities].sort((a, b) => hierarchy.lineOf(a).length - hierarchy.lineOf(b).length);
  const own = new Map(parentsFirst.map((entity) => [entity, makeTable(scope, entity)]));
  const tables = [...own.values()].filter((table) => table !== undefined);
  for (const table of tables) scope.tableByName.set(nameOf(table), table);
  const joinTables = new Map(tables.map((table) => [table, spellOutOwningSides(scope, table)]));
  for (const field of scope.untyped.keys()) typeJoinColumn(scope, field);
  for (const table of tables) attachInverseSides(scope, table);
  for (const table of [...tables, ...[...joinTables.values()].flat()]) {
    spellOutIndexes(scope, table);
    releaseMirrors(table);
    unifyGedmo(context, table);
    remove(table, ...partsOf(table, 'association').filter((key) => is(key, '_undecided')));
  }

  const modules = partsOf(source, 'module').map((module) => ({
    ...module,
    attributes: { ...module.attributes },
    children: module.children.flatMap((node) => {
      const table = own.get(node);
      if (table) return [table, ...(joinTables.get(table) ?? [])];
      return node.name === 'entity' ? [] : [node];
    }),
  }));
  for (const { attributes } of modules) delete attributes.namespace;
  return settle(context, context.tree.element('model', source.attributes, modules));
}

/** A read-only field on a join column shares that column with the relation, so the column itself is writable. */
function releaseMirrors(table: Entity): void {
  const fields = partsOf(table, 'association')
    .flatMap(localColumnsOf)
    .flatMap((column) => fieldFor(table, column) ?? []);
  for (const field of fields) for (const setting of Object.keys(READ_ONLY_COLUMN)) takeIf(field, setting, 'false');
}
