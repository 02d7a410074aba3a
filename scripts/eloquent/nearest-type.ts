// Blueprint's type for a column of another ORM, or of a database.
import { LENGTHS } from 'ormshift/kit';
import type { ColumnType } from './migrations/index.js';

/** Laravel has no length for a text, but a method for each of MySQL's sizes. */
export function textTypeFor(length: number = Infinity): ColumnType {
  return length <= LENGTHS.regular ? 'text' : length <= LENGTHS.medium ? 'mediumText' : 'longText';
}

const SQL_TYPES: [RegExp, ColumnType][] = [
  [/^tinyint(?!\(1\))/i, 'tinyInteger'],
  [/^mediumint/i, 'mediumInteger'],
  [/^tinytext$/i, 'tinyText'],
  [/^timestamp(\(\d\))?$/i, 'timestamp'],
  [/^(timetz|time(\(\d\))? with time zone)$/i, 'timeTz'],
  [/^year\b/i, 'year'],
  [/^enum\b/i, 'enum'],
  [/^set\b/i, 'set'],
  [/^inet$/i, 'ipAddress'],
  [/^macaddr$/i, 'macAddress'],
];

/** For the types of one database, which the portable ones only come close to. */
export const typeForSql = (sql: string | undefined = ''): ColumnType | undefined =>
  SQL_TYPES.find(([pattern]) => pattern.test(sql))?.[1];

/** The values of MySQL's `ENUM('a', 'b')` or `SET`. */
export const valuesInSql = (sql: string | undefined = ''): string[] =>
  /^(enum|set)\b/i.test(sql)
    ? [...sql.matchAll(/'((?:[^']|'')*)'/g)].map(([, value = '']) => value.replaceAll("''", "'"))
    : [];
