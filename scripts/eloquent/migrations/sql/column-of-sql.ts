// A column of raw SQL or of a schema dump, in the terms of Blueprint.
import { type Element, nameOf, partsOf } from 'ormshift/kit';
import { CURRENT_TIME } from '../blueprint/column-of.js';
import type { Column, ColumnType, Driver } from '../schema.js';

const SPELLINGS: Partial<Record<ColumnType, string>> = {
  tinyInteger: 'tinyint',
  smallInteger: 'smallint, int2, smallserial',
  mediumInteger: 'mediumint',
  integer: 'int, integer, int4, serial',
  bigInteger: 'bigint, int8, bigserial',
  boolean: 'boolean, bool',
  char: 'char, character, nchar',
  string: 'varchar, character varying, nvarchar',
  tinyText: 'tinytext',
  text: 'text, clob',
  mediumText: 'mediumtext',
  longText: 'longtext',
  float: 'float, real, float4',
  double: 'double, double precision, float8',
  decimal: 'decimal, numeric',
  enum: 'enum',
  set: 'set',
  json: 'json',
  jsonb: 'jsonb',
  date: 'date',
  year: 'year',
  dateTime: 'datetime',
  time: 'time, time without time zone',
  timeTz: 'timetz, time with time zone',
  timestamp: 'timestamp, timestamp without time zone',
  timestampTz: 'timestamptz, timestamp with time zone',
  binary: 'blob, bytea, binary, varbinary',
  uuid: 'uuid',
  ipAddress: 'inet',
  macAddress: 'macaddr',
  geometry: 'geometry, point, linestring, polygon, geometrycollection, multipoint, multilinestring, multipolygon',
  geography: 'geography',
  vector: 'vector',
  tsvector: 'tsvector',
};

const TYPES = new Map(
  Object.entries(SPELLINGS).flatMap(([type, names]) => names.split(', ').map((name) => [name, type as ColumnType])),
);

export const TYPE_SETTINGS = [
  'type',
  'length',
  'fixed',
  'precision',
  'scale',
  'allowed',
  'subtype',
  'srid',
  'definition',
] as const;

export function columnOfSql(node: Element, driver: Driver, at: string | undefined): Column {
  const { attributes } = node;
  const expression = attributes['default-expression'];
  const useCurrent = expression !== undefined && CURRENT_TIME.test(expression);
  const isSerial = attributes.type?.endsWith('serial');
  const sized = typeOf(node, driver);
  const isFlag = sized.type === 'boolean' && /^[01]$/.test(attributes.default ?? '');
  return {
    name: nameOf(node),
    ...sized,
    nullable: attributes.nullable !== 'false' && !isSerial,
    unsigned: attributes.unsigned ? true : undefined,
    autoIncrement: attributes['auto-increment'] || attributes.sequence || isSerial ? true : undefined,
    default: isFlag ? attributes.default === '1' : attributes.default,
    defaultExpression: useCurrent ? undefined : expression,
    useCurrent: useCurrent || undefined,
    useCurrentOnUpdate: attributes['on-update'] ? true : undefined,
    storedAs: attributes['stored-as'],
    virtualAs: attributes['virtual-as'],
    // Doctrine's DBAL leaves its own note on a column that it has changed.
    comment: attributes.comment?.replace(/\(DC2Type:\w+\)/, '') || undefined,
    charset: attributes.charset,
    collation: attributes.collation,
    at,
  };
}

function typeOf(node: Element, driver: Driver): Pick<Column, (typeof TYPE_SETTINGS)[number]> {
  const { type: written = '', sql } = node.attributes;
  const texts = partsOf(node, 'argument').map(({ text = '' }) => text);
  const [first, second] = texts.map(Number);
  const type = written === 'tinyint' && first === 1 ? 'boolean' : TYPES.get(written);
  const isPostgresql = driver === 'pgsql';
  switch (type) {
    case undefined:
      return { type: 'raw', definition: sql };
    case 'string':
      // Laravel gives SQLite no lengths.
      return { type, length: first ?? (driver === 'sqlite' ? 255 : undefined) };
    case 'char':
      return { type, length: first ?? 1 };
    case 'vector':
      return { type, length: first };
    case 'binary':
      return { type, length: first, fixed: written === 'binary' || undefined };
    case 'decimal':
      return { type, precision: first, scale: second ?? (first === undefined ? undefined : 0) };
    case 'double':
      return { type, precision: first, scale: second };
    case 'float':
      if (second !== undefined) return { type: 'raw', definition: sql };
      return { type, precision: first ?? (written === 'float' && (isPostgresql || driver === 'sqlite') ? 53 : 24) };
    case 'enum':
    case 'set':
      return { type, allowed: texts };
    case 'geometry':
    case 'geography':
      if (isPostgresql && written !== type) return { type: 'raw', definition: sql };
      return { type, subtype: written === type ? texts[0]?.toLowerCase() : written, srid: second };
  }
  return /time/i.test(type) ? { type, precision: (first ?? (isPostgresql ? 6 : 0)) || undefined } : { type };
}
