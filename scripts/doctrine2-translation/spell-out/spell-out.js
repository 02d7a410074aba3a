// A Doctrine model in the neutral form of docs/model.md: the tables that Doctrine's schema tool would make.
import { fieldFor, is, localColumnsOf, nameOf, partsOf, remove } from '../../translation/model.js';
import { settle } from '../../translation/settle.js';
import { namingStrategy } from '../naming.js';
import { takeIf } from './columns.js';
import { unifyGedmo } from './gedmo.js';
import { Hierarchy } from './hierarchy.js';
import { spellOutIndexes, typeJoinColumn } from './keys.js';
import { spellOutOwningSides } from './relations.js';
import { attachInverseSides } from './sides.js';
import { makeTable } from './tables.js';

/**
 * @import { Element, ScriptContext } from '../../../src/index.js'
 * @import { NamingStrategy } from '../naming.js'
 */

/**
 * What the steps share.
 * @typedef {object} Scope
 * @property {ScriptContext} context
 * @property {NamingStrategy} naming
 * @property {Hierarchy} hierarchy
 * @property {Set<string>} classNames
 * @property {Map<Element, Element>} tables The table that holds each entity's own columns.
 * @property {Map<string, Element>} tableByName
 * @property {Set<Element>} joined The foreign keys from the tables of joined subclasses to their roots'.
 * @property {Map<string, { key: Element, side: string }>} owners Where the other side goes, by class and property.
 * @property {Map<Element, { key: Element, column: Element }>} untyped Fields for join columns, until they are typed.
 */

/**
 * @param {ScriptContext} context
 * @param {Element} source
 */
export function spellOut(context, source) {
  const hierarchy = new Hierarchy(context, source);
  /** @type {Scope} */
  const scope = {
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

/**
 * A field that only reads the column of a relation is one column with it, which is written like any other.
 * @param {Element} table
 */
function releaseMirrors(table) {
  const fields = partsOf(table, 'association')
    .flatMap(localColumnsOf)
    .flatMap((column) => fieldFor(table, column) ?? []);
  for (const field of fields) for (const setting of ['insertable', 'updatable']) takeIf(field, setting, 'false');
}
