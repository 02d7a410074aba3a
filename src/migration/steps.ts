// What a migration does, in no particular syntax. Scripts get these types from "ormshift/kit".
import type { Column, Database, ForeignKey, Index, QualifiedName, Sequence, Table } from '../tables/schema.js';

/** One side of a migration. */
export interface Snapshot extends Database {
  /** It was read from a database or a dump. So it has the real names of keys, but no names of classes or properties. */
  isLive: boolean;
  /** For a database: the tables that its own translation to the other side's ORM makes. */
  translation?: Snapshot;
}

/** Which tables and columns of the first side live on as which of the second. */
export interface Pairing {
  tables: Map<Table, Table>;
  columns: Map<Column, Column>;
}

export type ColumnAspect = 'type' | 'nullable' | 'default' | 'collation' | 'comment';

export type TableAspect = 'comment' | 'engine' | 'collation' | 'rowFormat';

/** A type of PostgreSQL that lists its values. */
export interface Enumeration extends QualifiedName {
  values: string[];
}

/**
 * In the order in which they come. Up to `renameTable`, `table` is as it was before the migration. From there on it is
 * as it will be afterwards. So its name is always the one that the table has when the step runs.
 */
export type Action =
  | { kind: 'createSchema'; schema: string }
  | { kind: 'createExtension'; extension: QualifiedName }
  | { kind: 'dropForeignKey'; table: Table; key: ForeignKey }
  /** The column stops counting. If it has a sequence that `isShared`, that lives on. */
  | { kind: 'dropGenerator'; table: Table; column: Column; isShared: boolean }
  | { kind: 'dropIndex'; table: Table; index: Index }
  | { kind: 'dropPrimaryKey'; table: Table }
  | { kind: 'dropSequence'; sequence: QualifiedName }
  /** One that `isImplicit` was made by the server, for a serial or an identity column. */
  | { kind: 'renameSequence'; from: QualifiedName; to: QualifiedName; isImplicit: boolean }
  | { kind: 'renameTable'; table: Table; from: QualifiedName; to: QualifiedName }
  | { kind: 'renameColumn'; table: Table; from: string; to: string }
  | { kind: 'renameIndex'; table: Table; from: string; to: string }
  | { kind: 'createEnumeration'; enumeration: Enumeration }
  /** `users` are the columns that have the type at that point. */
  | { kind: 'changeEnumeration'; before: Enumeration; after: Enumeration; users: { table: Table; column: Column }[] }
  | { kind: 'createSequence'; sequence: Sequence }
  | { kind: 'changeSequence'; before: Sequence; after: Sequence }
  /** With its primary key and its indexes. Its foreign keys are steps of their own. */
  | { kind: 'createTable'; table: Table }
  | { kind: 'changeTable'; table: Table; aspects: TableAspect[] }
  /** A required column that has no value for the existing rows is added as nullable, filled, and then changed. */
  | { kind: 'addColumn'; table: Table; column: Column }
  | { kind: 'changeColumn'; table: Table; before: Column; after: Column; aspects: ColumnAspect[] }
  /** The rows where the column is NULL need a value. `value` is SQL. Without it, the user has to write the step. */
  | { kind: 'fillColumn'; table: Table; column: Column; value?: string }
  /** A column or a table whose name was needed for another one has a temporary name by now. */
  | { kind: 'dropColumn'; table: Table; column: Column }
  | { kind: 'dropTable'; table: Table }
  | { kind: 'dropEnumeration'; enumeration: Enumeration }
  | { kind: 'addPrimaryKey'; table: Table }
  | { kind: 'createIndex'; table: Table; index: Index }
  /** The column starts to count, after its highest value. */
  | { kind: 'addGenerator'; table: Table; column: Column }
  | { kind: 'addForeignKey'; table: Table; key: ForeignKey };

export type Step = Action & {
  /** Why stored data may not survive the step. */
  loss?: string;
  /** Why the step may fail on existing rows, or what else a reviewer should know. Nothing is lost by it. */
  caution?: string;
  /** For a drop beside a similar addition: the `OLD=NEW` that would make a rename of the two. */
  likelyRename?: string;
  /** The step only takes a key or a generator out of the way of other steps, or puts it back unchanged. */
  isDetour?: boolean;
};

export type StepOf<Kind extends Action['kind']> = Extract<Step, { kind: Kind }>;

export interface Plan {
  steps: Step[];
  /** For each table that lives on, what it was before. */
  formerTables: Map<Table, Table>;
}

export interface Plans {
  up: Plan;
  /** It restores the tables, but not the data that `up` drops. */
  down: Plan;
}
