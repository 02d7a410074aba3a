// A table that the migrations leave, as the fields and indexes of an entity.
import { addExtras, type Element, type Entity, type Field, flag, type ScriptContext } from 'ormshift/kit';
import type { Column, Index, Table } from '../migrations/index.js';

export function importTable(context: ScriptContext, table: Table, entity: Entity): void {
  const key = table.primaryKey?.columns ?? [];
  const fields = table.columns.map((column) => importColumn(context, column, key.includes(column.name)));
  // The order of the fields decides the order of the primary key's columns.
  const inKey = key.flatMap((name) => fields.find(({ attributes }) => attributes.name === name) ?? []);
  entity.children.push(
    ...fields.map((field) => (field.attributes.primary && inKey.shift()) || field),
    ...table.indexes.map((index) => importIndex(context, index)),
  );
  if (table.comment) entity.attributes.comment = table.comment;
  const { engine, charset, collation } = table;
  addExtras(context, entity, { engine, charset, collation });
}

function importColumn(context: ScriptContext, column: Column, isPrimary: boolean): Field {
  const { element } = context.tree;
  const { name, type, default: value, charset, collation, storedAs, virtualAs, subtype } = column;
  const attributes = {
    name,
    type: type === 'raw' ? 'text' : type,
    length: column.length?.toString(),
    precision: column.precision?.toString(),
    scale: column.scale?.toString(),
    unsigned: flag(column.unsigned),
    nullable: flag(column.nullable && !isPrimary),
    primary: flag(isPrimary),
    generator: column.autoIncrement ? 'IDENTITY' : undefined,
    default: typeof value === 'boolean' ? String(Number(value)) : value?.toString(),
    'default-expression': column.useCurrent ? 'CURRENT_TIMESTAMP' : column.defaultExpression,
    comment: column.comment || undefined,
    _at: column.at,
  };
  const values = (column.allowed ?? []).map((value) => element('enum-value', { value }));
  const field = element('field', attributes, values);
  addExtras(context, field, {
    ...{ charset, collation, storedAs, virtualAs, subtype },
    useCurrentOnUpdate: column.useCurrentOnUpdate || undefined,
    fixed: column.fixed || undefined,
    invisible: column.invisible || undefined,
    srid: column.srid?.toString(),
    sqlType: column.definition,
  });
  return field;
}

function importIndex(context: ScriptContext, index: Index): Element {
  const { element } = context.tree;
  const { name, kind, columns, lengths, algorithm, where, expression, at } = index;
  const parts = columns.map((name) => element('index-column', { name, length: lengths?.[name]?.toString() }));
  const imported = element('index', { name, unique: flag(kind === 'unique'), _at: at }, parts);
  const type = kind === 'index' || kind === 'unique' ? undefined : kind;
  addExtras(context, imported, { type, algorithm, where, expression });
  return imported;
}
