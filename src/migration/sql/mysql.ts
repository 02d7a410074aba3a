import { nameList, qualified, words } from '../../tables/clauses.js';
import { columnOf, indexOf, keyword, mysql, tableOf as createTable } from '../../tables/mysql.js';
import type { Column, Table } from '../../tables/schema.js';
import type { Plan, Step, StepOf } from '../steps.js';
import { commonStatements, sqlStep, tableOf } from './common.js';
import type { SqlScript } from './script.js';

const { quote, literal } = mysql;

/** A column that counts must start an index from the moment it is added, which is before the table gets its keys. */
const COUNTER_INDEX = quote('ormshift_counter');

const isWholeKey = ({ primaryKey }: Table, { name }: Column): boolean =>
  primaryKey.length === 1 && primaryKey[0] === name;

export function mysqlScript({ steps }: Plan): SqlScript {
  const counters = new Map(
    steps.flatMap((step) =>
      step.kind === 'addColumn' && step.column.generated && !step.column.definition ? [[step.table, step.column]] : [],
    ),
  );
  const lastKeySteps = new Map(
    steps.flatMap((step) => (step.kind === 'addPrimaryKey' || step.kind === 'createIndex' ? [[step.table, step]] : [])),
  );
  const withCounterKey = (step: Step, statements: string[]): string[] => {
    const counter = 'table' in step && counters.get(step.table);
    if (!counter) return statements;
    const isKey = isWholeKey(step.table, counter);
    const key = `${isKey ? 'PRIMARY KEY' : `INDEX ${COUNTER_INDEX}`} ${nameList([counter.name], mysql)}`;
    if (step.kind === 'addColumn' && step.column === counter) return statements.map((sql) => `${sql}, ADD ${key}`);
    if (isKey) return step.kind === 'addPrimaryKey' ? [] : statements;
    const isLast = lastKeySteps.get(step.table) === step;
    return isLast ? [...statements, `ALTER TABLE ${tableOf(step, mysql)} DROP INDEX ${COUNTER_INDEX}`] : statements;
  };
  return {
    steps: steps.map((step) => sqlStep(step, withCounterKey(step, statementsOf(step)), mysql)),
    isTransactional: false,
    needsForeignKeysOff: false,
  };
}

function statementsOf(step: Step): string[] {
  const table = tableOf(step, mysql);
  const alter = (action: string): string[] => [`ALTER TABLE ${table} ${action}`];
  switch (step.kind) {
    case 'createTable':
      return [createTable(step.table)];
    case 'renameTable':
      return [`RENAME TABLE ${qualified(step.from, mysql)} TO ${qualified(step.to, mysql)}`];
    case 'changeTable':
      return changeTable(step, table);
    case 'addColumn':
      return alter(`ADD ${columnOf(step.column, step.table)}`);
    case 'changeColumn':
      return alter(changeColumn(step));
    case 'dropGenerator':
      return alter(`MODIFY ${columnOf({ ...step.column, generated: false, default: undefined }, step.table)}`);
    case 'addGenerator':
      return alter(`MODIFY ${columnOf(step.column, step.table)}`);
    case 'dropPrimaryKey':
      return alter('DROP PRIMARY KEY');
    case 'createIndex':
      return alter(`ADD ${indexOf(step.index)}`);
    case 'renameIndex':
      return alter(`RENAME INDEX ${quote(step.from)} TO ${quote(step.to)}`);
    case 'dropIndex':
      return alter(`DROP INDEX ${quote(step.index.name)}`);
    case 'dropForeignKey':
      return alter(`DROP FOREIGN KEY ${quote(step.key.name ?? '')}`);
    default:
      return commonStatements(step, table, mysql);
  }
}

const changeColumn = ({ table, after }: StepOf<'changeColumn'>): string => `MODIFY ${columnOf(after, table)}`;

function changeTable({ table, aspects }: StepOf<'changeTable'>, name: string): string[] {
  const { engine = 'InnoDB', charset, collation, rowFormat = 'DEFAULT', comment = '' } = table;
  const sorting = words(charset && `CHARACTER SET ${keyword(charset)}`, collation && `COLLATE ${keyword(collation)}`);
  const options = words(
    aspects.includes('engine') && `ENGINE = ${keyword(engine)}`,
    aspects.includes('collation') && sorting && `DEFAULT ${sorting}`,
    aspects.includes('rowFormat') && `ROW_FORMAT = ${keyword(rowFormat)}`,
    aspects.includes('comment') && `COMMENT = ${literal(comment)}`,
  );
  return [
    ...(options ? [`ALTER TABLE ${name} ${options}`] : []),
    ...(aspects.includes('collation') && !sorting ? resetCollation(name) : []),
  ];
}

/** MySQL 8 has no word for the database's own collation, so the statement is put together on the server. */
function resetCollation(table: string): string[] {
  return [
    `SET @ormshift_statement = CONCAT(${literal(`ALTER TABLE ${table} DEFAULT COLLATE `)}, @@collation_database)`,
    'PREPARE ormshift_statement FROM @ormshift_statement',
    'EXECUTE ormshift_statement',
    'DEALLOCATE PREPARE ormshift_statement',
  ];
}
