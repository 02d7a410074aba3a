// Whether the values of a column survive a change. A change that is not known to be safe counts as a loss.
import type { Column, Dialect } from '../tables/schema.js';
import { isWider } from '../tables/widening.js';
import { collationOf, declaredType, hasUnknownType, type Placed } from './column-changes.js';
import { columnPath } from './names.js';
import type { ColumnAspect } from './steps.js';

export function lossOfChange(
  before: Placed,
  after: Placed,
  aspects: readonly ColumnAspect[],
  dialect: Dialect,
): string | undefined {
  const path = columnPath(after.table, after.column);
  const [from, to] = [declaredType(before.column, dialect), declaredType(after.column, dialect)];
  // Only PostgreSQL can change a column without stating its type again.
  if (hasUnknownType(after.column) && !before.column.origin && (aspects.includes('type') || dialect.name === 'mysql'))
    return `The type ${after.column.writtenType} of ${path} is not known, so the column is declared as ${to}, which its values may not fit.`;
  if (aspects.includes('type') && !keepsValues(before.column, after.column, from, to))
    return `Not every value of ${path} may survive the change from ${from} to ${to}.`;
  const [was, now] = [before, after].map((placed) => collationOf(placed, dialect).charset?.toLowerCase());
  if (aspects.includes('collation') && was !== now && now !== 'utf8mb4')
    return `Not every character in ${path} may exist in ${now ?? 'the default character set'}.`;
  return undefined;
}

const isUnsigned = (type: string): boolean => /\bUNSIGNED\b/.test(type);

const kindOf = ({ types: [kind = ''] }: Column): string => (kind === '@INT' ? '@INTEGER' : kind);

function keepsValues(before: Column, after: Column, from: string, to: string): boolean {
  if (isUnsigned(to) && !isUnsigned(from)) return false;
  const [was, now] = [partsOf(from), partsOf(to)];
  if (was.name === now.name && /^(ENUM|SET)$/.test(was.name))
    return was.sizes.every((value) => now.sizes.includes(value));
  // MySQL pads a value to the new length, and gives the padding back.
  if (now.name === 'BINARY') return false;
  if (was.name === now.name && was.sizes.length > 0 && was.sizes.length === now.sizes.length)
    return growsInPlace(was, now);
  // The unified name of a type that is stated as SQL is only an approximation.
  if (after.isOwnType || after.configuredType || after.definition || before.definition) return false;
  const [wasKind, nowKind] = [kindOf(before), kindOf(after)];
  if (/^@(VARCHAR|TEXT|BINARY|BLOB)$/.test(nowKind)) {
    const isAlike = wasKind === nowKind || isWider(wasKind, nowKind);
    return isAlike && after.values.length === 0 && !after.fixed && capacityOf(after) >= heldBy(before, was);
  }
  return !before.isOwnType && !before.configuredType && isWider(wasKind, nowKind);
}

interface TypeParts {
  name: string;
  /** What stands in its brackets: numbers, or the values of an ENUM. */
  sizes: string[];
}

function partsOf(type: string): TypeParts {
  const [, start = type, inside = '', end = ''] = /^([^(]*)\((.*)\)(.*)$/s.exec(type) ?? [];
  return { name: start + end, sizes: inside.match(/'(?:[^']|'')*'|[^,]+/g) ?? [] };
}

function growsInPlace(was: TypeParts, now: TypeParts): boolean {
  const [[wasSize = NaN, wasScale = 0], [nowSize = NaN, nowScale = 0]] = [was.sizes.map(Number), now.sizes.map(Number)];
  return nowScale >= wasScale && nowSize - nowScale >= wasSize - wasScale;
}

/** A type that is stated as SQL may hold more than its mapping says. */
function heldBy(column: Column, { name, sizes }: TypeParts): number {
  if (!column.isOwnType && !column.configuredType) return capacityOf(column);
  if (/CHAR|BINARY/.test(name) && sizes.length === 1) return Number(sizes[0]);
  return /^(ENUM|SET)$/.test(name) ? sizes.join().length : (SIZES.get(name) ?? Infinity);
}

/** TEXT is not here, since only MySQL limits it. */
const SIZES = new Map([
  ['TINYTEXT', 255],
  ['TINYBLOB', 255],
  ['BLOB', 65_535],
  ['MEDIUMTEXT', 16_777_215],
  ['MEDIUMBLOB', 16_777_215],
  ['UUID', 36],
]);

function capacityOf(column: Column): number {
  const kind = kindOf(column);
  return kind === '@UUID' ? 36 : (column.length ?? (/^@(VARCHAR|BINARY)$/.test(kind) ? 255 : Infinity));
}
