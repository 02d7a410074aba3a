// What a migration learns when it asks the database about its tables.
import { php, sameList } from 'ormshift/kit';
import type { Database } from './database.js';
import { type Invocation, objectWith, type Plain, valueOf, withoutExpression } from './runtime/objects.js';
import type { Column, Table } from './schema.js';

interface ListedIndex extends Record<string, Plain> {
  name: string;
  columns: string[];
  unique: boolean;
  primary: boolean;
}

function indexesOf({ connection, isMysql }: Database, table: Table | undefined): ListedIndex[] {
  const { primaryKey, indexes = [] } = table ?? {};
  const keyName = isMysql || connection.driver === 'sqlite' ? 'primary' : `${connection.prefix}${table?.name}_pkey`;
  return [
    ...(primaryKey ? [{ name: keyName, columns: primaryKey.columns, unique: true, primary: true }] : []),
    ...indexes.map(({ name, columns, kind }) => ({
      name: name.toLowerCase(),
      columns,
      unique: kind === 'unique',
      primary: false,
    })),
  ];
}

/** How the database spells a type or a default is left unknown. */
const describeColumn = ({ name, nullable, autoIncrement = false }: Column): php.Value =>
  php.arrayOf(
    { type: php.UNREAD, type_name: php.UNREAD, default: php.UNREAD },
    valueOf({ name, nullable, auto_increment: autoIncrement }),
  );

/** The questions of `Schema::`. */
export function inspect(database: Database, call: Invocation, method: string = call.method): php.Value | undefined {
  const { prefix } = database.connection;
  const names = (): string[] => [...database.tables.keys()].map((name) => prefix + name).sort();
  if (method === 'gettables') return valueOf(names().map((name) => ({ name })));
  const name = call.text(0, 'table');
  if (name === undefined) return undefined;
  const table = database.tables.get(name);
  const second = call.given[1]?.value;
  const wanted = php.stringsOf(second);
  switch (method) {
    case 'hastable':
      return php.literal(table !== undefined || database.ignores(name));
    case 'hasview':
      return php.literal(database.objects.has(`view ${name}`));
    case 'hascolumn':
    case 'hascolumns': {
      const own = table?.columns.map((it) => it.name.toLowerCase());
      return wanted && php.literal(wanted.every((column) => own?.includes(column.toLowerCase())));
    }
    case 'hasindex': {
      const type = call.text(2, 'type')?.toLowerCase();
      if (type !== undefined && type !== 'primary' && type !== 'unique') return undefined;
      const indexes = indexesOf(database, table).filter((it) => !type || it[type]);
      return (
        wanted && php.literal(indexes.some((it) => sameList(second?.name === 'array' ? it.columns : [it.name], wanted)))
      );
    }
    case 'hasforeignkey':
      return (
        wanted &&
        php.literal(
          table?.foreignKeys.some((it) => sameList(second?.name === 'array' ? it.columns : [it.name], wanted)) ?? false,
        )
      );
    case 'getcolumnlisting':
      return valueOf(table?.columns.map((it) => it.name) ?? []);
    case 'getcolumns':
      return php.listOf(table?.columns.map(describeColumn) ?? []);
    case 'getindexes':
      return valueOf(indexesOf(database, table));
    case 'getindexlisting':
      return valueOf(indexesOf(database, table).map((it) => it.name));
    case 'getforeignkeys':
      return valueOf(
        (table?.foreignKeys ?? []).map((key) => ({
          name: key.name,
          columns: key.columns,
          foreign_table: prefix + key.table,
          foreign_columns: key.references,
          on_delete: key.onDelete ?? 'no action',
          on_update: key.onUpdate ?? 'no action',
        })),
      );
  }
  return undefined;
}

/** What `getDoctrineSchemaManager()` gives before Laravel 11. */
export function schemaManagerOf(database: Database): php.Value {
  type Part = { name: string; columns?: string[] };
  const describe = ({ name, columns }: Part): php.Value =>
    objectWith('Asset', ({ method }) =>
      method === 'getname' ? php.literal(name) : /^get(local)?columns$/.test(method) ? valueOf(columns) : undefined,
    );
  const partsOf = (table: Table | undefined, kind: string): Part[] | undefined =>
    kind.startsWith('index')
      ? indexesOf(database, table)
      : kind.startsWith('column')
        ? (table?.columns ?? [])
        : kind.startsWith('foreignkey')
          ? (table?.foreignKeys ?? [])
          : undefined;
  const listOf = (parts: Part[] | undefined): php.Value | undefined =>
    parts && php.fromEntries(parts.map((part) => [part.name.toLowerCase(), describe(part)]));
  return objectWith('SchemaManager', (call) => {
    const name = call.text(0);
    if (name === undefined) return undefined;
    const table = database.tables.get(database.withoutPrefix(name));
    if (call.method !== 'listtabledetails' && call.method !== 'introspecttable')
      return listOf(partsOf(table, call.method.replace('listtable', '')));
    return objectWith('Table', ({ method, text }) => {
      const [parts, wanted] = [partsOf(table, method.slice(3)), text(0)?.toLowerCase()];
      if (method.startsWith('has'))
        return parts && wanted ? php.literal(parts.some((it) => it.name.toLowerCase() === wanted)) : undefined;
      return method.endsWith('s') ? listOf(parts) : undefined;
    });
  });
}

const CATALOG_QUERY =
  /^\s*(?:select (?:1|\*|indexname) from pg_indexes|show (?:index|indexes|keys) (?:from|in) `?(\w+)`?)(?: where (.*?))?;?\s*$/i;

/** The rows of the queries with which migrations ask whether an index exists. Any other query is not known. */
export function rowsOf(database: Database, call: Invocation): php.Value[] | undefined {
  const sql = php.stringOf(withoutExpression(call.argument(0, 'query') ?? php.UNREAD))?.replace(/\s+/g, ' ');
  const [query, named, where] = CATALOG_QUERY.exec(sql ?? '') ?? [];
  const bindings = php.stringsOf(call.argument(1, 'bindings') ?? php.EMPTY);
  if (!query || !bindings) return undefined;
  const tables = [...database.tables.values()].filter(({ name }) => !named || name === database.withoutPrefix(named));
  let rows = tables.flatMap((table) =>
    indexesOf(database, table).flatMap(({ name, columns, primary }): Record<string, string>[] =>
      named
        ? columns.map((column) => ({ Key_name: primary ? 'PRIMARY' : name, Column_name: column }))
        : [{ indexname: name, tablename: database.connection.prefix + table.name, schemaname: 'public' }],
    ),
  );
  for (const condition of where?.split(/ and /i) ?? []) {
    const [, field = '', text = bindings.shift()] = /^`?(\w+)`? ?= ?(?:\?|['"]([^'"]*)['"])$/.exec(condition) ?? [];
    const key = ['Key_name', 'Column_name', 'indexname', 'tablename', 'schemaname'].find(
      (it) => it.toLowerCase() === field.toLowerCase(),
    );
    if (!key || text === undefined) return undefined;
    rows = rows.filter((row) => row[key]?.toLowerCase() === text.toLowerCase());
  }
  return rows.map((row) => objectWith('stdClass', () => undefined, Object.fromEntries(php.entriesOf(valueOf(row)))));
}
