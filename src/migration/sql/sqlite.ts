// SQLite can rename, and can add and drop plain columns. For anything else a table is made anew, and its rows are copied.
import { columnClause, createIndex, nameList } from '../../tables/clauses.js';
import { columnDefault } from '../../tables/column-default.js';
import type { Column, Table } from '../../tables/schema.js';
import { createTable, isConstraint, sqlite, storedTableName, tableName } from '../../tables/sqlite.js';
import { groupBy } from '../../tree/group-by.js';
import { fullName } from '../names.js';
import type { Plan, Step } from '../steps.js';
import { commonStatements, sqlStep } from './common.js';
import type { SqlScript, SqlStep } from './script.js';

const { quote, literal } = sqlite;

/** The tables, as they are afterwards, that have to be made anew. */
export function rebuiltTables({ steps, formerTables }: Plan): Set<Table> {
  const heirs = new Map(
    [...formerTables].flatMap(([now, was]) => [
      [was, now],
      [now, now],
    ]),
  );
  return new Set(
    steps.flatMap((step) => ('table' in step && needsRebuild(step, formerTables) && heirs.get(step.table)) || []),
  );
}

function needsRebuild(step: Step & { table: Table }, formerTables: Plan['formerTables']): boolean {
  // Comments are part of the table's statement, which ALTER TABLE would leave with the wrong columns.
  const hasComments = (): boolean =>
    [step.table, formerTables.get(step.table)].some((table) => table?.columns.some(({ comment }) => comment));
  switch (step.kind) {
    case 'addColumn':
      return !isPlain(step.column) || hasComments();
    case 'dropColumn':
      return hasComments();
    case 'createIndex':
    case 'dropIndex':
      return isConstraint(step.index);
    case 'renameTable':
    case 'renameColumn':
    case 'fillColumn':
      return false;
    default:
      return !step.isDetour;
  }
}

/** ADD COLUMN takes only a constant as a default. */
function isPlain(column: Column): boolean {
  if (column.generated || column.definition) return false;
  return column.default !== undefined || !columnDefault({ ...column, warn: () => {} }, '', sqlite);
}

export function sqliteScript(plan: Plan): SqlScript {
  const rebuilt = rebuiltTables(plan);
  const filled = new Set(plan.steps.flatMap((step) => (step.kind === 'fillColumn' ? step.column.source : [])));
  const steps = plan.steps.map((step) => {
    const table = 'table' in step ? tableName(step.table) : '';
    const isLeftToRebuild =
      'table' in step &&
      rebuilt.has(step.table) &&
      /^(addColumn|dropColumn|createIndex)$/.test(step.kind) &&
      !(step.kind === 'addColumn' && filled.has(step.column.source));
    return sqlStep(step, isLeftToRebuild ? [] : statementsOf(step, table), sqlite, table);
  });
  const byTable = groupBy(plan.steps, (step) => ('table' in step ? step.table : undefined));
  const rebuilds = [...rebuilt].map((table, position): Rebuild => {
    const former = plan.formerTables.get(table) as Table;
    const own = [...(byTable.get(table) ?? []), ...(byTable.get(former) ?? [])];
    const absent = new Set(
      own.flatMap((step) => (step.kind === 'addColumn' && !filled.has(step.column.source) ? step.column.name : [])),
    );
    const dropped = new Set(own.flatMap((step) => (step.kind === 'dropIndex' ? step.index : [])));
    return {
      table,
      former: `ormshift_former_${position + 1}`,
      copied: table.columns.map(({ name }) => name).filter((name) => !absent.has(name)),
      oldIndexes: former.indexes.filter((index) => !isConstraint(index) && !dropped.has(index)).map(({ name }) => name),
      keepsCounter: [former, table].every(({ columns }) =>
        columns.some(({ generated, counter }) => generated && counter !== 'rowid'),
      ),
    };
  });
  return {
    steps: rebuilds.length > 0 ? [...steps, rebuild(rebuilds)] : steps,
    isTransactional: true,
    needsForeignKeysOff: rebuilds.length > 0 || plan.steps.some(({ kind }) => kind === 'dropTable'),
  };
}

