// A CakePHP model in the neutral form of docs/reference/model.md, with its columns as CakePHP creates them on MySQL.
import { basename } from 'node:path';
import {
  assign,
  camelCase,
  claim,
  columnOf,
  type Element,
  entitiesOf,
  type Entity,
  extraOf,
  type Field,
  flag,
  groupBy,
  indexColumnsOf,
  is,
  LENGTHS,
  type Model,
  nameOf,
  partsOf,
  qualify,
  remove,
  renameClasses,
  reportOn,
  type ScriptContext,
  settle,
  takeExtra,
} from 'ormshift/kit';
import { applyConventions } from './conventions.js';
import { camelize } from './inflector.js';
import { spellOutRelations } from './spell-out-relations.js';
import { addTimestamps } from './timestamps.js';

export function spellOut(context: ScriptContext, model: Model): Model {
  applyConventions(context, model);
  dropRepeatedTables(context, model);
  separateClasses(context, entitiesOf(model));
  for (const module of model.children) if (extraOf(module, 'connection') === 'default') takeExtra(module, 'connection');
  for (const table of entitiesOf(model)) spellOutTable(table);
  for (const table of entitiesOf(model)) addTimestamps(context, table);
  spellOutRelations(context, entitiesOf(model));
  // CakePHP's models have the global class names, so the new classes need a namespace to be told from them.
  const namespace = context.orm.settings.get('Import/Namespace');
  renameClasses(
    context,
    model,
    new Map(entitiesOf(model).map((table) => [nameOf(table), qualify(namespace, nameOf(table))])),
  );
  return settle(context, model);
}

/** An application's schema.php often repeats the tables of the files that CakePHP ships. */
function dropRepeatedTables(context: ScriptContext, model: Model): void {
  const rank = ({ attributes }: Element): number =>
    Number(basename(attributes._source ?? attributes.path ?? '') !== 'schema.php');
  const placed = model.children
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((module) => partsOf(module, 'entity').map((entity) => ({ module, entity })));
  const byTable = groupBy(
    placed,
    ({ module, entity }) => `${extraOf(module, 'connection') ?? 'default'} ${entity.attributes.table}`,
  );
  for (const [first, ...others] of byTable.values()) {
    for (const { module, entity } of others) {
      const known = new Set(partsOf(first?.entity, 'field').map(columnOf));
      const extra = partsOf(entity, 'field')
        .map(columnOf)
        .filter((column) => !known.has(column));
      const message = `The table ${entity.attributes.table} is taken from the module ${first?.module.attributes.name}${extra.length > 0 ? `, which lacks ${extra.join(', ')}` : ''}.`;
      reportOn(context, extra.length > 0 ? 'loss' : 'warning', 'DUPLICATE_TABLE', { entity, message });
      remove(module, entity);
    }
  }
}

/** Tables such as `user` and `users` give the same class name. The table that such a model would use keeps it. */
function separateClasses(context: ScriptContext, entities: Entity[]): void {
  const taken = new Set(entities.map((entity) => nameOf(entity).toLowerCase()));
  for (const namesakes of groupBy(entities, (entity) => nameOf(entity).toLowerCase()).values()) {
    const byLength = namesakes.toSorted(
      (a, b) => (b.attributes.table?.length ?? 0) - (a.attributes.table?.length ?? 0),
    );
    for (const entity of byLength.slice(1)) {
      const name = claim(taken, camelize(entity.attributes.table ?? ''));
      reportOn(context, 'warning', 'NAME_CLASH', {
        entity,
        message: `Another table has that class, so ${entity.attributes.table} gets ${name}.`,
      });
      entity.attributes.name = name;
    }
  }
}

function spellOutTable(table: Entity): void {
  const [engine, charset, collation] = ['engine', 'charset', 'collate'].map((name) => takeExtra(table, name)?.text);
  assign(table, { engine, charset, collation });
  if (charset === undefined && collation === undefined) assign(table, sharedCollation(table));
  for (const field of partsOf(table, 'field')) spellOutColumn(table, field);
  for (const index of partsOf(table, 'index')) {
    const isFullText = takeExtra(index, 'type')?.text?.toLowerCase() === 'fulltext';
    assign(index, {
      name: nameOf(index) || indexColumnsOf(index).join('_'),
      type: isFullText ? 'FULLTEXT' : undefined,
    });
  }
}

function spellOutColumn(table: Entity, field: Field): void {
  const {
    type = 'string',
    length,
    precision,
    scale,
    nullable,
    default: value,
    'default-type': valueType,
  } = field.attributes;
  const [charset, collation] = ['charset', 'collate'].map((name) => takeExtra(field, name)?.text);
  const isEnum = type.startsWith('enum');
  const isNumber = /integer|float|decimal/.test(type);
  const isNow = /^(datetime|timestamp)$/.test(type) && /^current_timestamp$/i.test(value ?? '');
  const stored =
    type === 'boolean' || valueType === 'boolean' ? String(Number(!/^(0|false|)$/.test(value ?? ''))) : value;
  const hasDefault = value !== undefined && !isNow && !is(field, 'primary') && !(isNumber && value === '');
  const isInherited =
    collation === undefined ? charset === table.attributes.charset : collation === table.attributes.collation;
  assign(field, {
    name: camelCase(nameOf(field).replace(/^_+/, '')),
    column: columnOf(field),
    type: isEnum ? 'string' : type,
    'sql-type': isEnum ? type : type === 'float' && scale ? `FLOAT(${precision}, ${scale})` : undefined,
    length: lengthOf(isEnum ? 'string' : type, length),
    fixed: flag(type === 'uuid'),
    precision: type === 'decimal' ? (precision ?? length ?? '10') : undefined,
    scale: type === 'decimal' ? (scale ?? '0') : undefined,
    unsigned: flag(isNumber && is(field, 'unsigned')),
    nullable: String(nullable !== 'false' && !is(field, 'primary')),
    default: hasDefault ? stored : undefined,
    'default-type': undefined,
    'default-expression': isNow ? 'CURRENT_TIMESTAMP' : undefined,
    comment: field.attributes.comment || undefined,
    charset: isInherited ? undefined : charset,
    collation: isInherited ? undefined : collation,
  });
}

/** The length of a number is only the width in which MySQL shows it. */
function lengthOf(type: string, length: string | undefined): string | undefined {
  if (type === 'string') return length ?? '255';
  if (type === 'uuid') return '36';
  if (type !== 'text' && type !== 'binary') return undefined;
  const size = Number(length ?? LENGTHS.regular);
  return [255, LENGTHS.regular, LENGTHS.medium].find((limit) => size <= limit)?.toString();
}

/** Moves a collation that all text columns share to the table, where databases other than MySQL ignore it. */
function sharedCollation(table: Entity): Record<string, string | undefined> {
  const stated = partsOf(table, 'field')
    .filter(({ attributes: { type = 'string' } }) => /string|text|enum|char|uuid/.test(type))
    .map((field) => ({ charset: extraOf(field, 'charset'), collation: extraOf(field, 'collate') }));
  const [first = {}] = stated;
  return stated.every((one) => JSON.stringify(one) === JSON.stringify(first)) ? first : {};
}
