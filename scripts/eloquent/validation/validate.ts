// Finds what the models expect and the migrations do not create.
import {
  assign,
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
  type Severity,
  textOf,
} from 'ormshift/kit';
import { snake } from '../inflector.js';
import { complete } from '../meaning.js';
import { behaviorOf, tableOf, Tables } from '../queries.js';
import { hintFor, missingColumn } from './faults.js';
import { comesFromPackage } from './packages.js';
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
      else checkNames(context, entity, table);
    }
    checkRelations(context, module, tables);
  }
}

function checkMissingTable(context: ScriptContext, entity: Entity, entities: Entity[]): void {
  // Such a table may come from a package, from code that was not read, or from another application.
  if (is(entity, '_partial') || is(entity, '_gap') || extraOf(entity, 'connection') || extraOf(entity, 'view')) return;
  const table = tableOf(entity);
  if (comesFromPackage(context, table)) return;
  const others = entities.filter((other) => tableOf(other) !== table).map(tableOf);
  reportOn(context, 'warning', 'MISSING_TABLE', {
    entity,
    message: `No migration creates its table ${table}.`,
    hint: hintFor(context, table, others) ?? 'Add a migration, or name the table in $table.',
  });
}

function checkNames(context: ScriptContext, entity: Entity, table: Entity): void {
  const need = (weight: Severity, node: Element, column: string, subject: string): void => {
    const fault = fieldFor(table, column) ? undefined : missingColumn(context, weight, subject, table, column);
    if (!fault) return;
    const { severity, code, ...text } = fault;
    const place = assign(context.tree.element('entity', entity.attributes), {
      _at: node.attributes._at ?? entity.attributes._at,
    });
    reportOn(context, severity, code, { entity: place, ...text });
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
    if (fieldFor(table, name) || virtual.has(name) || isAggregate(name)) continue;
    if (/^\d+$/.test(name))
      need('warning', item, name, `The entry '${item.text}' of the casts has no key, so it casts`);
    else if (!isSelected(context, name)) need('warning', item, name, 'A cast names');
  }
}

/** Whether a query of the application gives the attribute, as `selectRaw('max(id) as newest')` does. */
function isSelected(context: ScriptContext, name: string): boolean {
  if (!/^\w+$/.test(name)) return false;
  const alias = new RegExp(
    String.raw`\bas\s+[\x60"]?${name}\b|select\(\s*\[[^;]*?['"]${name}['"]\s*=>|selectSub\([^]*?,\s*['"]${name}['"]\s*\)`,
    'i',
  );
  return context.applicationFiles(['php']).some((file) => {
    const text = context.readText(file);
    return text.includes(name) && alias.test(text);
  });
}