const createIndexes = (table: Table): string[] =>
  table.indexes.filter((index) => !isConstraint(index)).map((index) => createIndex(index, tableName(table), sqlite));

function statementsOf(step: Step, table: string): string[] {
  switch (step.kind) {
    case 'createTable':
      return [createTable(step.table), ...createIndexes(step.table)];
    case 'renameTable':
      return [`ALTER TABLE ${tableName(step.from)} RENAME TO ${tableName(step.to)}`];
    case 'addColumn':
      return [`ALTER TABLE ${table} ADD COLUMN ${columnClause(step.column, sqlite)}`];
    case 'createIndex':
      return [createIndex(step.index, table, sqlite)];
    case 'dropIndex':
      return isConstraint(step.index) ? [] : [`DROP INDEX ${quote(step.index.name)}`];
    case 'renameColumn':
    case 'fillColumn':
    case 'dropColumn':
    case 'dropTable':
      return commonStatements(step, table, sqlite);
    default:
      return [];
  }
}

/** A copy that cannot even start, as when the new table could not be made, does not roll back by itself. */
function countCheck(rebuilds: readonly Rebuild[]): string[] {
  const check = quote('ormshift_copies');
  return [
    `CREATE TEMP TABLE ${check} (complete NOT NULL)`,
    ...rebuilds.map(
      ({ table, former }) =>
        `INSERT INTO ${check} SELECT 1 WHERE (SELECT COUNT(*) FROM ${tableName(table)}) = (SELECT COUNT(*) FROM ${quote(former)})`,
    ),
    `INSERT OR ROLLBACK INTO ${check} SELECT NULL WHERE (SELECT COUNT(*) FROM ${check}) < ${rebuilds.length}`,
    `DROP TABLE ${check}`,
  ];
}

interface Rebuild {
  table: Table;
  /** The name that the old table has meanwhile. */
  former: string;
  copied: string[];
  oldIndexes: string[];
  keepsCounter: boolean;
}

/**
 * The sqlite3 shell goes on after an error. So all rows are copied and counted before any table is dropped, and a failure
 * rolls everything back: the old tables then have their own names again, and the drops find nothing.
 */
function rebuild(rebuilds: readonly Rebuild[]): SqlStep {
  const copy = ({ table, former, copied, keepsCounter }: Rebuild): string[] => {
    const columns = copied.length > 0 ? copied : ['rowid'];
    return [
      // Without its counter, the table would give out the ids of deleted rows again.
      ...(keepsCounter
        ? [`UPDATE sqlite_sequence SET name = ${literal(storedTableName(table))} WHERE name = ${literal(former)}`]
        : []),
      `INSERT OR ROLLBACK INTO ${tableName(table)} ${nameList(columns, sqlite)} SELECT ${columns.map((name) => `${quote(former)}.${quote(name)}`).join(', ')} FROM ${quote(former)}`,
    ];
  };
  return {
    kind: 'rebuildTables',
    description: `Make ${rebuilds.map(({ table }) => fullName(table)).join(', ')} anew and copy the rows, since SQLite cannot make these changes in place`,
    statements: [
      // With this setting, foreign keys and views keep the table's name, and do not follow the old table.
      'PRAGMA legacy_alter_table = ON',
      ...rebuilds.flatMap(({ table, former, oldIndexes }) => [
        ...oldIndexes.map((name) => `DROP INDEX ${quote(name)}`),
        `ALTER TABLE ${tableName(table)} RENAME TO ${quote(former)}`,
      ]),
      'PRAGMA legacy_alter_table = OFF',
      ...rebuilds.flatMap(({ table }) => [createTable(table), ...createIndexes(table)]),
      ...rebuilds.flatMap(copy),
      ...countCheck(rebuilds),
      ...rebuilds.map(({ former }) => `DROP TABLE ${quote(former)}`),
    ],
  };
}
