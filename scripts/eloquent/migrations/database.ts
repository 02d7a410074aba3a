// The tables of one connection, and what the database does to them for each change.
import { sameList } from 'ormshift/kit';
import type { Column, Driver, ForeignKey, Index, Table } from './schema.js';

/** A change that the database would refuse. It `isMoot` where the table is already as the change would leave it. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly isMoot: boolean = false,
  ) {
    super(message);
  }
}

export interface Connection {
  name: string;
  driver: Driver;
  prefix: string;
  /** Whether the prefix also starts the names that Laravel derives for indexes. */
  prefixesIndexes: boolean;
}

export interface Position {
  first?: boolean;
  after?: string;
}

const POSTGRESQL_NAME_LENGTH = 63;

export class Database {
  readonly tables = new Map<string, Table>();
  readonly temporaryTables = new Set<string>();
  /** The table in which Laravel notes the migrations that have run. */
  logTable?: string;
  /** The views, triggers and the like, by their kind and name. */
  readonly objects = new Map<string, { kind: string; name: string; at?: string }>();
  /** The CHECK constraints. One that lists the values of an enum has its `column`. */
  readonly checks = new Map<Table, { name: string; column?: Column; sql?: string; at?: string }[]>();
  readonly isMysql: boolean;
  /** The indexes that MySQL made for a foreign key. It drops one as soon as another can serve. */
  readonly #implied = new WeakSet<Index>();
  /** The foreign keys that lead to each table. */
  readonly #referrers = new Map<string, ForeignKey[]>();

  constructor(readonly connection: Connection) {
    this.isMysql = connection.driver === 'mysql' || connection.driver === 'mariadb';
  }

  /** A name as the database stores it. */
  stored(name: string): string {
    return this.connection.driver === 'pgsql' ? name.slice(0, POSTGRESQL_NAME_LENGTH) : name;
  }

  isSame(a: string, b: string): boolean {
    return this.connection.driver === 'pgsql' ? this.stored(a) === this.stored(b) : a.toLowerCase() === b.toLowerCase();
  }

  named<Item extends { name: string }>(items: Item[] | undefined, name: string): Item | undefined {
    return items?.find((item) => this.isSame(item.name, name));
  }

  /** The name that migrations have for a table that SQL names. */
  withoutPrefix(name: string): string {
    const { prefix } = this.connection;
    return name.startsWith(prefix) ? name.slice(prefix.length) : name;
  }

  /** Whether a table exists, but is none of the application's. */
  ignores(name: string): boolean {
    return name === this.logTable || this.temporaryTables.has(name);
  }

  table(name: string): Table {
    const table = this.tables.get(name);
    if (!table) throw new Fault('no earlier migration creates the table');
    return table;
  }

  column(table: Table, name: string): Column {
    const column = this.named(table.columns, name);
    if (!column) throw new Fault(`the table has no column ${name} at this point`);
    return column;
  }

  create(name: string, place: Pick<Table, 'at' | 'file'>): Table {
    if (this.tables.has(name)) throw new Fault('the table exists already');
    const table = { name, columns: [], indexes: [], foreignKeys: [], ...place };
    this.tables.set(name, table);
    return table;
  }

