// Adapts what one database allows, but the database that the statements are for would refuse.
import { isAtHome } from './column-type.js';
import type { Column, Dialect, Table } from './schema.js';

/** In utf8mb4 this many characters fit the index of every storage engine. */
const KEY_LENGTH = 191;

const isUnlimited = ({ types }: Column): boolean => /^@(TEXT|BLOB)$/.test(types[0] ?? '');

/** Changes the columns and indexes that come from a database of another dialect, with a warning for each. */
export function fitForeignTable(table: Table, dialect: Dialect): void {
  const foreign = new Map(table.columns.filter((one) => !isAtHome(one, dialect)).map((one) => [one.name, one]));
  if (foreign.size === 0) return;
  for (const index of table.indexes.filter(({ where }) => where)) {
    index.warn('LEFT_OUT', `The condition ${index.where} is SQL of another database, so the index covers all rows.`);
    index.where = undefined;
  }
  for (const column of foreign.values()) {
    if (!/^@DATE/.test(column.types[0] ?? '') || !column.default?.startsWith('0000-')) continue;
    column.warn('LEFT_OUT', `Only MySQL has the date ${column.default}, so the default is left out.`);
    column.default = undefined;
  }
  if (dialect.name === 'mysql') limitKeys(table, foreign);
}

/** MySQL indexes only the start of a text or a blob, and takes neither as a key. */
function limitKeys({ primaryKey, foreignKeys, indexes }: Table, columns: ReadonlyMap<string, Column>): void {
  const unique = indexes.flatMap((index) => (index.unique ? index.parts.map(({ column }) => column) : []));
  for (const name of [...primaryKey, ...unique, ...foreignKeys.flatMap((key) => key.columns)]) {
    const column = columns.get(name);
    if (!column || !isUnlimited(column)) continue;
    column.warn('APPROXIMATED_TYPE', `In MySQL a key needs a length, so the column is limited to ${KEY_LENGTH}.`);
    const types = [column.types[0] === '@TEXT' ? '@VARCHAR' : '@BINARY'];
    Object.assign(column, { types, length: KEY_LENGTH, isOwnType: false });
  }
  for (const part of indexes.flatMap(({ parts }) => parts)) {
    const column = columns.get(part.column);
    if (column && isUnlimited(column)) part.length ??= KEY_LENGTH;
  }
}
