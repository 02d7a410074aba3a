// What `ormshift migration` and an ORM's script know of each other.
import type { PlanOptions } from '../migration/plan-migration.js';
import type { SqlScript } from '../migration/sql/script.js';
import type { Step } from '../migration/steps.js';
import type { DialectName } from '../syntax/sql/dialects.js';
import type { QualifiedName, Table } from '../tables/schema.js';

/** What an application's configuration says about its database. */
export interface MigrationSettings {
  dialect?: DialectName;
  /** Whether a migration has to leave a table alone, as it does for those that a schema filter hides. */
  hides?(table: QualifiedName): boolean;
  /** Gives a table of a mapping what the ORM takes from its connection. */
  fit?(table: Table, dialect: DialectName): void;
}

export interface StepOptions extends PlanOptions {
  /** Two columns count as equal if this dialect declares them alike. */
  dialect: DialectName;
}

export interface MigrationSteps {
  up: Step[];
  down: Step[];
}

/** A migration that is to be written as a file of a framework. */
export interface Migration {
  dialect: DialectName;
  /** For a format that has its own words for each step. */
  steps: MigrationSteps;
  /** For a format that holds SQL. */
  sql: { up: SqlScript; down: SqlScript };
  /** The user's own, or else a summary of the steps. */
  description: string;
  /** When it is written, for its name. */
  time: Date;
  /** The absolute path from `--out`. It wins over the application's configuration, as `namespace` does. */
  folder?: string;
  namespace?: string;
}
