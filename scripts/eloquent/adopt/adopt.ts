// Turns the neutral form into the Eloquent model that importing the written migrations and classes would give.
import {
  addExtras,
  assign,
  claim,
  entitiesOf,
  type Entity,
  type Index,
  indexColumnsOf,
  is,
  keep,
  keyColumnsOf,
  type Model,
  nameOf,
  originOf,
  partsOf,
  reportLoss,
  reportOn,
  type ScriptContext,
  separateIndexNames,
  takeExtra,
} from 'ormshift/kit';
import { indexNameOf } from '../conventions.js';
import { adoptColumn, noteSource } from './columns.js';
import { withLossesByKind } from './losses.js';
import { adoptRelations, fittedName, isPivotTable } from './relations.js';

const BEHAVIORS: Record<string, string> = { '@TIMESTAMPABLE': 'timestamps', '@SOFT_DELETE': 'soft-deletes' };
const INDEX_TYPES: Record<string, string | undefined> = { FULLTEXT: 'fullText', SPATIAL: 'spatialIndex' };

export const adopt = (outer: ScriptContext, neutral: Model): Promise<Model> =>
  withLossesByKind(outer, async (context) => {
    for (const table of entitiesOf(neutral)) {
      for (const field of partsOf(table, 'field')) noteSource(context, field);
      for (const index of partsOf(table, 'index')) if (is(index, '_unnamed')) delete index.attributes.name;
    }
    const model = await keep(context, 'ormshift:/eloquent/keep.xsl', neutral);
    const tables = entitiesOf(model);
    separateTables(context, tables);
    for (const table of tables) nameIndexes(table);
    separateIndexNames(context, tables);
    const relations = adoptRelations(context, tables);
    const entities = tables.map((table) => adoptTable(context, table, relations.get(table) ?? []));
    const [module] = model.children;
    model.children = module ? [{ ...assign(module, { name: 'main' }), children: entities }] : [];
    return model;
  });

/** The modules may have been for several databases, and now are for one. */
function separateTables(context: ScriptContext, tables: Entity[]): void {
  const taken = new Set<string>();
  for (const entity of tables) {
    const { table = '' } = entity.attributes;
    entity.attributes.table = claim(taken, table);
    if (entity.attributes.table === table) continue;
    const message = `Another class has the table ${table}, so this one gets ${entity.attributes.table}.`;
    reportOn(context, 'warning', 'NAME_CLASH', { entity, message });
  }
}

function nameIndexes(table: Entity): void {
  const taken = new Set<string>();
  for (const index of partsOf(table, 'index')) {
    const kind = is(index, 'unique') ? 'unique' : (INDEX_TYPES[index.attributes.type ?? ''] ?? 'index');
    index.attributes.name ??= claim(
      taken,
      fittedName(indexNameOf(table.attributes.table ?? '', indexColumnsOf(index), kind)),
    );
  }
}

function adoptTable(context: ScriptContext, table: Entity, relations: Entity['children']): Entity {
  const { name, table: tableName, comment, engine, charset, collation } = table.attributes;
  const hasModel = !isPivotTable(table);
  const behaviors = partsOf(table, 'behavior').map((behavior) =>
    context.tree.element('behavior', { name: BEHAVIORS[nameOf(behavior)], ...originOf(behavior) }, behavior.children),
  );
  // Eloquent makes dates of these by itself.
  const managed = new Set(behaviors.flatMap(({ children }) => children.map(({ text }) => text)));
  const entity = context.tree.element('entity', { name, table: tableName, comment, ...originOf(table) }, [
    ...partsOf(table, 'field').map((field) =>
      adoptColumn(context, table, field, hasModel && !managed.has(field.attributes.column)),
    ),
    ...relations,
    ...partsOf(table, 'index').map((index) => adoptIndex(context, index)),
    ...behaviors,
  ]);
  addExtras(context, entity, { model: hasModel ? undefined : false, engine, charset, collation });
  if (hasModel && keyColumnsOf(table).length > 1) {
    const message =
      'Eloquent has no composite primary keys. The table keeps its key, but the model cannot find, update or delete a row by it.';
    reportLoss(context, {
      entity: table,
      setting: 'composite key',
      message,
      hint: 'Change such rows with a query, or give the table an id.',
    });
  }
  return entity;
}

function adoptIndex(context: ScriptContext, index: Index): Index {
  const where = takeExtra(index, 'options', 'where')?.text;
  addExtras(context, index, { type: INDEX_TYPES[index.attributes.type ?? ''], where });
  return assign(index, { type: undefined });
}
