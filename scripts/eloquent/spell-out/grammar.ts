// The column types that Laravel's schema grammars write for MySQL, PostgreSQL and SQLite.
import { type Field, partsOf } from 'ormshift/kit';

type Spelling = string | ((field: Field) => string);

const withSize =
  (type: string, usual = '', end = ''): Spelling =>
  ({ attributes: { length, precision, scale } }) => {
    const size = [length ?? precision, scale].filter((part) => part !== undefined).join(', ') || usual;
    return `${type}${size && `(${size})`}${end}`;
  };

/** MySQL takes a precision of 0 as none. */
const withDigits =
  (type: string): Spelling =>
  ({ attributes: { precision } }) =>
    Number(precision) ? `${type}(${precision})` : type;

function valuesOf(field: Field, special: RegExp): string {
  const values = partsOf(field, 'enum-value').map(({ attributes: { value = '' } }) => value);
  return values.map((value) => `'${value.replace(special, '$&$&')}'`).join(', ');
}

const listed =
  (type: string): Spelling =>
  (field) =>
    `${type}(${valuesOf(field, /['\\]/g)})`;

const checked =
  (type: string): Spelling =>
  (field) =>
    `${type} CHECK ("${field.attributes.column?.replaceAll('"', '""')}" IN (${valuesOf(field, /'/g)}))`;

const mysqlBinary: Spelling = ({ attributes: { length, fixed } }) =>
  length ? `${fixed ? 'BINARY' : 'VARBINARY'}(${length})` : 'BLOB';

const mysqlShape: Spelling = ({ attributes: { _subtype = 'geometry', _srid } }) =>
  _subtype.toUpperCase() + (_srid ? ` SRID ${_srid}` : '');

const postgresqlShape =
  (type: string): Spelling =>
  ({ attributes: { _subtype, _srid } }) =>
    _subtype ? `${type}(${[_subtype.toUpperCase(), _srid].filter(Boolean).join(', ')})` : type;

const [LOCAL, ZONED] = [' WITHOUT TIME ZONE', ' WITH TIME ZONE'];
const DIALECTS = ['mysql', 'postgresql', 'sqlite'];

/** Where a dialect has no such type, Laravel fails, and the nearest one stands here. */
const TYPES: Record<string, [mysql: Spelling, postgresql: Spelling, sqlite: Spelling] | undefined> = {
  boolean: ['TINYINT(1)', 'BOOLEAN', 'TINYINT(1)'],
  tinyInteger: ['TINYINT', 'SMALLINT', 'INTEGER'],
  smallInteger: ['SMALLINT', 'SMALLINT', 'INTEGER'],
  mediumInteger: ['MEDIUMINT', 'INTEGER', 'INTEGER'],
  integer: ['INT', 'INTEGER', 'INTEGER'],
  bigInteger: ['BIGINT', 'BIGINT', 'INTEGER'],
  decimal: [withSize('DECIMAL'), withSize('DECIMAL'), 'NUMERIC'],
  float: [withSize('FLOAT'), withDigits('FLOAT'), 'FLOAT'],
  double: [withSize('DOUBLE'), 'DOUBLE PRECISION', 'DOUBLE'],
  char: [withSize('CHAR'), withSize('CHAR'), 'VARCHAR'],
  string: [withSize('VARCHAR'), withSize('VARCHAR'), 'VARCHAR'],
  tinyText: ['TINYTEXT', 'VARCHAR(255)', 'TEXT'],
  text: ['TEXT', 'TEXT', 'TEXT'],
  mediumText: ['MEDIUMTEXT', 'TEXT', 'TEXT'],
  longText: ['LONGTEXT', 'TEXT', 'TEXT'],
  enum: [listed('ENUM'), checked('VARCHAR(255)'), checked('VARCHAR')],
  set: [listed('SET'), 'TEXT', 'TEXT'],
  json: ['JSON', 'JSON', 'TEXT'],
  jsonb: ['JSON', 'JSONB', 'TEXT'],
  date: ['DATE', 'DATE', 'DATE'],
  dateTime: [withDigits('DATETIME'), withSize('TIMESTAMP', '0', LOCAL), 'DATETIME'],
  dateTimeTz: [withDigits('DATETIME'), withSize('TIMESTAMP', '0', ZONED), 'DATETIME'],
  timestamp: [withDigits('TIMESTAMP'), withSize('TIMESTAMP', '0', LOCAL), 'DATETIME'],
  timestampTz: [withDigits('TIMESTAMP'), withSize('TIMESTAMP', '0', ZONED), 'DATETIME'],
  time: [withDigits('TIME'), withSize('TIME', '0', LOCAL), 'TIME'],
  timeTz: [withDigits('TIME'), withSize('TIME', '0', ZONED), 'TIME'],
  year: ['YEAR', 'INTEGER', 'INTEGER'],
  binary: [mysqlBinary, 'BYTEA', 'BLOB'],
  uuid: ['CHAR(36)', 'UUID', 'VARCHAR'],
  ipAddress: ['VARCHAR(45)', 'INET', 'VARCHAR'],
  macAddress: ['VARCHAR(17)', 'MACADDR', 'VARCHAR'],
  geometry: [mysqlShape, postgresqlShape('GEOMETRY'), 'GEOMETRY'],
  geography: [mysqlShape, postgresqlShape('GEOGRAPHY'), 'GEOMETRY'],
  vector: [withSize('VECTOR'), withSize('VECTOR'), 'TEXT'],
  tsvector: ['TEXT', 'TSVECTOR', 'TEXT'],
};

/** The SQL of a field's type in each dialect. It is empty for a type of the application's own. */
export function sqlTypesOf(field: Field): Record<string, string> {
  const spellings = TYPES[field.attributes.type ?? ''] ?? [];
  return Object.fromEntries(
    spellings.map((spelling, position) => [
      DIALECTS[position],
      typeof spelling === 'string' ? spelling : spelling(field),
    ]),
  ) as Record<string, string>;
}

/** The dialect of one of Laravel's drivers. SQL Server has none. */
export const dialectOf = (driver = 'mysql'): string => ({ pgsql: 'postgresql', mariadb: 'mysql' })[driver] ?? driver;
