// The tables that the dialects print. Names are as the database will store them, without quotes.
import type { DiagnosticCode } from '../diagnostics/codes.js';
import type { DialectName } from '../syntax/sql/dialects.js';
import type { Element } from '../tree/element.js';

export interface QualifiedName {
  schema?: string;
  name: string;
}

/** Reports that the SQL differs from the model, at the definition of the table or column concerned. */
export type Warn = (code: DiagnosticCode, message: string, hint?: string) => void;

export interface Counting {
  increment: string;
  start: string;
}

export interface Sequence extends QualifiedName, Counting {
  /** Whether the column's default draws from it. Otherwise the ORM does. */
  isDefault: boolean;
}

export interface Column {
  name: string;
  /** Unified names, the closest first. */
  types: string[];
  /** The ORM's name for the type. */
  writtenType: string;
  /** SQL that stands in for the type. */
  sqlType?: string;
  /** What configuration gives for the ORM's type in this dialect. */
  configuredType?: string;
  /** SQL that stands in for all but the name. */
  definition?: string;
  /** The dialect of `sqlType` and `defaultExpression`, where they come from a database. */
  origin?: DialectName;
  /** Set if the portable types only approximate this type. */
  isOwnType: boolean;
  /** The values that it may have, where they are listed. */
  values: string[];
  /** PostgreSQL's type for the values. */
  enumeration?: QualifiedName;
  length?: number;
  precision?: number;
  scale?: number;
  fixed: boolean;
  unsigned: boolean;
  nullable: boolean;
  generated: boolean;
  /** A way to generate values other than the dialect's usual one. */
  counter?: 'serial' | 'always' | 'rowid';
  sequence?: Sequence;
  /** Of an identity column that does not count from 1 in steps of 1. */
  counting?: Counting;
  default?: string;
  defaultExpression?: string;
  charset?: string;
  collation?: string;
  comment?: string;
  /** Its element in the neutral form. */
  source: Element;
  warn: Warn;
}

export interface Index {
  name: string;
  unique: boolean;
  /** The model states no name, and `name` is made up. */
  isUnnamed: boolean;
  /** `FULLTEXT` or `SPATIAL`. */
  type?: string;
  where?: string;
  /** Such as `gin` or `hash`. */
  method?: string;
  /** The SQL between the parentheses, in place of `parts`. */
  expression?: string;
  parts: { column: string; length?: number }[];
  /** Its element in the neutral form. */
  source: Element;
  warn: Warn;
}

export interface ForeignKey {
  name?: string;
  columns: string[];
  target: QualifiedName;
  references: string[];
  onDelete?: string;
  onUpdate?: string;
  /** Whether a transaction may put off the check until it commits. */
  isDeferrable?: boolean;
  /** Its element in the neutral form. */
  source: Element;
  warn: Warn;
}

export interface Table extends QualifiedName {
  columns: Column[];
  primaryKey: string[];
  /** What a database calls it. */
  primaryKeyName?: string;
  indexes: Index[];
  foreignKeys: ForeignKey[];
  comment?: string;
  engine?: string;
  charset?: string;
  collation?: string;
  rowFormat?: string;
  /** What a new table gets where it states nothing. An existing table need not have these. */
  defaults?: Pick<Table, 'engine' | 'charset' | 'collation' | 'rowFormat'>;
  /** Its element in the neutral form. */
  source: Element;
  warn: Warn;
}

/** What one application keeps in its database. */
export interface Database {
  tables: Table[];
  /** The extensions of PostgreSQL. */
  extensions: QualifiedName[];
}

export interface Dialect {
  name: DialectName;
  caption: string;
  /** The longest name, in what `lengthOf` counts. */
  nameLimit?: { most: number; lengthOf: (name: string) => number };
  /** What the database stores for a name that the ORM writes with or without quotes. */
  storedName: (name: string, isQuoted: boolean) => string;
  quote: (name: string) => string;
  literal: (text: string) => string;
  /** Groups of statements, without their semicolons. */
  statements: (tables: readonly Table[], extensions: readonly QualifiedName[]) => string[][];
}
