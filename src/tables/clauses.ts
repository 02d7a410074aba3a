// What the three dialects write alike.
import { Refusal } from '../diagnostics/diagnostic.js';
import { columnDefault } from './column-default.js';
import { columnType } from './column-type.js';
import type { Column, Dialect, ForeignKey, Index, QualifiedName, Table } from './schema.js';

type Part = string | false | undefined;

export const words = (...parts: Part[]): string => parts.filter(Boolean).join(' ');

export const doubleQuote = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const singleQuote = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export function qualified({ schema, name }: QualifiedName, { quote }: Dialect): string {
  return schema ? `${quote(schema)}.${quote(name)}` : quote(name);
}

export function nameList(names: readonly string[], { quote }: Dialect): string {
  return `(${names.map(quote).join(', ')})`;
}

/** A collation's name shows which database it is for. */
export function collationFor({ collation, warn }: Column, dialect: Dialect): string | undefined {
  if (!collation) return undefined;
  const isMysqls = /^(binary|[a-z\d]+_(\w+_)?(bin|ci|cs))$/i.test(collation);
  const isSqlites = /^(binary|nocase|rtrim)$/i.test(collation);
  if ({ mysql: isMysqls, sqlite: isSqlites, postgresql: !isMysqls && !isSqlites }[dialect.name]) return collation;
  warn('LEFT_OUT', `${dialect.caption} has no collation ${collation}, so it is left out.`);
  return undefined;
}

/** `own` is what a dialect writes in place of the type, after it, and at the end. */
export function columnClause(
  column: Column,
  dialect: Dialect,
  own: { type?: string; afterType?: Part; last?: Part } = {},
): string {
  if (column.definition) return words(dialect.quote(column.name), column.definition);
  const type = own.type ?? columnType(column, dialect);
  const collation = /char|text|clob|^enum|^set/i.test(type) && collationFor(column, dialect);
  return words(
    dialect.quote(column.name),
    type,
    own.afterType,
    collation && `COLLATE ${dialect.quote(collation)}`,
    columnDefault(column, type, dialect),
    // Older MySQL makes a TIMESTAMP required unless it is told otherwise.
    column.nullable ? dialect.name === 'mysql' && /^timestamp/i.test(type) && 'NULL' : 'NOT NULL',
    own.last,
  );
}

export function primaryKeyClauses({ primaryKey }: Table, dialect: Dialect): string[] {
  return primaryKey.length > 0 ? [`PRIMARY KEY ${nameList(primaryKey, dialect)}`] : [];
}

export function foreignKeyClause(key: ForeignKey, dialect: Dialect, target = qualified(key.target, dialect)): string {
  return words(
    key.name && `CONSTRAINT ${dialect.quote(key.name)}`,
    `FOREIGN KEY ${nameList(key.columns, dialect)} REFERENCES ${target} ${nameList(key.references, dialect)}`,
    key.onDelete && `ON DELETE ${key.onDelete}`,
    key.onUpdate && `ON UPDATE ${key.onUpdate}`,
    key.isDeferrable && 'DEFERRABLE',
  );
}

/** These come last, so that tables may refer to each other in any order. */
export function addForeignKeys(tables: readonly Table[], dialect: Dialect): string[] {
  return tables.flatMap((table) =>
    table.foreignKeys.map((key) => `ALTER TABLE ${qualified(table, dialect)} ADD ${foreignKeyClause(key, dialect)}`),
  );
}

/** A client would otherwise take the encoding from its locale. */
export function withEncoding(statement: string, groups: string[][]): string[][] {
  return groups.flat().some((text) => /[^\0-\x7f]/.test(text)) ? [[statement], ...groups] : groups;
}

export function createSchemas(objects: readonly QualifiedName[], { quote }: Dialect): string[] {
  const schemas = new Set(objects.flatMap(({ schema }) => (schema && schema !== 'public' ? [schema] : [])));
  return [...schemas].map((schema) => `CREATE SCHEMA IF NOT EXISTS ${quote(schema)}`);
}

export function createTable(table: Table, items: readonly string[], dialect: Dialect): string {
  return `CREATE TABLE ${qualified(table, dialect)} (\n${items.map((item) => `  ${item}`).join(',\n')}\n)`;
}

export function createIndex(index: Index, table: string, dialect: Dialect): string {
  if (index.type) index.warn('LEFT_OUT', `${dialect.caption} has no ${index.type} index, so this is an ordinary one.`);
  const columns = index.parts.map(({ column }) => column);
  return words(
    'CREATE',
    index.unique && 'UNIQUE',
    `INDEX ${dialect.quote(index.name)} ON ${table}`,
    index.method && `USING ${index.method}`,
    index.expression ? `(${index.expression})` : nameList(columns, dialect),
    index.where && `WHERE ${index.where}`,
  );
}

/** A database client stops reading a string at this character, and would run the rest as SQL. */
export function refuseNul(statements: readonly string[]): void {
  const line = statements
    .find((statement) => statement.includes('\0'))
    ?.split('\n')
    .find((text) => text.includes('\0'));
  if (line === undefined) return;
  const message = `SQL cannot hold the character U+0000, which is in: ${line.trim()}`;
  throw new Refusal({ code: 'BAD_OUTPUT', message });
}
