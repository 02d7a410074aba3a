import { createIndex, qualified } from '../../tables/clauses.js';
import { columnDefault } from '../../tables/column-default.js';
import { columnType } from '../../tables/column-type.js';
import {
  columnOf,
  createEnumeration,
  createExtension,
  createSequence,
  identityOf,
  postgresql,
  tableStatements,
} from '../../tables/postgresql.js';
import type { Column, QualifiedName, Table } from '../../tables/schema.js';
import { postgresqlName } from '../names.js';
import { sequenceOf } from '../plan-generators.js';
import type { Plan, Step, StepOf } from '../steps.js';
import { commonStatements, sqlStep, tableOf } from './common.js';
import { cautionOfDefinitions, changeColumn, commentOn } from './postgresql-column.js';
import type { SqlScript } from './script.js';

const { quote, literal } = postgresql;
const nameOf = (object: QualifiedName): string => qualified(object, postgresql);
const schemaOf = ({ schema }: QualifiedName): string => schema ?? 'public';
const usualKeyName = ({ name }: QualifiedName): string => postgresqlName(name, [], 'pkey');

export function postgresqlScript({ steps }: Plan): SqlScript {
  return {
    steps: steps.map((step) => {
      const caution = step.kind === 'changeColumn' ? cautionOfDefinitions(step) : step.caution;
      return sqlStep({ ...step, caution }, statementsOf(step), postgresql);
    }),
    isTransactional: true,
    needsForeignKeysOff: false,
  };
}

function statementsOf(step: Step): string[] {
  const table = tableOf(step, postgresql);
  const inSchema = (name: string): string => nameOf({ schema: 'table' in step ? step.table.schema : undefined, name });
  switch (step.kind) {
    case 'createExtension':
      return [createExtension(step.extension)];
    case 'createTable':
      return tableStatements(step.table, new Set(step.table.columns.flatMap(({ sequence }) => sequence ?? [])));
    case 'renameTable':
      return renameTable(step);
    case 'changeTable':
      return [commentOn(`TABLE ${table}`, step.table.comment)];
    case 'addColumn':
      return addColumn(step, table);
    case 'changeColumn':
      return [...changeColumn(step, table), ...widenSerial(step)];
    case 'dropPrimaryKey':
      return [`ALTER TABLE ${table} DROP CONSTRAINT ${quote(step.table.primaryKeyName ?? usualKeyName(step.table))}`];
    case 'createIndex':
      return [createIndex(step.index, table, postgresql)];
    case 'renameIndex':
      return [`ALTER INDEX ${inSchema(step.from)} RENAME TO ${quote(step.to)}`];
    case 'dropIndex':
      if (!step.index.unique || step.index.where) return [`DROP INDEX ${inSchema(step.index.name)}`];
      // A model does not say whether a unique index was made as a constraint, which DROP INDEX refuses.
      return [
        `ALTER TABLE ${table} DROP CONSTRAINT IF EXISTS ${quote(step.index.name)}`,
        `DROP INDEX IF EXISTS ${inSchema(step.index.name)}`,
      ];
    case 'dropForeignKey':
      return [`ALTER TABLE ${table} DROP CONSTRAINT ${quote(step.key.name ?? '')}`];
    case 'dropGenerator':
      return dropGenerator(step, table);
    case 'addGenerator':
      return addGenerator(step, table);
    case 'createSequence':
      return [createSequence(step.sequence)];
    case 'renameSequence':
      return renameSequence(step);
    case 'changeSequence':
      return [changeSequence(step)];
    case 'dropSequence':
      return [`DROP SEQUENCE ${nameOf(step.sequence)}`];
    case 'createEnumeration':
      return [createEnumeration(step.enumeration)];
    case 'changeEnumeration':
      return changeEnumeration(step);
    case 'dropEnumeration':
      return [`DROP TYPE ${nameOf(step.enumeration)}`];
    default:
      return commonStatements(step, table, postgresql);
  }
}

function move(kind: string, from: QualifiedName, to: QualifiedName): string[] {
  return [
    ...(from.name === to.name ? [] : [`ALTER ${kind} ${nameOf(from)} RENAME TO ${quote(to.name)}`]),
    ...(schemaOf(from) === schemaOf(to)
      ? []
      : [`ALTER ${kind} ${nameOf({ ...from, name: to.name })} SET SCHEMA ${quote(schemaOf(to))}`]),
  ];
}

/** The primary key is renamed too, so that a later migration finds it under the name that the table implies. */
function renameTable({ table, from, to }: StepOf<'renameTable'>): string[] {
  const keyOf = (name: QualifiedName): QualifiedName => ({ schema: from.schema, name: usualKeyName(name) });
  return [
    ...(table.primaryKey.length > 0 ? move('INDEX IF EXISTS', keyOf(from), keyOf(to)) : []),
    ...move('TABLE', from, to),
  ];
}

function renameSequence({ from, to, isImplicit }: StepOf<'renameSequence'>): string[] {
  const release = schemaOf(from) === schemaOf(to) ? [] : [`ALTER SEQUENCE ${nameOf(from)} OWNED BY NONE`];
  return [...release, ...move(isImplicit ? 'SEQUENCE IF EXISTS' : 'SEQUENCE', from, to)];
}

