// The statements that the dialects write alike.
import { foreignKeyClause, nameList, qualified } from '../../tables/clauses.js';
import type { Dialect } from '../../tables/schema.js';
import { describeStep } from '../describe-step.js';
import { fullName } from '../names.js';
import type { Step, StepOf } from '../steps.js';
import type { SqlStep } from './script.js';

/** `table` is the quoted name of the step's table. */
export function commonStatements(step: Step, table: string, dialect: Dialect): string[] {
  const { quote } = dialect;
  switch (step.kind) {
    case 'createSchema':
      return [`CREATE SCHEMA IF NOT EXISTS ${quote(step.schema)}`];
    case 'dropTable':
      return [`DROP TABLE ${table}`];
    case 'renameColumn':
      return [`ALTER TABLE ${table} RENAME COLUMN ${quote(step.from)} TO ${quote(step.to)}`];
    case 'dropColumn':
      return [`ALTER TABLE ${table} DROP COLUMN ${quote(step.column.name)}`];
    case 'fillColumn':
      return step.value === undefined ? [] : [fillStatement(step, table, step.value, dialect)];
    case 'addPrimaryKey': {
      const { primaryKey, primaryKeyName } = step.table;
      const name = primaryKeyName ? `CONSTRAINT ${quote(primaryKeyName)} ` : '';
      return [`ALTER TABLE ${table} ADD ${name}PRIMARY KEY ${nameList(primaryKey, dialect)}`];
    }
    case 'addForeignKey':
      return [`ALTER TABLE ${table} ADD ${foreignKeyClause(step.key, dialect)}`];
    default:
      throw new Error(`${dialect.caption} has no statement for the step ${step.kind}.`);
  }
}

function fillStatement({ column }: StepOf<'fillColumn'>, table: string, value: string, { quote }: Dialect): string {
  return `UPDATE ${table} SET ${quote(column.name)} = ${value} WHERE ${quote(column.name)} IS NULL`;
}

export const tableOf = (step: Step, dialect: Dialect): string =>
  'table' in step ? qualified(step.table, dialect) : '';

export function sqlStep(step: Step, statements: string[], dialect: Dialect, table = tableOf(step, dialect)): SqlStep {
  const { kind, loss, caution, likelyRename } = step;
  return {
    kind,
    description: describeStep(step),
    table: 'table' in step ? fullName(step.table) : undefined,
    statements,
    loss,
    caution,
    todo:
      step.kind === 'fillColumn' && step.value === undefined ? fillStatement(step, table, '...', dialect) : undefined,
    likelyRename,
  };
}
