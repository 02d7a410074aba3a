// MySQL and SQLite find a column in any case, so a mapping that spells it in another one asks for no change.
import type { Table } from '../tables/schema.js';
import { nameKey } from './names.js';
import type { Pairing } from './steps.js';

/** Gives such columns of the second side their stored names, unless one of `renames` states the new case. */
export function keepCase({ tables, columns }: Pairing, after: readonly Table[], renames: readonly string[]): void {
  const spellings = new Map<string, Map<string, string>>();
  for (const [stored, wanted] of tables) {
    const own = new Map<string, string>();
    spellings.set(nameKey(wanted), own);
    for (const old of stored.columns) {
      const now = columns.get(old);
      if (!now || now.name === old.name || now.name.toLowerCase() !== old.name.toLowerCase()) continue;
      if (renames.some((rename) => rename.endsWith(`.${old.name}=${now.name}`))) continue;
      own.set(now.name, old.name);
      now.name = old.name;
    }
  }
  for (const table of after) {
    const inTable = (name: string, key = nameKey(table)): string => spellings.get(key)?.get(name) ?? name;
    table.primaryKey = table.primaryKey.map((name) => inTable(name));
    for (const part of table.indexes.flatMap(({ parts }) => parts)) part.column = inTable(part.column);
    for (const key of table.foreignKeys) {
      key.columns = key.columns.map((name) => inTable(name));
      key.references = key.references.map((name) => inTable(name, nameKey(key.target)));
    }
  }
}
