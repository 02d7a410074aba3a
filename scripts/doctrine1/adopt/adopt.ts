// Turns the neutral form into the Doctrine 1 model that importing the written schema would give.
import {
  addExtras,
  type Association,
  byName,
  columnOf,
  dropNamespaces,
  type Element,
  ensureKey,
  entitiesOf,
  type Entity,
  fitBehaviors,
  is,
  keep,
  keyFieldsOf,
  type Model,
  nameOf,
  needsQuotes,
  originOf,
  partsOf,
  qualifiedTable,
  reportLoss,
  type ScriptContext,
} from 'ormshift/kit';
import { tableize } from '../naming.js';
import { adoptBehaviors } from './behaviors.js';
import { adoptColumn } from './columns.js';
import { FITTERS } from './fit-behaviors.js';
import { adoptIndexes } from './indexes.js';
import { adoptRelations } from './relations.js';

export async function adopt(context: ScriptContext, neutral: Model): Promise<Element> {
  fitBehaviors(context, neutral, FITTERS);
  const model = await keep(context, 'ormshift:/doctrine1/keep.xsl', neutral);
  dropNamespaces(context, model);
  for (const table of entitiesOf(model)) ensureKey(context, table, 'Doctrine');
  adviseQuoting(context, entitiesOf(model));
  adoptBehaviors(context, model);
  const tables = entitiesOf(model);
  adoptIndexes(context, tables);
  const relations = adoptRelations(context, byName(tables));
  for (const module of model.children) {
    module.children = module.children.flatMap((table) => [
      adoptTable(context, table, relations.get(table) ?? []),
      ...adoptSubclasses(context, table),
    ]);
  }
  model.children = model.children.filter((module) => module.children.length > 0);
  return model;
}

function adviseQuoting(context: ScriptContext, tables: Entity[]): void {
  const names = tables.flatMap((table) => [table.attributes.table ?? '', ...partsOf(table, 'field').map(columnOf)]);
  const reserved = names.find((name) => needsQuotes(name, false));
  if (reserved === undefined) return;
  const message = `The name ${reserved} only works in quotes. Turn on Doctrine's attribute quote_identifier.`;
  context.report({ severity: 'notice', code: 'NEXT_STEP', message });
}

function adoptTable(context: ScriptContext, table: Entity, relations: Association[]): Entity {
  const { name = '', comment, engine, charset, collation } = table.attributes;
  if (
    table.attributes.quoted &&
    /[A-Z]/.test(qualifiedTable(table)) &&
    partsOf(table, 'field')[0]?.attributes['_source-dialect']
  ) {
    const message =
      'Doctrine 1 finds a table with capitals on PostgreSQL only if its attribute quote_identifier is on.';
    reportLoss(context, { entity: table, setting: 'table', message });
  }
  const key = keyFieldsOf(table);
  const fields = [...key, ...partsOf(table, 'field').filter((field) => !is(field, 'primary'))];
  const tableName = qualifiedTable(table) === tableize(name) ? undefined : qualifiedTable(table);
  const entity = context.tree.element('entity', { name, table: tableName, comment, ...originOf(table) }, [
    ...partsOf(table, 'behavior'),
    ...fields.map((field) => adoptColumn(context, table, field)),
    ...relations,
    ...partsOf(table, 'index'),
  ]);
  addExtras(context, entity, { options: { type: engine, charset, collate: collation } });
  return entity;
}

function adoptSubclasses(context: ScriptContext, table: Entity): Entity[] {
  const [inheritance] = partsOf(table, 'inheritance');
  const column = partsOf(inheritance, 'discriminator')[0]?.attributes.column;
  const subclasses = partsOf(inheritance, 'subclass');
  const names = new Set(subclasses.map(({ attributes }) => attributes.class));
  return subclasses.flatMap(({ attributes: { class: name, value, extends: parent, _at } }) => {
    if (name === nameOf(table)) {
      const message = `Doctrine 1 gives only subclasses a value, so new rows of this class lack "${value}".`;
      reportLoss(context, { entity: table, node: inheritance, setting: `subclass ${name}`, message });
      return [];
    }
    const entity = context.tree.element('entity', { name, extends: names.has(parent) ? parent : nameOf(table), _at });
    addExtras(context, entity, { inheritance: { type: 'column_aggregation', keyField: column, keyValue: value } });
    return entity;
  });
}
