// The changes that Laravel's own methods refuse or get wrong, as SQL for the application's database.
import type { StepOf, Table, TableColumn } from 'ormshift/kit';
import type { Column } from '../../migrations/index.js';
import type { Target } from '../target.js';
import { columnOfStep } from './column-of-step.js';

/** Doctrine's DBAL knows no others, so `change()` throws an exception for them before Laravel 11. */
const KNOWN_TO_DBAL =
  /^((small|big)?integer|string|(medium|long)?text|boolean|decimal|date|time|dateTime(Tz)?|json|binary|uuid)$/i;

function wordFor({ dialect }: Target): (name: string) => string {
  const mark = dialect === 'mysql' ? '`' : '"';
  return (name) => mark + name.replaceAll(mark, mark + mark) + mark;
}

function literalFor({ dialect }: Target): (text: string) => string {
  return (text) => `'${text.replace(dialect === 'mysql' ? /['\\]/g : /'/g, '$&$&')}'`;
}

const alter = ({ schema, name }: Table, target: Target): string =>
  `ALTER TABLE ${(schema ? [schema, name] : [name]).map(wordFor(target)).join('.')}`;

/** DBAL reads the whole table first, and fails at an ENUM of MySQL. */
const isUnreadable = ({ columns }: Table, { dialect }: Target): boolean =>
  dialect === 'mysql' && columns.some((column) => /^(enum|geometry)$/.test(columnOfStep(column).type));

const isBeyondDbal = ({ type, precision, useCurrent, useCurrentOnUpdate }: Column): boolean =>
  !KNOWN_TO_DBAL.test(type) || Boolean(useCurrent ?? useCurrentOnUpdate) || (/time/i.test(type) && Boolean(precision));

/** On MySQL, DBAL declares a renamed column anew, and so makes a DATETIME of a TIMESTAMP. */
export function renameInSql({ table, from, to }: StepOf<'renameColumn'>, target: Target): string[] | undefined {
  const column = table.columns.find(({ name }) => name === to);
  if (!target.usesDbal || target.dialect !== 'mysql') return undefined;
  if (!isUnreadable(table, target) && !(column && isBeyondDbal(columnOfStep(column)))) return undefined;
  const word = wordFor(target);
  return [`${alter(table, target)} RENAME COLUMN ${word(from)} TO ${word(to)}`];
}

export function changeInSql(
  table: Table,
  before: TableColumn,
  after: TableColumn,
  target: Target,
): string[] | undefined {
  const [old, column] = [columnOfStep(before), columnOfStep(after)];
  // On PostgreSQL, Laravel neither replaces nor drops the check that lists the values of an enum.
  const hasCheck = target.driver === 'pgsql' && [old.type, column.type].includes('enum');
  const needsSql =
    hasCheck || (target.usesDbal && (isBeyondDbal(column) || old.type === 'char' || isUnreadable(table, target)));
  if (!needsSql || !after.sqlType) return undefined;
  if (target.dialect === 'mysql') return [mysqlChange(table, after, column, target)];
  return target.driver === 'pgsql' ? postgresqlChange(table, after, old, column, target) : undefined;
}

function mysqlChange(table: Table, after: TableColumn, column: Column, target: Target): string {
  const literal = literalFor(target);
  const value = after.default === undefined ? after.defaultExpression : literal(after.default);
  const parts = [
    `${alter(table, target)} MODIFY ${wordFor(target)(after.name)} ${after.sqlType}`,
    column.charset && `CHARACTER SET ${column.charset}`,
    column.collation && `COLLATE ${column.collation}`,
    after.nullable ? 'NULL' : 'NOT NULL',
    value && `DEFAULT ${value}`,
    after.generated && 'AUTO_INCREMENT',
    column.comment && `COMMENT ${literal(column.comment)}`,
  ];
  return parts.filter(Boolean).join(' ');
}

function postgresqlChange(table: Table, after: TableColumn, old: Column, column: Column, target: Target): string[] {
  const [word, literal, start] = [wordFor(target), literalFor(target), alter(table, target)];
  const [name, check] = [word(after.name), word(`${table.name}_${after.name}_check`)];
  const type = after.sqlType?.replace(/ CHECK .*/s, '');
  const value = after.default === undefined ? after.defaultExpression : literal(after.default);
  const comment = column.comment ? literal(column.comment) : 'NULL';
  return [
    old.type === 'enum' && `${start} DROP CONSTRAINT ${check}`,
    `${start} ALTER COLUMN ${name} TYPE ${type}`,
    `${start} ALTER COLUMN ${name} ${after.nullable ? 'DROP' : 'SET'} NOT NULL`,
    !after.generated && `${start} ALTER COLUMN ${name} ${value ? `SET DEFAULT ${value}` : 'DROP DEFAULT'}`,
    column.type === 'enum' &&
      `${start} ADD CONSTRAINT ${check} CHECK (${name} IN (${column.allowed?.map(literal).join(', ')}))`,
    old.comment !== column.comment && `COMMENT ON COLUMN ${start.replace('ALTER TABLE ', '')}.${name} IS ${comment}`,
  ].filter((sql) => sql !== false);
}
