// The steps for primary keys and indexes.
import type { Index, Table } from '../tables/schema.js';
import { isConstraint } from '../tables/sqlite.js';
import { pairUp } from '../tree/pair-up.js';
import type { Comparison } from './comparison.js';
import { fullName } from './names.js';
import { type Move, orderRenames } from './order-renames.js';
import { indexedColumns, startsWith } from './server-names.js';
import type { Step } from './steps.js';

type Names = readonly (string | undefined)[];

export function planIndexes(comparison: Comparison): Step[] {
  const { dialect, pairs, dropped, after } = comparison;
  // In MySQL the name of an index need only be unique in its table.
  const keyOf = (table: Table, name: string): string =>
    `${dialect.name === 'mysql' ? fullName(table) : ''}\0${name.toLowerCase()}`;
  const wanted = new Set(after.tables.flatMap((table) => table.indexes.map(({ name }) => keyOf(table, name))));
  const steps: Step[] = [];
  const moves: Move<Table, [Table, string]>[] = [];

  for (const [was, table] of pairs) {
    steps.push(...primaryKeySteps(comparison, was, table));
    const partners = pairIndexes(comparison, was, table);
    for (const [old, index] of partners) {
      if (old.name === index.name && old.isUnnamed === index.isUnnamed) continue;
      const isEqual = old.name.toLowerCase() === index.name.toLowerCase();
      const isImmaterial = (old.isUnnamed || index.isUnnamed) && !wanted.has(keyOf(table, old.name));
      // The index stays as the database has it, and the way down has to find it under that name.
      if (comparison.isLive && (isEqual || isImmaterial))
        Object.assign(index, { name: old.name, isUnnamed: old.isUnnamed });
      else if (dialect.name === 'sqlite') {
        if (!isConstraint(old) || !isConstraint(index)) partners.delete(old);
      } else if (old.name !== index.name) moves.push({ item: table, from: [table, old.name], to: [table, index.name] });
    }
    const kept = new Set(partners.values());
    for (const index of was.indexes) if (!partners.has(index)) steps.push({ kind: 'dropIndex', table: was, index });
    for (const index of table.indexes.filter((it) => !kept.has(it))) {
      const caution = index.unique ? cautionOfUnique(comparison, was, table, indexedColumns(index)) : undefined;
      steps.push({ kind: 'createIndex', table, index, caution });
    }
  }
  for (const table of dialect.name === 'mysql' ? [] : dropped)
    for (const index of table.indexes)
      if (wanted.has(keyOf(table, index.name))) steps.push({ kind: 'dropIndex', table, index });

  const ordered = orderRenames(
    moves,
    (name) => keyOf(...name),
    ([table]): [Table, string] => [table, comparison.temporaryName()],
  );
  return [
    ...steps,
    ...ordered.map(({ item, from, to }): Step => ({ kind: 'renameIndex', table: item, from: from[1], to: to[1] })),
  ];
}

/** Pairs the indexes that are equal but for their names. */
function pairIndexes(comparison: Comparison, was: Table, now: Table): Map<Index, Index> {
  const { name: dialect } = comparison.dialect;
  const definitionOf = (index: Index): string => {
    const names = indexedColumns(index);
    return JSON.stringify([
      was.indexes.includes(index) ? comparison.namesAfter(was, names) : names,
      index.unique,
      dialect === 'mysql' ? [index.type, index.parts.map(({ length }) => length)] : plainCondition(index.where),
    ]);
  };
  return pairUp(
    was.indexes,
    now.indexes,
    (index) => `${index.name.toLowerCase()} ${definitionOf(index)}`,
    definitionOf,
  );
}

/** Without the brackets, casts and quotes that PostgreSQL adds when it gives a condition back. */
const plainCondition = (where = ''): string =>
  where.replace(
    /('[^']*')|::(?:character varying|\w+)|[\s()"]|(.)/gs,
    (_, text?: string, other?: string) => text ?? other?.toLowerCase() ?? '',
  );

function primaryKeySteps(comparison: Comparison, was: Table, table: Table): Step[] {
  const old = comparison.namesAfter(was, was.primaryKey);
  if (old.length === table.primaryKey.length && old.every((name, at) => name === table.primaryKey[at])) return [];
  const caution = cautionOfUnique(comparison, was, table, table.primaryKey);
  return [
    ...(old.length > 0 ? [{ kind: 'dropPrimaryKey', table: was } as const] : []),
    ...(table.primaryKey.length > 0 ? [{ kind: 'addPrimaryKey', table, caution } as const] : []),
  ];
}

function cautionOfUnique(
  comparison: Comparison,
  was: Table,
  table: Table,
  names: readonly string[],
): string | undefined {
  const unique = [was.primaryKey, ...was.indexes.filter((it) => it.unique && !it.where).map(indexedColumns)];
  const isImplied = (key: Names): boolean => key.length > 0 && key.every((name) => name && names.includes(name));
  if (unique.some((key) => isImplied(comparison.namesAfter(was, key)))) return undefined;
  const added = table.columns.filter((column) => names.includes(column.name) && !comparison.back.columns.has(column));
  if (added.some((column) => column.generated || (column.nullable && column.default === undefined))) return undefined;
  return `This fails if two rows of ${fullName(table)} have the same ${names.join(' and ')}.`;
}

/** Tells whether `steps` drop an index or a primary key that starts with some columns of a table. */
export function droppedKeys(steps: readonly Step[]): (table: Table | undefined, start: readonly string[]) => boolean {
  const lists = new Map<Table | undefined, string[][]>();
  for (const step of steps) {
    if (step.kind !== 'dropIndex' && step.kind !== 'dropPrimaryKey') continue;
    const columns = step.kind === 'dropIndex' ? indexedColumns(step.index) : step.table.primaryKey;
    lists.set(step.table, [...(lists.get(step.table) ?? []), columns]);
  }
  return (table, start) =>
    (lists.get(table) ?? []).some(
      (columns) => startsWith(columns, start) || startsWith(columns.toSorted(), start.toSorted()),
    );
}
