import {
  assign,
  claim,
  columnOf,
  type Element,
  entryOf,
  extrasOf,
  fieldFor,
  groupBy,
  keyFieldsOf,
  nameOf,
  partsOf,
  remove,
  reportOn,
  type ScriptContext,
} from 'ormshift/kit';
import { type Catalog, databaseOf, type Table } from '../catalog.js';
import { externalsOf, fileOf } from '../schema-files.js';

/**
 * Makes one entity of a table that several files extend, and gives each table a class of its own.
 * @param own The model's tables.
 * @param all Those, and the ones outside that foreign keys point to.
 */
export function joinFiles(context: ScriptContext, own: Catalog, all: Catalog): Table[] {
  joinIncluded(context, own.tables);
  const targets = own.tables.flatMap((table) =>
    partsOf(table.entity, 'association').map((key) => ({ key, target: all.targetOf(table, key) })),
  );

  const taken = new Set<string>();
  const joined = new Map<Table | undefined, Table>();
  for (const parts of groupBy(own.tables, ({ database, schema, name }) => `${database}\0${schema}\0${name}`).values()) {
    const main = parts.find(({ entity }) => keyFieldsOf(entity).length > 0) ?? parts[0];
    if (!main) continue;
    for (const part of parts) {
      joined.set(part, main);
      if (part === main) continue;
      extend(main.entity, part.entity);
      remove(part.module, part.entity);
    }
    const { entity } = main;
    const name = claim(taken, nameOf(entity));
    if (name !== nameOf(entity)) {
      reportOn(context, 'warning', 'NAME_CLASH', {
        entity,
        message: `Another table has this class, so this one is ${name}.`,
      });
    }
    entity.attributes.name = name;
  }
  for (const { key, target } of targets) {
    assign(key, { target: joined.get(target)?.entity.attributes.name ?? key.attributes.target });
  }
  return [...new Set(joined.values())];
}

/** The tables of a schema that is included, and not only referred to, belong to the including database. */
function joinIncluded(context: ScriptContext, tables: Table[]): void {
  const byPath = groupBy(tables, ({ module }) => fileOf(module));
  for (const module of new Set(tables.map((table) => table.module))) {
    for (const { path, referenceOnly } of externalsOf(context, module)) {
      if (referenceOnly || path === undefined) continue;
      for (const table of byPath.get(path) ?? []) table.database = databaseOf(module);
    }
  }
}

/** What the extension says wins, as in the tools that merge schema files for Propel. */
function extend(node: Element, extension: Element): void {
  const { name, _at, ...settings } = extension.attributes;
  assign(node, { ...settings, name: settings.column ? name : node.attributes.name, _at: node.attributes._at ?? _at });
  for (const part of extension.children) {
    const same = counterpart(node, part);
    if (same && (part.name === 'field' || part.name === 'orm-attributes')) extend(same, part);
    else if (same) node.children[node.children.indexOf(same)] = part;
    else node.children.push(part);
  }
}

function counterpart(node: Element, part: Element): Element | undefined {
  if (part.name === 'field') return fieldFor(node, columnOf(part));
  if (part.name === 'orm-attributes') return extrasOf(node);
  if (part.name === 'attribute') return entryOf(node, nameOf(part));
  if (part.name === 'behavior' && extrasOf(part)) return undefined;
  const identity = part.attributes.name ?? part.attributes.value;
  return partsOf(node, part.name).find(
    ({ attributes }) => identity && (attributes.name ?? attributes.value) === identity,
  );
}
