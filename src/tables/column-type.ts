import type { DialectName } from '../syntax/sql/dialects.js';
import type { Column, Dialect } from './schema.js';

type Spelling = string | ((column: Column) => string);

const decimal: Spelling = ({ precision = 10, scale = 0 }) => `NUMERIC(${precision}, ${scale})`;
const characters: Spelling = ({ fixed, length = 255 }) => `${fixed ? 'CHAR' : 'VARCHAR'}(${length})`;
const bytes: Spelling = ({ fixed, length = 255 }) => `${fixed ? 'BINARY' : 'VARBINARY'}(${length})`;

/** MySQL has four sizes of text and of blob. */
const sized =
  (kind: string): Spelling =>
  ({ length = Infinity }) =>
    (['TINY', '', 'MEDIUM'].find((_, position) => length < 256 ** (position + 1)) ?? 'LONG') + kind;

const ORDER: DialectName[] = ['sqlite', 'postgresql', 'mysql'];

/** By unified name, in that order. These are the types that Doctrine's schema tool chooses. */
const SPELLINGS = new Map<string, [Spelling, Spelling, Spelling]>([
  ['@BOOL', ['BOOLEAN', 'BOOLEAN', 'TINYINT(1)']],
  ['@TINYINT', ['TINYINT', 'SMALLINT', 'TINYINT']],
  ['@SMALLINT', ['SMALLINT', 'SMALLINT', 'SMALLINT']],
  ['@MEDIUMINT', ['INTEGER', 'INT', 'MEDIUMINT']],
  ['@INTEGER', ['INTEGER', 'INT', 'INT']],
  ['@INT', ['INTEGER', 'INT', 'INT']],
  ['@BIGINT', ['BIGINT', 'BIGINT', 'BIGINT']],
  ['@DECIMAL', [decimal, decimal, decimal]],
  ['@SMALL_FLOAT', ['REAL', 'REAL', 'FLOAT']],
  ['@FLOAT', ['FLOAT', 'DOUBLE PRECISION', 'FLOAT']],
  ['@DOUBLE', ['DOUBLE PRECISION', 'DOUBLE PRECISION', 'DOUBLE PRECISION']],
  ['@VARCHAR', [characters, characters, characters]],
  ['@TEXT', ['CLOB', 'TEXT', sized('TEXT')]],
  ['@BINARY', ['BLOB', 'BYTEA', bytes]],
  ['@BLOB', ['BLOB', 'BYTEA', sized('BLOB')]],
  ['@UUID', ['CHAR(36)', 'UUID', 'CHAR(36)']],
  ['@BINARY_UUID', ['BLOB', 'BYTEA', 'BINARY(16)']],
  ['@DATE', ['DATE', 'DATE', 'DATE']],
  ['@TIME', ['TIME', 'TIME(0) WITHOUT TIME ZONE', 'TIME']],
  ['@DATETIME', ['DATETIME', 'TIMESTAMP(0) WITHOUT TIME ZONE', 'DATETIME']],
  ['@DATETIME_TZ', ['DATETIME', 'TIMESTAMP(0) WITH TIME ZONE', 'DATETIME']],
  ['@JSON', ['CLOB', 'JSON', 'JSON']],
  ['@JSONB', ['CLOB', 'JSONB', 'JSON']],
]);

/** The types that can be unsigned. */
const SIGNED = { mysql: /int\b|integer|numeric|decimal|float|double/i, sqlite: /int(eger)?$/i, postgresql: undefined };

export const isNumeric = ({ types }: Column): boolean =>
  types.some((type) => /INT(EGER)?$|DECIMAL|FLOAT|DOUBLE/.test(type));

/** Whether the column's own SQL is meant for this dialect. SQL that a mapping states is assumed to be. */
export const isAtHome = ({ origin }: Column, { name }: Dialect): boolean => (origin ?? name) === name;

export function columnType(column: Column, dialect: Dialect): string {
  const type =
    (isAtHome(column, dialect) ? column.sqlType : undefined) ?? column.configuredType ?? portableType(column, dialect);
  return column.unsigned && SIGNED[dialect.name]?.test(type) && !/\bunsigned\b/i.test(type) ? `${type} UNSIGNED` : type;
}

function portableType(column: Column, dialect: Dialect): string {
  const { types, writtenType, values, warn } = column;
  if (values.length > 0 && types[0] === '@VARCHAR' && dialect.name === 'mysql')
    return `ENUM(${values.map(dialect.literal).join(', ')})`;
  const known = types.find((name) => SPELLINGS.has(name));
  const spelling = SPELLINGS.get(known ?? '')?.[ORDER.indexOf(dialect.name)] ?? characters;
  const type = typeof spelling === 'string' ? spelling : spelling(column);
  if (!known) {
    warn(
      'UNKNOWN_TYPE',
      `The type ${writtenType} is not known, so the column becomes ${type}.`,
      `Add <data-type name="${writtenType}" ${dialect.name}-type="SQL TYPE"/> to the ORM's <data-types> in a *.skipper.cfg.xml, or for every dialect unified-name="@TEXT" or the like. See docs/guides/databases.md.`,
    );
  } else if (column.isOwnType) {
    warn('APPROXIMATED_TYPE', `${column.sqlType} is a type of another database, so the column becomes ${type}.`);
  }
  return type;
}
