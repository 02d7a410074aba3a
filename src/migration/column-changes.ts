// Whether two columns differ in one dialect. What the dialect declares alike needs no statement.
import { columnDefault } from '../tables/column-default.js';
import { columnType } from '../tables/column-type.js';
import type { Column, Dialect, Table } from '../tables/schema.js';
import type { ColumnAspect } from './steps.js';

export interface Placed {
  table: Table;
  column: Column;
}

/** Whether two spellings in SQL mean the same. It is asked only where a column comes from a database. */
export type SameMeaning = (before: Placed, after: Placed, aspect: 'type' | 'default' | 'nullable') => boolean;

const quietly = (column: Column): Column => ({ ...column, warn: () => {} });

/** In capitals and without needless spaces, except in quotes. */
const plain = (sql = ''): string =>
  sql.replace(
    /'[^']*'|"[^"]*"|([^'"]+)/g,
    (all, code?: string) => code?.toUpperCase().replace(/\s*([(,])\s*/g, '$1') ?? all,
  );

/** The SQL of the column's type, or of its whole definition where the mapping states one. It warns of nothing. */
export const declaredType = (column: Column, dialect: Dialect): string =>
  // A check that lists the values names the column, and follows it when it is renamed.
  plain(column.definition ?? columnType(quietly(column), dialect)).replace(
    `CHECK("${column.name}" IN`,
    'CHECK(VALUE IN',
  );

/** Nothing says what the application's own type is in SQL. */
export const hasUnknownType = ({ types, sqlType, configuredType, definition }: Column): boolean =>
  types.length === 0 && !sqlType && !configuredType && !definition;

export const holdsText = (type: string): boolean => /CHAR|TEXT|CLOB|^ENUM|^SET/.test(type);

function defaultOf(column: Column, type: string, dialect: Dialect): string {
  if (column.definition || (column.default ?? column.defaultExpression) === undefined) return '';
  return plain(columnDefault(quietly(column), type, dialect)).replace(/^DEFAULT NULL$/, '');
}

/** The character set and the collation in force. In MySQL, a column that states neither has those of its table. */
export function collationOf({ table, column }: Placed, dialect: Dialect): Pick<Column, 'charset' | 'collation'> {
  if (dialect.name !== 'mysql') return { collation: column.collation };
  const { charset, collation } = (column.charset ?? column.collation) ? column : table;
  return { charset: charset ?? collation?.replace(/_.*/, ''), collation };
}

/** A mapping that states nothing agrees with whatever a database has. */
export function settingDiffers(was: string | undefined, now: string | undefined, isLive: boolean): boolean {
  const spelled = (name = ''): string => name.toLowerCase().replace(/^utf8mb3/, 'utf8');
  return !(isLive && (!was || !now)) && spelled(was) !== spelled(now);
}

export function changedAspects(
  before: Placed,
  after: Placed,
  { dialect, isLive, sameMeaning }: { dialect: Dialect; isLive: boolean; sameMeaning?: SameMeaning },
): ColumnAspect[] {
  const [was, now] = [before.column, after.column];
  const [wasType, nowType] = [declaredType(was, dialect), declaredType(now, dialect)];
  const [wasSorted, nowSorted] = [collationOf(before, dialect), collationOf(after, dialect)];
  const isUnknown = hasUnknownType(was) || hasUnknownType(now);
  const differs: Record<ColumnAspect, boolean> = {
    type: wasType !== nowType && !(isLive && isUnknown),
    nullable: was.nullable !== now.nullable,
    default: defaultOf(was, wasType, dialect) !== defaultOf(now, nowType, dialect),
    collation:
      holdsText(wasType) &&
      holdsText(nowType) &&
      (['charset', 'collation'] as const).some((name) => settingDiffers(wasSorted[name], nowSorted[name], isLive)),
    comment: (was.comment ?? '') !== (now.comment ?? ''),
  };
  if (sameMeaning && (was.origin ?? now.origin))
    for (const aspect of ['type', 'default', 'nullable'] as const)
      differs[aspect] &&= !sameMeaning(before, after, aspect);
  return (Object.keys(differs) as ColumnAspect[]).filter((aspect) => differs[aspect]);
}
