// Finds what the models expect and the migrations do not create.
import {
  checkColumnNames,
  type Element,
  entitiesOf,
  type Entity,
  entryOf,
  extraOf,
  extrasOf,
  fieldFor,
  indexColumnsOf,
  is,
  type Model,
  nameOf,
  partsOf,
  reportOn,
  type ScriptContext,
  textOf,
} from 'ormshift/kit';
import { snake } from '../inflector.js';
import { complete } from '../meaning.js';
import { behaviorOf, tableOf, Tables } from '../queries.js';
import { hintFor } from './hints.js';
import { checkRelations } from './relations.js';

export function validate(context: ScriptContext, model: Model): void {
  checkColumnNames(context, model);
  for (const module of model.children) {
    const entities = partsOf(module, 'entity');
    for (const entity of entities) complete(context, entity);
    const tables = new Tables(entitiesOf(model));
    for (const entity of entities) {
      const table = tables.of(entity);
      if (!table) checkMissingTable(context, entity, entities);
      else if (!is(table, '_gap')) checkNames(context, entity, table);
    }
    checkRelations(context, module, tables);
  }
}

function checkMissingTable(context: ScriptContext, entity: Entity, entities: Entity[]): void {
  // Such a table may come from a package, from code that was not read, or from another application.
  if (is(entity, '_partial') || is(entity, '_gap') || extraOf(entity, 'connection') || extraOf(entity, 'view')) return;
  const table = tableOf(entity);
  const others = entities.filter((other) => tableOf(other) !== table).map(tableOf);
  reportOn(context, 'warning', 'MISSING_TABLE', {
    entity,
    message: `No migration creates its table ${table}.`,
    hint: hintFor(context, table, others) ?? 'Add a migration, or name the table in $table.',
  });
}

function checkNames(context: ScriptContext, entity: Entity, table: Entity): void {
  const columns = partsOf(table, 'field').map(nameOf);
  const need = (severity: 'error' | 'warning', node: Element, column: string, subject: string): void => {
    if (fieldFor(table, column)) return;
    reportOn(context, severity, 'UNKNOWN_COLUMN', {
      entity: {
        ...entity,
        attributes: { ...entity.attributes, _at: node.attributes._at ?? entity.attributes._at ?? '' },
      },
      message: `${subject} ${column}, and the table ${tableOf(table)} has no such column.`,
      hint: hintFor(context, column, columns),
    });
  };
  for (const index of partsOf(entity, 'index'))
    for (const column of indexColumnsOf(index)) need('error', index, column, `The index ${nameOf(index)} names`);
  const softDeletes = behaviorOf(entity, 'soft-deletes');
  if (softDeletes) need('error', softDeletes, textOf(softDeletes, 'deleted') ?? 'deleted_at', 'SoftDeletes needs');

  const virtual = new Set(entity.attributes._virtual?.split(' '));
  if (virtual.has('*')) return;
  // withCount() and its kin add attributes such as comments_count.
  const aggregates = partsOf(entity, 'association').map((relation) => `${snake(nameOf(relation))}_`);
  const isAggregate = (name: string): boolean =>
    aggregates.some(
      (start) => name.startsWith(start) && /^(count$|exists$|(sum|avg|min|max)_)/.test(name.slice(start.length)),
    );
  for (const item of entryOf(extrasOf(entity), 'fillable')?.children ?? []) {
    // `options->enabled` is a key in a JSON column.
    const [name = ''] = (item.text ?? '').split('->');
    if (!virtual.has(name)) need('warning', item, name, '$fillable names');
  }
  for (const item of entryOf(extrasOf(entity), 'casts')?.children ?? []) {
    const name = nameOf(item);
    if (!virtual.has(name) && !isAggregate(name)) need('warning', item, name, 'A cast names');
  }
}