  drop(name: string): void {
    if (!this.tables.delete(name) && !this.temporaryTables.delete(name))
      throw new Fault('the table does not exist', true);
    // PostgreSQL drops a table only together with the keys that lead to it. MySQL can leave them for its successor.
    if (this.connection.driver !== 'pgsql' || !this.#referrers.delete(name)) return;
    for (const table of this.tables.values()) table.foreignKeys = table.foreignKeys.filter((key) => key.table !== name);
  }

  rename(table: Table, name: string): void {
    if (this.tables.has(name)) throw new Fault(`the table ${name} exists already`);
    const referrers = this.#referrers.get(table.name) ?? [];
    for (const key of referrers) key.table = name;
    this.#referrers.delete(table.name);
    this.#referrers.set(name, [...referrers, ...(this.#referrers.get(name) ?? [])]);
    // MySQL keeps the names that it gave itself in step.
    for (const key of table.foreignKeys) key.name = key.name.replace(`${table.name}_ibfk_`, () => `${name}_ibfk_`);
    this.tables.delete(table.name);
    this.tables.set(name, Object.assign(table, { name }));
  }

  addColumn(table: Table, column: Column, position: Position = {}): void {
    if (this.named(table.columns, column.name)) throw new Fault(`the column ${column.name} exists already`);
    table.columns.push(column);
    if (column.type === 'enum' && this.connection.driver === 'pgsql')
      this.addCheck(table, { name: `${this.connection.prefix}${table.name}_${column.name}_check`, column });
    this.#move(table, column, position);
  }

  /** The column keeps its identity, its keys and its indexes. */
  replaceColumn(table: Table, column: Column, definition: Column, position: Position = {}): void {
    const { name, allowed } = column;
    for (const key of Object.keys(column)) delete column[key as keyof Column];
    Object.assign(column, definition, { name });
    // PostgreSQL keeps the check of an enum when its type changes.
    const isChecked = this.checks.get(table)?.some((check) => check.column === column);
    if (isChecked && column.type === 'string' && column.length === 255)
      Object.assign(column, { type: 'enum', allowed, length: undefined });
    if (table.primaryKey?.columns.includes(name)) column.nullable = false;
    this.#move(table, column, position);
  }

  /** Only MySQL can put a column anywhere but last. */
  #move({ columns }: Table, column: Column, { first, after }: Position): void {
    const anchor = after === undefined ? undefined : this.named(columns, after);
    if (!this.isMysql || (!first && !anchor) || anchor === column) return;
    columns.splice(columns.indexOf(column), 1);
    columns.splice(anchor ? columns.indexOf(anchor) + 1 : 0, 0, column);
  }

