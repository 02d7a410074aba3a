// Turns a column of the SQL tree into a field. Its type is the database's own, without the arguments.
import {
  addExtras,
  assign,
  type Element,
  type Field,
  flag,
  is,
  nameOf,
  partsOf,
  type ScriptContext,
} from 'ormshift/kit';
import { setGenerator } from './import-generator.js';
import type { Table } from './import-schemas.js';

const SHORT_NAMES = new Map(
  Object.entries({
    'character varying': 'varchar',
    'varying character': 'varchar',
    character: 'char',
    'bit varying': 'varbit',
    'time without time zone': 'time',
    'time with time zone': 'timetz',
    'timestamp without time zone': 'timestamp',
    'timestamp with time zone': 'timestamptz',
  }),
);

const SERIALS = new Map(
  Object.entries({
    smallserial: 'smallint',
    serial: 'integer',
    serial4: 'integer',
    bigserial: 'bigint',
    serial8: 'bigint',
  }),
);

export const INTEGER = /^(tiny|small|medium|big)?int(eger|\d)?$/;

export function importColumn(context: ScriptContext, table: Table, written: Element): Field {
  const column = withoutDomain(context, table, written);
  const { name, comment, charset, collation, 'on-update': onUpdate, _at } = column.attributes;
  const field = context.tree.element('field', { name, column: name });
  setType(context, table, column, field);
  const isPrimary = table.key.includes(nameOf(column));
  const isRequired = isPrimary || column.attributes.nullable === 'false' || field.attributes.generator;
  assign(field, {
    nullable: String(!isRequired),
    primary: flag(isPrimary),
    ...defaultOf(column, onUpdate),
    comment: comment || undefined,
    _at,
  });
  setGenerator(context, table, column, field);
  const inherited = table.node.attributes;
  const isUsual = field.attributes.type === 'json' || (collation && collation === inherited.collation);
  if (!isUsual) addExtras(context, field, { charset, collation });
  return field;
}

const ownType = (table: Table, kind: string, { attributes }: Element): Element | undefined =>
  table.objects(kind, attributes['type-schema'] ?? attributes['search-schema'], attributes.type);

function withoutDomain(context: ScriptContext, table: Table, column: Element): Element {
  const domain = ownType(table, 'domain', column);
  const [base] = partsOf(domain, 'column');
  if (!domain || !base) return column;
  const { type, sql, 'type-schema': schema } = base.attributes;
  const message = `${nameOf(table.node)}: The model cannot hold the domain ${nameOf(domain)}, so ${nameOf(column)} has its type ${sql}.`;
  context.report({ severity: 'loss', code: 'LOST_SETTING', at: column.attributes._at, message });
  const merged = context.tree.element('column', { ...base.attributes, ...column.attributes }, base.children);
  return assign(merged, { type, sql, 'type-schema': schema });
}

function setType(context: ScriptContext, table: Table, column: Element, field: Field): void {
  const { type: words = '', sql = '', 'type-schema': schema, unsigned } = column.attributes;
  const values = column.children.map(({ text = '' }) => text);
  const [first, second] = values;
  const declared = ownType(table, 'enum', column);
  const serial = table.dialect === 'sqlite' ? undefined : SERIALS.get(words);
  const type = declared ? 'enum' : (serial ?? SHORT_NAMES.get(words) ?? words);
  assign(field, { type: type || undefined, unsigned });

  if (serial && table.dialect === 'mysql') assign(field, { type: 'bigint', unsigned: 'true', generator: 'IDENTITY' });
  else if (serial) {
    field.attributes.generator = 'IDENTITY';
    addExtras(context, field, { counter: 'serial' });
  } else if (is(column, 'zerofill')) {
    assign(field, { precision: first, scale: second });
    addExtras(context, field, { zerofill: true });
  } else if (declared || (/^(enum|set)$/.test(type) && table.dialect === 'mysql')) {
    const items = declared?.children.map(({ text = '' }) => text) ?? values;
    field.children.push(...items.map((value) => context.tree.element('enum-value', { value })));
    addExtras(context, field, { 'type-name': declared && words, 'type-schema': declared?.attributes.schema });
  } else if (schema || !/^[\w .,()]*$/.test(sql) || !values.every((value) => /^\d+$/.test(value)))
    field.attributes.type = sql;
  else if (
    type === 'tinyint' &&
    first === '1' &&
    /^[01]$/.test(column.attributes.default ?? '0') &&
    !is(column, 'auto-increment')
  )
    field.attributes.type = 'boolean';
  else if (/(char|binary|bit|text|blob)$/.test(type)) assign(field, { length: first });
  else if (/^(dec|numeric|float|double|real|time|datetime)\w*$/.test(type))
    assign(field, { precision: first, scale: second });
  // The number in a type such as INT(11) is only a display width.
  else if (first && !INTEGER.test(type) && type !== 'year') field.attributes.type = sql;
}

function defaultOf({ attributes }: Element, onUpdate: string | undefined): Record<string, string | undefined> {
  const expression = attributes['default-expression'] && usualSpelling(attributes['default-expression']);
  if (onUpdate) {
    const start = attributes.default === undefined ? expression : `'${attributes.default.replace(/['\\]/g, '$&$&')}'`;
    return { 'default-expression': `${start ?? 'NULL'} ON UPDATE ${usualSpelling(onUpdate)}` };
  }
  const isFlag = /^bool/.test(attributes.type ?? '') && /^(t|true|f|false)$/i.test(attributes.default ?? '');
  return {
    default: isFlag ? String(Number(/^t/i.test(attributes.default ?? ''))) : attributes.default,
    'default-expression': expression,
  };
}

const usualSpelling = (expression: string): string =>
  expression
    .replace(/^cur(date|time)\(\)$/i, 'current_$1')
    .replace(
      /^(current_(?:timestamp|date|time))(?:\(\)|(\(\d\)))?$/i,
      (_all, name: string, digits: string = '') => name.toUpperCase() + digits,
    );
