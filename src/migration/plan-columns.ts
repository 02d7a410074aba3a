// The steps that add, rename, change, fill and drop the columns of the tables that live on.
import type { Column, Table } from '../tables/schema.js';
import { declaredType, hasUnknownType } from './column-changes.js';
import { lossOfChange } from './column-loss.js';
import type { Comparison } from './comparison.js';
import { columnPath } from './names.js';
import { type Move, orderRenames } from './order-renames.js';
import type { ColumnAspect, Step } from './steps.js';

export interface ColumnOptions {
  /** SQL for the existing rows that have no value in a column. */
  fills: ReadonlyMap<Column, string>;
  /** The columns that get their generator in a later step. */
  waiting: ReadonlySet<Column>;
}

/** `requiring` has to come after the steps that fill columns. */
export function planColumns(
  comparison: Comparison,
  { fills, waiting }: ColumnOptions,
): { steps: Step[]; requiring: Step[] } {
  const steps: Step[] = [];
  const requiring: Step[] = [];
  for (const [was, table] of comparison.pairs) {
    steps.push(...renamesAndDrops(comparison, was, table));
    for (const wanted of table.columns) {
      const old = comparison.back.columns.get(wanted);
      const aspects = old ? comparison.changesOf(old) : [];
      const value = fills.get(wanted);
      if (old && aspects.length === 0) {
        warnOfUnknownChange(comparison, old, wanted);
        if (value !== undefined) steps.push({ kind: 'fillColumn', table, column: wanted, value });
        continue;
      }
      const restated = old ? keepingUnchanged(comparison, old, wanted, aspects) : wanted;
      const column = waiting.has(wanted)
        ? {
            ...restated,
            generated: false,
            sequence: undefined,
            default: restated.generated ? undefined : restated.default,
          }
        : restated;
      const needsValues =
        !column.nullable && !column.definition && (old ? old.nullable : !givesValues(comparison, column));
      // A default would give the existing rows a value before they can be filled.
      const defersDefault = !old && value !== undefined && !column.definition && hasDefault(column);
      const open = defersDefault ? { ...column, default: undefined, defaultExpression: undefined } : column;
      const first = needsValues || defersDefault ? { ...open, nullable: true } : column;
      const early = aspects.filter((aspect) => !needsValues || aspect !== 'nullable');
      if (!old) steps.push({ kind: 'addColumn', table, column: first, caution: cautionOfAdding(table, first) });
      else if (early.length > 0) {
        const loss = lossOfChange({ table: was, column: old }, { table, column }, early, comparison.dialect);
        steps.push({ kind: 'changeColumn', table, before: old, after: first, aspects: early, loss });
      }
      if (needsValues || value !== undefined) steps.push({ kind: 'fillColumn', table, column, value });
      if (first === column) continue;
      const loss =
        old && early.length === 0
          ? lossOfChange({ table: was, column: old }, { table, column }, ['nullable'], comparison.dialect)
          : undefined;
      const late: ColumnAspect[] = column.nullable ? [] : ['nullable'];
      if (defersDefault) late.push('default');
      requiring.push({ kind: 'changeColumn', table, before: first, after: column, aspects: late, loss });
    }
  }
  return { steps, requiring };
}

/** Whether the database has a value for the existing rows. */
function givesValues({ dialect }: Comparison, column: Column): boolean {
  return column.generated || Boolean(dialect.name === 'postgresql' && column.sequence) || hasDefault(column);
}

const hasDefault = (column: Column): boolean =>
  column.default !== undefined || !/^(null\b.*)?$/i.test(column.defaultExpression ?? '');

function cautionOfAdding(table: Table, column: Column): string | undefined {
  const { definition = '' } = column;
  if (!/\bNOT NULL\b/i.test(definition) || /\b(DEFAULT|AS|AUTO_INCREMENT)\b/i.test(definition)) return undefined;
  return `The definition of ${columnPath(table, column)} requires a value, which the existing rows do not have.`;
}

/** MySQL states a whole column anew. What the mapping leaves open has to stay as the database has it. */
function keepingUnchanged(
  { before }: Comparison,
  old: Column,
  wanted: Column,
  aspects: readonly ColumnAspect[],
): Column {
  if (!before.isLive) return wanted;
  const { sqlType, origin, types, unsigned, charset, collation } = old;
  return {
    ...wanted,
    ...(!aspects.includes('type') && sqlType && { sqlType, origin, types, unsigned }),
    ...(!aspects.includes('collation') && !wanted.charset && !wanted.collation && { charset, collation }),
  };
}

function warnOfUnknownChange({ isLive }: Comparison, old: Column, wanted: Column): void {
  if (isLive || old.writtenType === wanted.writtenType || !(hasUnknownType(old) || hasUnknownType(wanted))) return;
  wanted.warn(
    'UNKNOWN_TYPE',
    `The type changes from ${old.writtenType} to ${wanted.writtenType}. It is not known whether that changes the column, so the migration leaves it alone.`,
    'Declare the type in a *.skipper.cfg.xml. See docs/guides/databases.md.',
  );
}

function renamesAndDrops(comparison: Comparison, was: Table, table: Table): Step[] {
  const { pairing, back, dialect } = comparison;
  const moves: Move<Column, string>[] = [];
  const drops: Step[] = [];
  const added = table.columns.filter((column) => !back.columns.has(column));
  for (const column of was.columns) {
    const partner = pairing.columns.get(column);
    // A column is dropped late, so that its values can still fill other columns.
    const isInTheWay = !partner && table.columns.some(({ name }) => name.toLowerCase() === column.name.toLowerCase());
    const name = partner?.name ?? (isInTheWay ? comparison.temporaryName() : column.name);
    if (name !== column.name) moves.push({ item: column, from: column.name, to: name });
    if (partner) continue;
    const similar =
      added.find((other) => declaredType(other, dialect) === declaredType(column, dialect)) ??
      added.find((other) => other.types[0] === column.types[0]);
    if (similar) added.splice(added.indexOf(similar), 1);
    drops.push({
      kind: 'dropColumn',
      table,
      column: { ...column, name },
      loss: `The column ${columnPath(was, column)} is dropped, with all its values.`,
      likelyRename: similar && `${columnPath(was, column)}=${similar.name}`,
    });
  }
  const ordered = orderRenames(
    moves,
    (name) => name.toLowerCase(),
    () => comparison.temporaryName(),
  );
  return [...ordered.map(({ from, to }): Step => ({ kind: 'renameColumn', table, from, to })), ...drops];
}
