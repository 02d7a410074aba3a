// Databases differ in how long a name may be, and in where it has to be unique.
import type { Dialect, Table, Warn } from './schema.js';

/** Renames the indexes and foreign keys whose names the database would refuse, and warns of other such names. */
export function fitNames(tables: readonly Table[], dialect: Dialect): void {
  const { caption, nameLimit } = dialect;
  const fits = (name: string): boolean => !nameLimit || nameLimit.lengthOf(name) <= nameLimit.most;
  const keyOf = (schema: string | undefined, name: string): string =>
    JSON.stringify([dialect.name === 'sqlite' || schema, dialect.name === 'postgresql' ? name : name.toLowerCase()]);
  // In MySQL an index name need only be unique in its table. In the other databases, that holds for foreign keys.
  const isMysql = dialect.name === 'mysql';
  const shared = new Set(isMysql ? [] : tables.map(({ schema, name }) => keyOf(schema, name)));

  function claim(part: { name?: string; warn: Warn }, table: Table, taken: Set<string>): void {
    if (part.name === undefined) return;
    const isTaken = (name: string): boolean => taken.has(keyOf(table.schema, name));
    const stem = [...(isTaken(part.name) ? `${table.name}_${part.name}` : part.name)];
    let name = '';
    for (let count = 1; count === 1 || isTaken(name); count++) {
      const suffix = count > 1 ? `_${count}` : '';
      while (!fits(stem.join('') + suffix)) stem.pop();
      name = stem.join('') + suffix;
    }
    if (name !== part.name)
      part.warn(
        'RENAMED',
        `In ${caption} this name is ${fits(part.name) ? 'taken' : 'too long'}, so it becomes ${name}.`,
      );
    taken.add(keyOf(table.schema, name));
    part.name = name;
  }

  for (const table of tables) {
    const own = new Set(isMysql ? [keyOf(table.schema, 'primary')] : []);
    for (const index of table.indexes) claim(index, table, isMysql ? own : shared);
    for (const key of table.foreignKeys) claim(key, table, isMysql ? shared : own);
    for (const { name, warn } of [table, ...table.columns])
      if (!fits(name))
        warn('LONG_NAME', `${name} is longer than the ${nameLimit?.most} characters that ${caption} allows.`);
  }
}
