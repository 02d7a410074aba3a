// The tables that an application's migrations leave. Each `at` is the place where the thing was last defined.

export type Driver = 'mysql' | 'mariadb' | 'pgsql' | 'sqlite' | 'sqlsrv';

export interface Schema {
  /** Laravel's release, as `[major, minor]`. It is the newest where the application does not say. */
  version: number[];
  /** The driver of the default connection. */
  driver: Driver;
  /** The name of the default connection, and the prefix that it puts before the name of each table. */
  connection: string;
  prefix: string;
  /** What `string()` means without a length, after the providers and the last migration. */
  defaultStringLength: number;
  /** In the order of their creation. Laravel's own table `migrations` is not among them. */
  tables: Table[];
  /** The views that raw SQL creates. */
  views: string[];
  /** The schema dump, if there is one, and the migrations in the order in which they run. */
  files: string[];
  /** The code that may change the schema and was not followed. Each has been reported as a warning. */
  gaps: Gap[];
}

export interface Gap {
  at?: string;
  table?: string;
  message: string;
}

export interface Table {
  /** As migrations and models write it, without the prefix of its connection. */
  name: string;
  /** Unset for the default connection. */
  connection?: string;
  columns: Column[];
  /** Also set for a column that `increments` or `id` made. */
  primaryKey?: { name?: string; columns: string[]; at?: string };
  /** Without those that MySQL adds by itself for a foreign key. */
  indexes: Index[];
  foreignKeys: ForeignKey[];
  comment?: string;
  engine?: string;
  charset?: string;
  collation?: string;
  /** Where it was created. */
  at?: string;
  file: string;
}

/**
 * The types that Blueprint hands to the grammar. So `id()` is an unsigned `bigInteger` with `autoIncrement`, and `ulid()`
 * is a `char` of 26. Before Laravel 11, `float()` made a `double`, and is one here. `raw` is any other type of SQL.
 */
export type ColumnType =
  | `${'tiny' | 'small' | 'medium' | 'big'}Integer`
  | `${'tiny' | 'medium' | 'long'}Text`
  | `${'dateTime' | 'time' | 'timestamp'}${'' | 'Tz'}`
  | ('integer' | 'char' | 'string' | 'text' | 'float' | 'double' | 'decimal' | 'boolean' | 'enum' | 'set')
  | ('json' | 'jsonb' | 'date' | 'year' | 'binary' | 'uuid' | 'ipAddress' | 'macAddress')
  | ('geometry' | 'geography' | 'vector' | 'tsvector' | 'raw');

export interface Column {
  name: string;
  type: ColumnType;
  /** Of `char`, `string` and `binary`, and the dimensions of a `vector`. */
  length?: number;
  /** A `binary` that is not of varying length. */
  fixed?: boolean;
  /** The digits of a `decimal` or `double`, the bits of a `float`, or the digits of a time after the second. */
  precision?: number;
  scale?: number;
  /** The values of an `enum` or `set`. */
  allowed?: string[];
  /** Of a `geometry` or `geography`, such as `point`. */
  subtype?: string;
  srid?: number;
  /** The SQL of a `raw` type. */
  definition?: string;
  nullable: boolean;
  unsigned?: boolean;
  autoIncrement?: boolean;
  /** A default of null is none. */
  default?: string | number | boolean;
  /** The SQL of `default(DB::raw(…))`. `CURRENT_TIMESTAMP` is `useCurrent` instead. */
  defaultExpression?: string;
  useCurrent?: boolean;
  useCurrentOnUpdate?: boolean;
  storedAs?: string;
  virtualAs?: string;
  comment?: string;
  charset?: string;
  collation?: string;
  invisible?: boolean;
  at?: string;
}

export interface Index {
  name: string;
  kind: 'index' | 'unique' | 'fullText' | 'spatialIndex' | 'vectorIndex';
  /** Empty for an index over an `expression`. */
  columns: string[];
  /** By column, how many characters MySQL indexes. */
  lengths?: Record<string, number>;
  /** The SQL between the parentheses, where that is more than a list of columns. */
  expression?: string;
  /** The condition of a partial index. */
  where?: string;
  /** Such as `gin` or `hash`. */
  algorithm?: string;
  at?: string;
}

export interface ForeignKey {
  name: string;
  columns: string[];
  /** The name of a `Table`, which need not exist. */
  table: string;
  references: string[];
  /** In lower case, such as `cascade` or `set null`. */
  onDelete?: string;
  onUpdate?: string;
  at?: string;
}
