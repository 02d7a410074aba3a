import {
  columnClause,
  createIndex,
  doubleQuote,
  foreignKeyClause,
  nameList,
  primaryKeyClauses,
  singleQuote,
  words,
} from './clauses.js';
import type { Column, Dialect, Index, QualifiedName, Table } from './schema.js';

export const sqlite: Dialect = {
  name: 'sqlite',
  caption: 'SQLite',
  storedName: (name) => name,
  quote: doubleQuote,
  literal: singleQuote,
  statements: (tables) =>
    tables.map((table) => [
      createTable(table),
      ...table.indexes
        .filter((index) => !isConstraint(index))
        .map((index) => createIndex(index, tableName(table), sqlite)),
    ]),
};

export const isConstraint = ({ unique, isUnnamed, where }: Index): boolean => unique && isUnnamed && !where;

/** SQLite has no schemas. Doctrine puts the schema into the name in this way. */
export const storedTableName = ({ schema, name }: QualifiedName): string => (schema ? `${schema}__${name}` : name);

export const tableName = (table: QualifiedName): string => doubleQuote(storedTableName(table));

/** SQLite keeps the text of a table's statement, so that comments in it serve as those of the table and its columns. */
const commentLines = (comment: string | undefined): string[] =>
  comment ? comment.split(/\r\n?|\n/).map((line) => ` -- ${line}`) : [];

export function createTable(table: Table): string {
  const counter = table.columns.find(
    ({ name, generated, definition }) =>
      generated && !definition && table.primaryKey.length === 1 && table.primaryKey[0] === name,
  );
  const items: { sql: string; comment?: string }[] = [
    ...table.columns.map((column) => ({ sql: columnOf(column, column === counter), comment: column.comment })),
    ...(counter ? [] : primaryKeyClauses(table, sqlite)).map((sql) => ({ sql })),
    ...table.indexes.filter(isConstraint).map(({ parts }) => ({
      sql: `UNIQUE ${nameList(
        parts.map(({ column }) => column),
        sqlite,
      )}`,
    })),
    ...table.foreignKeys.map((key) => ({ sql: foreignKeyClause(key, sqlite, tableName(key.target)) })),
  ];
  const lines = items.map(({ sql, comment }, position) => {
    const comma = position < items.length - 1 ? ',' : '';
    const remarks = commentLines(comment);
    // A second comment line after the comma would seem to describe the next column.
    return remarks.length > 1 ? `  ${sql}${remarks.join('\n   ')}\n  ${comma}` : `  ${sql}${comma}${remarks.join('')}`;
  });
  const heading = [tableName(table), ...commentLines(table.comment).map((line) => `${line}\n`)].join('');
  return `CREATE TABLE ${heading}${table.comment ? '' : ' '}(\n${lines.join('\n')}\n)`;
}

function columnOf(column: Column, isCounter: boolean): string {
  if (isCounter)
    return words(
      doubleQuote(column.name),
      'INTEGER PRIMARY KEY',
      column.counter !== 'rowid' && 'AUTOINCREMENT',
      'NOT NULL',
    );
  if (column.generated && !column.definition)
    column.warn('LEFT_OUT', 'SQLite generates values only for a primary key of one column.');
  return columnClause(column, sqlite);
}
