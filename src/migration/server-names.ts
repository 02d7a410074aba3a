// A key can be dropped only by its name, so what the server names or adds by itself is spelled out here.
import type { Dialect, ForeignKey, Index, Table } from '../tables/schema.js';
import { postgresqlName } from './names.js';
import type { Snapshot } from './steps.js';

/** These accept a foreign key, and keep only its index. */
const KEYLESS_ENGINE = /^(myisam|aria|memory|heap|archive|csv|mrg_myisam)$/i;

export function withServerNames(snapshot: Snapshot, dialect: Dialect): Snapshot {
  if (dialect.name === 'sqlite') return snapshot;
  const tables = snapshot.tables.map((table) => {
    const indexes = table.indexes.map((index) =>
      snapshot.isLive && index.isUnnamed ? { ...index, name: indexName(table, index, dialect) } : index,
    );
    const named = { ...table, indexes, foreignKeys: namedKeys(table, dialect) };
    if (dialect.name === 'mysql') for (const key of table.foreignKeys) addBackingIndex(named, key);
    return dialect.name === 'mysql' && KEYLESS_ENGINE.test(table.engine ?? '') ? { ...named, foreignKeys: [] } : named;
  });
  return { ...snapshot, tables };
}

export const indexedColumns = ({ parts }: Index): string[] => parts.map(({ column }) => column);

export const startsWith = (list: readonly string[], start: readonly string[]): boolean =>
  start.every((name, position) => list[position] === name);

function indexName(table: Table, index: Index, dialect: Dialect): string {
  const columns = indexedColumns(index);
  if (dialect.name === 'mysql') return columns[0] ?? index.name;
  return postgresqlName(table.name, columns, index.unique ? 'key' : 'idx');
}

function namedKeys(table: Table, dialect: Dialect): ForeignKey[] {
  let count = 0;
  const madeUp = ({ columns }: ForeignKey): string =>
    dialect.name === 'mysql' ? `${table.name}_ibfk_${++count}` : postgresqlName(table.name, columns, 'fkey');
  return table.foreignKeys.map((key) => ({
    ...key,
    name: key.name ?? madeUp(key),
  }));
}

/** MySQL gives a foreign key an index if it has none, and keeps that index when the key is dropped. */
function addBackingIndex(table: Table, { name, columns, source, warn }: ForeignKey): void {
  const usable = table.indexes.filter(({ type, parts }) => !type && parts.every(({ length }) => !length));
  if ([table.primaryKey, ...usable.map(indexedColumns)].some((list) => startsWith(list, columns))) return;
  const stem = name ?? columns[0] ?? '';
  let free = stem;
  for (let count = 2; table.indexes.some((index) => index.name === free); count++) free = `${stem}_${count}`;
  const parts = columns.map((column) => ({ column }));
  table.indexes.push({ name: free, unique: false, isUnnamed: true, parts, source, warn });
}
