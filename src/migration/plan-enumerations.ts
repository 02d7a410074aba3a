// The steps for PostgreSQL's enum types. Only a model that was read from a database has them.
import type { Table } from '../tables/schema.js';
import type { Comparison } from './comparison.js';
import { fullName, nameKey } from './names.js';
import type { Enumeration, Step } from './steps.js';

function enumerationsOf(tables: readonly Table[]): Map<string, Enumeration> {
  const columns = tables.flatMap((table) => table.columns);
  return new Map(
    columns.flatMap(({ enumeration, values }) =>
      enumeration ? [[nameKey(enumeration), { ...enumeration, values }]] : [],
    ),
  );
}

export function planEnumerations({ before, after, pairing, dialect }: Comparison): Step[] {
  if (dialect.name !== 'postgresql') return [];
  const [was, now] = [enumerationsOf(before.tables), enumerationsOf(after.tables)];
  // A mapping can only name such a type in a column's SQL.
  const isNamedIn = (tables: readonly Table[], { name }: Enumeration): boolean =>
    tables.some(({ columns }) =>
      columns.some(({ sqlType = '', definition = sqlType }) => definition.split(/[\s".[]/).includes(name)),
    );
  const steps: Step[] = [];
  for (const [key, enumeration] of now) {
    const old = was.get(key);
    if (!old && !isNamedIn(before.tables, enumeration)) steps.push({ kind: 'createEnumeration', enumeration });
    if (!old || JSON.stringify(old.values) === JSON.stringify(enumeration.values)) continue;
    const users = before.tables.flatMap((table) =>
      table.columns
        .filter((column) => column.enumeration && nameKey(column.enumeration) === key)
        .map((column) => ({
          table: pairing.tables.get(table) ?? table,
          column: { ...column, name: (pairing.columns.get(column) ?? column).name },
        })),
    );
    const gone = old.values.filter((value) => !enumeration.values.includes(value));
    const caution =
      gone.length > 0 ? `This fails if a row still has the value ${gone.join(' or ')} of ${fullName(old)}.` : undefined;
    steps.push({ kind: 'changeEnumeration', before: old, after: enumeration, users, caution });
  }
  for (const [key, enumeration] of was)
    if (!now.has(key) && !isNamedIn(after.tables, enumeration)) steps.push({ kind: 'dropEnumeration', enumeration });
  return steps;
}
