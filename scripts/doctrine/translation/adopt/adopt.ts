// The neutral form as a Doctrine model, from which Doctrine's schema tool makes the same tables.
import {
  addExtras,
  byName,
  type Element,
  ensureKey,
  entitiesOf,
  type Entity,
  fitBehaviors,
  keep,
  type Model,
  nameOf,
  originOf,
  partsOf,
  type ScriptContext,
  separateIndexNames,
} from 'ormshift/kit';
import { adoptColumn, quotedTable, warnOfFloats } from './columns.js';
import { dialectOf, preferDefinitions } from './definitions.js';
import { dropRivalKeys, tablesReferenced } from './foreign-keys.js';
import { addGedmo, FITTERS } from './gedmo.js';
import { adoptIndexes, reportAddedIndexes } from './indexes.js';
import { adoptInheritance } from './inheritance.js';
import { collapseJoinTable } from './join-tables.js';
import { reportLimits, reportUnusableNames } from './limits.js';
import { adoptRelations } from './relations.js';
import { spareRecords } from './spare-records.js';

/** What the steps share. The neutral form is not changed once relations are being made, so any step may look at it. */
export interface Scope {
  context: ScriptContext;
  /** By class. */
  tables: Map<string, Element>;
  /** The columns of each class that foreign keys point to. */
  referenced: Map<string, Set<string>>;
  /** The sides that other tables give each class. */
  collections: Map<string, Element[]>;
  /** Whether the mapping goes into PHP classes, which show parents and the order of members. */
  inClasses: boolean;
}

export async function adopt(context: ScriptContext, neutral: Model): Promise<Element> {
  fitBehaviors(context, neutral, FITTERS);
  entitiesOf(neutral).forEach((table) => warnOfFloats(context, table));
  const model = await keep(context, 'ormshift:/translation/doctrine2-keep.xsl', neutral);
  const tables = entitiesOf(model);
  preferDefinitions(tables);
  for (const table of tables) {
    reportUnusableNames(context, table);
    ensureKey(context, table, 'Doctrine');
    dropRivalKeys(context, table);
    reportAddedIndexes(context, table);
  }
  // Names that were read from a database are known to work there.
  separateIndexNames(
    context,
    tables.filter((table) => !dialectOf(partsOf(table, 'field')[0])),
  );
  const scope: Scope = {
    context,
    tables: byName(tables),
    referenced: tablesReferenced(tables),
    collections: new Map(tables.map((table) => [nameOf(table), []])),
    inClasses: context.format.type === 'classes',
  };
  const entities = new Map(
    tables.filter((table) => !collapseJoinTable(scope, table)).map((table) => [table, adoptTable(scope, table)]),
  );
  for (const [table, [entity]] of entities) {
    const afterMembers =
      entity?.children.findLastIndex((node) => node.name === 'field' || node.name === 'association') ?? 0;
    entity?.children.splice(afterMembers + 1, 0, ...(scope.collections.get(nameOf(table)) ?? []));
  }
  for (const module of model.children) module.children = module.children.flatMap((table) => entities.get(table) ?? []);
  model.children = model.children.filter((module) => module.children.length > 0);
  spareRecords(context, model);
  return model;
}

/** The table's entity, then its subclasses. */
function adoptTable(scope: Scope, table: Entity): Entity[] {
  const { context } = scope;
  const { name, schema, comment, engine, charset, collation, ...rest } = table.attributes;
  const { relations, roleOf } = adoptRelations(scope, table);
  const members = partsOf(table, 'field').flatMap((field) => {
    const role = roleOf(field);
    const starting = relations
      .filter((relation) => relation.firstField === field)
      .map(({ association }) => association);
    return role === 'join-column' ? starting : [adoptColumn(context, table, field, role === 'read-only'), ...starting];
  });
  const attributes = {
    name,
    table: quotedTable(table),
    schema,
    'read-only': rest['read-only'],
    comment,
  };
  const entity = context.tree.element('entity', { ...attributes, ...originOf(table) }, members);
  adoptIndexes(context, table, entity);
  reportLimits(context, entity);
  addGedmo(context, table, entity);
  const subclasses = adoptInheritance(scope, table, entity);
  addExtras(context, entity, { options: { engine, charset, collation, row_format: rest['row-format'] } });
  return [entity, ...subclasses];
}
