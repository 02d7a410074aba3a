import { columnPath, fullName } from './names.js';
import type { Step } from './steps.js';

/** What a step does, as a sentence without its full stop. */
export function describeStep(step: Step): string {
  const table = 'table' in step ? fullName(step.table) : '';
  switch (step.kind) {
    case 'createSchema':
      return `Create the schema ${step.schema}`;
    case 'createExtension':
      return `Create the extension ${step.extension.name}`;
    case 'createTable':
      return `Create the table ${table}`;
    case 'renameTable':
      return `Rename the table ${fullName(step.from)} to ${fullName(step.to)}`;
    case 'changeTable':
      return `Change the options of the table ${table}`;
    case 'dropTable':
      return `Drop the table ${table}`;
    case 'addColumn':
      return `Add the column ${columnPath(step.table, step.column)}`;
    case 'renameColumn':
      return `Rename the column ${table}.${step.from} to ${step.to}`;
    case 'changeColumn':
      return `Change the column ${columnPath(step.table, step.after)} (${step.aspects.join(', ')})`;
    case 'fillColumn':
      return `Fill the column ${columnPath(step.table, step.column)}`;
    case 'dropColumn':
      return `Drop the column ${columnPath(step.table, step.column)}`;
    case 'addPrimaryKey':
      return `Add the primary key of ${table}`;
    case 'dropPrimaryKey':
      return `Drop the primary key of ${table}`;
    case 'createIndex':
      return `Create the index ${step.index.name} of ${table}`;
    case 'renameIndex':
      return `Rename the index ${step.from} of ${table} to ${step.to}`;
    case 'dropIndex':
      return `Drop the index ${step.index.name} of ${table}`;
    case 'addForeignKey':
      return `Add the foreign key from ${table} to ${fullName(step.key.target)}`;
    case 'dropForeignKey':
      return `Drop the foreign key from ${table} to ${fullName(step.key.target)}`;
    case 'addGenerator':
      return `Generate the values of ${columnPath(step.table, step.column)}`;
    case 'dropGenerator':
      return `Stop generating the values of ${columnPath(step.table, step.column)}`;
    case 'createSequence':
      return `Create the sequence ${fullName(step.sequence)}`;
    case 'renameSequence':
      return `Rename the sequence ${fullName(step.from)} to ${fullName(step.to)}`;
    case 'changeSequence':
      return `Change the sequence ${fullName(step.after)}`;
    case 'dropSequence':
      return `Drop the sequence ${fullName(step.sequence)}`;
    case 'createEnumeration':
      return `Create the type ${fullName(step.enumeration)}`;
    case 'changeEnumeration':
      return `Change the values of the type ${fullName(step.after)}`;
    case 'dropEnumeration':
      return `Drop the type ${fullName(step.enumeration)}`;
  }
}
