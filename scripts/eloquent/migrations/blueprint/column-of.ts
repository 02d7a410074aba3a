// The column that a definition of Blueprint makes, when it is added and when it changes another.
import { php } from 'ormshift/kit';
import type { Database } from '../database.js';
import type { Column, ColumnType } from '../schema.js';
import type { Fluent } from './fluent.js';

export const isInteger = (type: string): boolean => /integer$/i.test(type);

const isNumber = (type: string): boolean => isInteger(type) || /^(float|double|decimal|boolean)$/.test(type);

const isText = (type: string): boolean => /^(char|string|enum|set)$|text$/i.test(type);

export const CURRENT_TIME = /^\(?(current_timestamp|now|localtimestamp)(\(\d?\))?\)?$/i;

export function columnOf(database: Database, definition: Fluent, name: string): Column {
  const type = (definition.text('type') ?? 'raw') as ColumnType;
  const flag = (attribute: string): true | undefined => definition.is(attribute) || undefined;
  const [storedAs, virtualAs] = [definition.text('storedAs'), definition.text('virtualAs')];
  // MySQL's grammar says NOT NULL of a computed column only where it is asked to.
  const isOpen =
    (storedAs ?? virtualAs) !== undefined && database.connection.driver !== 'pgsql' && !definition.get('nullable');
  const hasClock = /^(dateTime|timestamp)/.test(type);
  return {
    name,
    type,
    ...sizeOf(database, definition, type),
    nullable: definition.is('nullable') || isOpen,
    unsigned: isNumber(type) ? flag('unsigned') : undefined,
    autoIncrement: isInteger(type) ? flag('autoIncrement') : undefined,
    ...(hasClock && definition.is('useCurrent') ? { useCurrent: true } : defaultOf(database, definition)),
    useCurrentOnUpdate: hasClock ? flag('useCurrentOnUpdate') : undefined,
    storedAs,
    virtualAs,
    comment: definition.text('comment') || undefined,
    charset: definition.text('charset'),
    collation: definition.text('collation'),
    invisible: flag('invisible'),
    at: definition.at,
    ...(hasClock && onUpdateOf(definition)),
  };
}

function sizeOf({ connection }: Database, definition: Fluent, type: ColumnType): Partial<Column> {
  const number = (attribute: string): number | undefined => definition.number(attribute) || undefined;
  switch (type) {
    case 'string':
    case 'char':
      return { length: number('length') };
    case 'binary':
      return { length: number('length'), fixed: definition.is('fixed') || undefined };
    case 'vector':
      return { length: number('dimensions') };
    case 'float':
      return { precision: number('precision') };
    case 'double':
      return number('total') && number('places') ? { precision: number('total'), scale: number('places') } : {};
    case 'decimal':
      return { precision: number('total'), scale: number('places') ?? 0 };
    case 'enum':
    case 'set':
      return { allowed: definition.texts('allowed') };
    case 'geometry':
    case 'geography':
      return { subtype: definition.text('subtype')?.toLowerCase(), srid: number('srid') };
    case 'raw':
      return { definition: definition.text('definition') };
  }
  if (!/time/i.test(type)) return {};
  // Without a precision, PostgreSQL keeps microseconds.
  return { precision: definition.get('precision') || connection.driver !== 'pgsql' ? number('precision') : 6 };
}

function defaultOf(database: Database, definition: Fluent): Partial<Column> {
  const value = definition.get('default');
  if (!value)
    return definition.is('useCurrent') && definition.text('type') === 'date'
      ? { defaultExpression: 'CURRENT_DATE' }
      : {};
  if (value.instance?.native === 'Expression')
    return defaultOfSql(database, (definition.text('default') ?? '').replace(ON_UPDATE, ''));
  const { type } = value.attributes;
  if (type === 'boolean') return { default: php.isTrue(value) };
  const text = value.name === 'array' ? undefined : definition.texts('default')?.[0];
  if (text === undefined) definition.unknown.add('default');
  const isExact = (type === 'integer' || type === 'float') && String(Number(text)) === text;
  return { default: isExact ? Number(text) : text };
}

/** Before there was `useCurrentOnUpdate()`, migrations put this into the default. */
const ON_UPDATE = /\s+on update current_timestamp(\(\d?\))?\s*$/i;

const onUpdateOf = (definition: Fluent): Partial<Column> =>
  ON_UPDATE.test(definition.text('default') ?? '') ? { useCurrentOnUpdate: true } : {};

function defaultOfSql({ isMysql }: Database, written: string): Partial<Column> {
  const sql = written.trim();
  if (CURRENT_TIME.test(sql)) return { useCurrent: true };
  if (/^-?\d+(\.\d+)?$/.test(sql)) return { default: sql };
  const text = (isMysql ? /^'((?:[^'\\]|''|\\\\)*)'$/ : /^'((?:[^']|'')*)'$/).exec(sql)?.[1];
  if (text !== undefined) return { default: text.replace(isMysql ? /(['\\])\1/g : /(')'/g, '$1') };
  return /^null$/i.test(sql) ? {} : { defaultExpression: sql };
}

/** What MySQL's types become when Doctrine's DBAL reads a column and writes it again. */
const THROUGH_DBAL: Partial<Record<ColumnType, ColumnType>> = {
  tinyInteger: 'boolean',
  mediumInteger: 'integer',
  timestamp: 'dateTime',
  timestampTz: 'dateTime',
  float: 'double',
  year: 'date',
};

/** A column after DBAL has renamed it, which on MySQL declares it anew. */
export function renamedByDbal({ isMysql }: Database, column: Column): Column {
  if (!isMysql) return column;
  const type = THROUGH_DBAL[column.type] ?? column.type;
  const size = type === 'decimal' ? {} : { precision: undefined, scale: undefined };
  return {
    ...column,
    ...size,
    type,
    useCurrentOnUpdate: undefined,
    unsigned: type === 'boolean' ? undefined : column.unsigned,
  };
}

/** Before Laravel 11, `change()` keeps each modifier that it does not name. */
export function changedByDbal(database: Database, earlier: Column, definition: Fluent): Column {
  const column = columnOf(database, definition, earlier.name);
  const { type } = column;
  const keeps = (attribute: string): boolean => !definition.attributes.has(attribute);
  if (keeps('nullable')) column.nullable = earlier.nullable;
  if (keeps('comment')) column.comment = earlier.comment;
  if (keeps('unsigned') && isNumber(type) && type !== 'boolean') column.unsigned = earlier.unsigned;
  for (const key of ['charset', 'collation'] as const) if (keeps(key) && isText(type)) column[key] = earlier[key];
  if (keeps('default')) {
    const isDropped = database.connection.driver === 'mysql' && /text$|binary/i.test(type);
    const { useCurrent, defaultExpression } = earlier;
    Object.assign(column, { useCurrent, defaultExpression, default: isDropped ? undefined : earlier.default });
  }
  if (type === 'string' && earlier.type === 'char') column.type = 'char';
  // DBAL does not see the digits of a double, so it leaves the column alone if nothing else changes.
  const isSame = (['type', 'nullable', 'unsigned', 'default', 'comment'] as const).every(
    (key) => String(column[key]) === String(earlier[key]),
  );
  if (type === 'double' && isSame) return { ...earlier };
  if (type === 'double' || /^(dateTime|time$)/.test(type))
    Object.assign(column, { precision: undefined, scale: undefined });
  return column;
}