/** The limit never moves past a value that the sequence may have reached. */
function changeSequence({ before, after }: StepOf<'changeSequence'>): string {
  const limit = BigInt(after.start) < BigInt(before.start) ? ` MINVALUE ${after.start}` : '';
  return `ALTER SEQUENCE ${nameOf(after)} INCREMENT BY ${after.increment}${limit} START ${after.start}`;
}

const ownSequence = (table: Table, column: Column, sequence: QualifiedName): string[] =>
  schemaOf(sequence) === schemaOf(table)
    ? [`ALTER SEQUENCE ${nameOf(sequence)} OWNED BY ${nameOf(table)}.${quote(column.name)}`]
    : [];

const nextValue = (sequence: QualifiedName): string => `nextval(${literal(nameOf(sequence))})`;

function addColumn({ table, column }: StepOf<'addColumn'>, name: string): string[] {
  const { sequence, comment } = column;
  // The existing rows get their numbers from a default, also where the ORM draws from the sequence later.
  const numbered = sequence && column.generated ? { ...column, sequence: { ...sequence, isDefault: true } } : column;
  return [
    `ALTER TABLE ${name} ADD ${columnOf(numbered)}`,
    ...(numbered !== column && !sequence?.isDefault
      ? [`ALTER TABLE ${name} ALTER COLUMN ${quote(column.name)} DROP DEFAULT`]
      : []),
    ...(sequence ? ownSequence(table, column, sequence) : []),
    ...(comment ? [commentOn(`COLUMN ${name}.${quote(column.name)}`, comment)] : []),
  ];
}

/** The sequence of an identity column follows the column's type, but that of a serial one does not. */
function widenSerial({ table, before, after, aspects }: StepOf<'changeColumn'>): string[] {
  const sequence =
    before.counter === 'serial' && !after.sequence && aspects.includes('type') && sequenceOf(table, after);
  return sequence ? [`ALTER SEQUENCE ${nameOf(sequence)} AS ${columnType(after, postgresql)}`] : [];
}

function dropGenerator({ table, column, isShared }: StepOf<'dropGenerator'>, name: string): string[] {
  const alter = `ALTER TABLE ${name} ALTER COLUMN ${quote(column.name)}`;
  const sequence = nameOf(sequenceOf(table, column) as QualifiedName);
  if (!column.sequence)
    return column.counter === 'serial'
      ? [`${alter} DROP DEFAULT`, `DROP SEQUENCE ${sequence}`]
      : [`${alter} DROP IDENTITY`];
  return [
    ...(column.sequence.isDefault ? [`${alter} DROP DEFAULT`] : []),
    ...(isShared ? [`ALTER SEQUENCE ${sequence} OWNED BY NONE`] : []),
  ];
}

function addGenerator({ table, column }: StepOf<'addGenerator'>, name: string): string[] {
  const alter = `ALTER TABLE ${name} ALTER COLUMN ${quote(column.name)}`;
  const sequence = sequenceOf(table, column) as QualifiedName;
  const isSerial = !column.sequence && column.counter === 'serial';
  const isIdentity = !column.sequence && !isSerial;
  const found = isIdentity
    ? `pg_get_serial_sequence(${literal(name)}, ${literal(column.name)})`
    : literal(nameOf(sequence));
  const highest = `MAX(${quote(column.name)})`;
  return [
    ...(isSerial ? [`CREATE SEQUENCE ${nameOf(sequence)} AS ${columnType(column, postgresql)}`] : []),
    ...(isIdentity ? [`${alter} ADD ${identityOf(column)}`] : ownSequence(table, column, sequence)),
    ...(isSerial || column.sequence?.isDefault ? [`${alter} SET DEFAULT ${nextValue(sequence)}`] : []),
    ...(column.generated
      ? [`SELECT setval(${found}, ${highest}) FROM ${name} HAVING ${highest} >= nextval(${found})`]
      : []),
  ];
}

/** A value cannot be taken out of a type, and one that is added cannot be used in the same transaction. */
function changeEnumeration({ before, after, users }: StepOf<'changeEnumeration'>): string[] {
  const former = { ...before, name: 'ormshift_former_type' };
  const convert = ({ table, column }: (typeof users)[number]): string[] => {
    const [type, name] = [columnType(column, postgresql), quote(column.name)];
    const value = columnDefault(column, type, postgresql);
    const keepsDefault = value && (column.default === undefined || after.values.includes(column.default));
    const actions = [
      value && 'DROP DEFAULT',
      `TYPE ${type} USING ${name}::TEXT::${type}`,
      keepsDefault && `SET ${value}`,
    ];
    return actions.flatMap((action) => (action ? `ALTER TABLE ${nameOf(table)} ALTER COLUMN ${name} ${action}` : []));
  };
  return [
    ...move('TYPE', before, former),
    createEnumeration(after),
    ...users.flatMap(convert),
    `DROP TYPE ${nameOf(former)}`,
  ];
}
