// The column of a step, which may come from any ORM or from a database, in Blueprint's terms.
import { LENGTHS, type TableColumn } from 'ormshift/kit';
import type { Column, ColumnType } from '../../migrations/index.js';
import { textTypeFor, typeForSql, valuesInSql } from '../../nearest-type.js';

const TYPES: Record<string, ColumnType | undefined> = {
  '@BOOL': 'boolean',
  '@TINYINT': 'tinyInteger',
  '@SMALLINT': 'smallInteger',
  '@MEDIUMINT': 'mediumInteger',
  '@INTEGER': 'integer',
  '@INT': 'integer',
  '@BIGINT': 'bigInteger',
  '@DECIMAL': 'decimal',
  '@SMALL_FLOAT': 'float',
  '@FLOAT': 'double',
  '@DOUBLE': 'double',
  '@VARCHAR': 'string',
  '@TEXT': 'text',
  '@BINARY': 'binary',
  '@BLOB': 'binary',
  '@UUID': 'uuid',
  '@DATE': 'date',
  '@TIME': 'time',
  '@DATETIME': 'dateTime',
  '@DATETIME_TZ': 'dateTimeTz',
  '@JSON': 'json',
  '@JSONB': 'jsonb',
};

export function columnOfStep(column: TableColumn): Column {
  const { name, nullable, generated, source } = column;
  const { _blueprint: own } = source.attributes;
  // A step may take a column through a state that neither side has.
  return { ...(own ? (JSON.parse(own) as Column) : translated(column)), name, nullable, autoIncrement: generated };
}

function translated(column: TableColumn): Column {
  const { name, nullable, unsigned, comment, charset, collation, sqlType } = column;
  const values = column.values.length > 0 ? column.values : valuesInSql(sqlType);
  const [, expression = column.defaultExpression, onUpdate] =
    /^(.*?)( ON UPDATE [\w()]+)$/is.exec(column.defaultExpression ?? '') ?? [];
  const type = typeOf({ ...column, values });
  const isTime = /^(dateTime|time)/.test(type);
  const useCurrent = isTime && /^(current_timestamp|now)\b/i.test(expression ?? '');
  const hasLength = type === 'string' || type === 'char' || column.types[0] === '@BINARY';
  const digits = { decimal: column.precision ?? 10, float: 24 }[type as string];
  return {
    ...{ name, type, nullable, unsigned, comment, charset, collation, useCurrent, allowed: values },
    definition: column.configuredType ?? sqlType,
    length: hasLength ? (column.length ?? 255) : undefined,
    fixed: column.fixed,
    precision: isTime ? Number(/\((\d)\)/.exec(sqlType ?? '')?.[1]) || undefined : digits,
    scale: type === 'decimal' ? (column.scale ?? 0) : undefined,
    default: column.default,
    defaultExpression: useCurrent || column.generated || /^null$/i.test(expression ?? '') ? undefined : expression,
    useCurrentOnUpdate: onUpdate !== undefined,
  };
}

function typeOf(column: TableColumn): ColumnType {
  const { types, sqlType, values, length, fixed, warn } = column;
  if (column.definition) warn('LEFT_OUT', 'Its column definition is SQL, so the migration declares only its type.');
  const special = typeForSql(sqlType) ?? (values.length > 0 ? 'enum' : undefined);
  if (special && (values.length > 0 || !/^(enum|set)$/.test(special))) return special;
  if (column.origin === 'mysql' && /^float$/i.test(sqlType ?? '')) return 'float';
  if (column.isOwnType || column.configuredType) return 'raw';
  const type = types.map((name) => TYPES[name]).find(Boolean);
  if (!type) warn('UNKNOWN_TYPE', `The type ${column.writtenType} is not known, so the column becomes a string.`);
  if (types[0] === '@BLOB' && (length ?? Infinity) > LENGTHS.regular)
    warn(
      'APPROXIMATED_TYPE',
      "Laravel's binary() holds at most 64 KB on MySQL.",
      'If you need more there, widen the column with DB::statement().',
    );
  if (type === 'text') return textTypeFor(length);
  return type === 'string' && fixed ? 'char' : (type ?? 'string');
}
