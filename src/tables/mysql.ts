import {
  addForeignKeys,
  columnClause,
  createSchemas,
  createTable,
  primaryKeyClauses,
  singleQuote,
  withEncoding,
  words,
} from './clauses.js';
import type { Column, Dialect, Index, Table } from './schema.js';

export const mysql: Dialect = {
  name: 'mysql',
  caption: 'MySQL',
  nameLimit: { most: 64, lengthOf: (name) => [...name].length },
  storedName: (name) => name,
  quote: (name) => `\`${name.replaceAll('`', '``')}\``,
  // The command-line client drops a carriage return that stands before a line feed.
  literal: (text) => singleQuote(text.replaceAll('\\', '\\\\').replaceAll('\r', '\\r')),
  statements(tables) {
    const groups = [
      createSchemas(tables, mysql),
      ...tables.map((table) => [tableOf(table)]),
      addForeignKeys(tables, mysql),
    ];
    return withEncoding('SET NAMES utf8mb4', groups);
  },
};

export const keyword = (name: string): string => (/^\w+$/.test(name) ? name : mysql.quote(name));

export function tableOf(table: Table): string {
  const { defaults = {}, engine = defaults.engine, rowFormat = defaults.rowFormat, comment } = table;
  const { charset, collation } = (table.charset ?? table.collation) ? table : defaults;
  const items = [
    ...table.columns.map((column) => columnOf(column, table)),
    ...primaryKeyClauses(table, mysql),
    ...table.indexes.map(indexOf),
  ];
  return words(
    createTable(table, items, mysql),
    engine && `ENGINE = ${keyword(engine)}`,
    charset && `DEFAULT CHARACTER SET ${keyword(charset)}`,
    collation && `COLLATE ${keyword(collation)}`,
    rowFormat && `ROW_FORMAT = ${keyword(rowFormat)}`,
    comment && `COMMENT = ${mysql.literal(comment)}`,
  );
}

export function columnOf(column: Column, { primaryKey, indexes }: Table): string {
  const { name, generated, charset, comment, types } = column;
  const counts = generated && (primaryKey[0] === name || indexes.some(({ parts }) => parts[0]?.column === name));
  if (generated && !counts) column.warn('LEFT_OUT', 'MySQL generates values only for a column that starts an index.');
  const isText = types.length === 0 || /^@(VARCHAR|UUID|TEXT)$/.test(types[0] ?? '');
  return columnClause(column, mysql, {
    afterType: isText && charset && `CHARACTER SET ${keyword(charset)}`,
    last: words(counts && 'AUTO_INCREMENT', comment && `COMMENT ${mysql.literal(comment)}`),
  });
}

export function indexOf({ name, unique, type, method, expression, parts, where, warn }: Index): string {
  if (where) warn('LEFT_OUT', 'MySQL has no partial indexes, so this one covers all rows.');
  const columns = parts.map(({ column, length }) => mysql.quote(column) + (length ? `(${length})` : ''));
  return words(
    unique ? 'UNIQUE' : type,
    `INDEX ${mysql.quote(name)} (${expression ?? columns.join(', ')})`,
    method && `USING ${method}`,
  );
}