  renameColumn(table: Table, column: Column, name: string): void {
    const other = this.named(table.columns, name);
    if (other && other !== column) throw new Fault(`the column ${name} exists already`);
    const renamed = (names: string[]): string[] => names.map((it) => (this.isSame(it, column.name) ? name : it));
    for (const { lengths } of table.indexes) {
      const length = lengths?.[column.name];
      if (lengths && length) Object.assign(lengths, { [column.name]: undefined }, { [name]: length });
    }
    for (const key of [table.primaryKey ?? [], table.indexes, table.foreignKeys].flat())
      key.columns = renamed(key.columns);
    for (const key of this.#referrers.get(table.name) ?? []) key.references = renamed(key.references);
    column.name = name;
  }

  /** MySQL takes the column out of its indexes, and the others drop those indexes. */
  dropColumn(table: Table, name: string): void {
    const column = this.named(table.columns, name);
    if (!column) throw new Fault(`the table has no column ${name}`, true);
    const survives = (key: { columns: string[] }): boolean => {
      if (!key.columns.includes(column.name)) return true;
      key.columns = key.columns.filter((it) => it !== column.name);
      return this.isMysql && key.columns.length > 0;
    };
    table.columns = table.columns.filter((it) => it !== column);
    table.indexes = table.indexes.filter(survives);
    table.foreignKeys = table.foreignKeys.filter((key) => !key.columns.includes(column.name));
    if (table.primaryKey && !survives(table.primaryKey)) delete table.primaryKey;
    this.checks.set(table, this.checks.get(table)?.filter((check) => check.column !== column) ?? []);
  }

  setPrimaryKey(table: Table, key: NonNullable<Table['primaryKey']>): void {
    const columns = key.columns.map((name) => this.column(table, name));
    const names = columns.map(({ name }) => name);
    if (table.primaryKey)
      throw new Fault('the table has a primary key already', sameList(table.primaryKey.columns, names));
    for (const column of columns) column.nullable = false;
    table.primaryKey = { ...key, columns: names };
    this.#dropImplied(table, names);
  }

  dropPrimaryKey(table: Table): void {
    if (!table.primaryKey) throw new Fault('the table has no primary key', true);
    delete table.primaryKey;
  }

  addIndex(table: Table, definition: Index): void {
    const columns = definition.columns.map((name) => this.column(table, name).name);
    const index = { ...definition, name: this.stored(definition.name), columns };
    if (index.kind === 'index' || index.kind === 'unique') this.#dropImplied(table, columns);
    if (this.named(table.indexes, index.name)) throw new Fault(`the index ${index.name} exists already`);
    table.indexes.push(index);
  }

  #dropImplied(table: Table, columns: string[]): void {
    table.indexes = table.indexes.filter((it) => !this.#implied.has(it) || !startsWith(columns, it.columns));
  }

  dropIndex(table: Table, name: string): void {
    const index = this.named(table.indexes, name);
    if (index) table.indexes = table.indexes.filter((it) => it !== index);
    else if (this.isMysql && name.toLowerCase() === 'primary') this.dropPrimaryKey(table);
    else throw new Fault(`the table has no index ${name}`, true);
  }

  renameIndex(table: Table, from: string, to: string): void {
    const item = this.named(table.indexes, from) ?? this.named(table.foreignKeys, from);
    if (item) item.name = this.stored(to);
    else if (!from.endsWith('_pkey')) throw new Fault(`the table has no index ${from}`);
  }

  /** `indexName` is for the index that MySQL may make. */
  addForeignKey(table: Table, definition: ForeignKey, indexName: string = definition.name): void {
    const columns = definition.columns.map((name) => this.column(table, name).name);
    const key = { ...definition, name: this.stored(definition.name), columns };
    if (this.named(table.foreignKeys, key.name)) throw new Fault(`the foreign key ${key.name} exists already`);
    table.foreignKeys.push(key);
    const referrers = this.#referrers.get(key.table) ?? [];
    referrers.push(key);
    this.#referrers.set(key.table, referrers);
    if (!this.isMysql) return;
    this.#dropImplied(table, columns);
    const usable = [table.primaryKey ?? [], table.indexes.filter(({ kind }) => kind !== 'fullText')].flat();
    if (usable.some((index) => startsWith(index.columns, columns))) return;
    const index: Index = { name: indexName, kind: 'index', columns, at: key.at };
    this.#implied.add(index);
    table.indexes.push(index);
  }

  /** MySQL keeps the index that it made for the key. */
  dropForeignKey(table: Table, name: string): void {
    const key = this.named(table.foreignKeys, name);
    if (!key) throw new Fault(`the table has no foreign key ${name}`, true);
    table.foreignKeys = table.foreignKeys.filter((it) => it !== key);
  }

  addCheck(table: Table, check: { name: string; column?: Column; sql?: string; at?: string }): void {
    this.checks.set(table, [...(this.checks.get(table) ?? []), check]);
  }

  dropConstraint(table: Table, name: string): void {
    const check = this.named(this.checks.get(table), name);
    if (check) {
      this.checks.set(table, this.checks.get(table)?.filter((it) => it !== check) ?? []);
      if (check.column?.type === 'enum')
        Object.assign(check.column, { type: 'string', length: 255, allowed: undefined });
    } else if (this.named(table.foreignKeys, name)) this.dropForeignKey(table, name);
    else if (name === table.primaryKey?.name || name.endsWith('_pkey')) this.dropPrimaryKey(table);
    else this.dropIndex(table, name);
  }

  /** The indexes that a table has beside those that only serve a foreign key. */
  ownIndexes({ indexes, foreignKeys }: Table): Index[] {
    const serves = (index: Index, key: ForeignKey): boolean =>
      sameList(key.columns, index.columns) && index.name === key.name;
    return indexes.filter(
      (index) => !this.isMysql || index.kind !== 'index' || !foreignKeys.some((key) => serves(index, key)),
    );
  }
}

const startsWith = (columns: string[], start: string[]): boolean =>
  start.every((name, index) => columns[index] === name);
