// The steps for columns that count, and for the sequences that they have in PostgreSQL.
import type { Column, QualifiedName, Sequence, Table } from '../tables/schema.js';
import type { Comparison } from './comparison.js';
import { nameKey, nameOnly, postgresqlName } from './names.js';
import { type Move, orderRenames } from './order-renames.js';
import { droppedKeys } from './plan-indexes.js';
import type { Step } from './steps.js';

/** The sequence of a column in PostgreSQL: the one that the model names, or else the one that the server makes. */
export function sequenceOf(table: Table, column: Column): QualifiedName | undefined {
  if (column.definition || !(column.sequence ?? column.generated)) return undefined;
  return column.sequence ?? { schema: table.schema, name: postgresqlName(table.name, [column.name], 'seq') };
}

/** Whether the mapping's own SQL for the column makes it count. That SQL is changed as a whole, or not at all. */
const countsByDefinition = (column: Column | undefined): boolean =>
  /\b(AUTO_?INCREMENT|(SMALL|BIG)?SERIAL|IDENTITY|NEXTVAL)\b/i.test(column?.definition?.replace(/'[^']*'/g, '') ?? '');

/** `keySteps` are the steps for the indexes and primary keys. */
export function planGenerators(comparison: Comparison, keySteps: readonly Step[]): Step[] {
  return comparison.dialect.name === 'postgresql' ? planSequences(comparison) : planCounters(comparison, keySteps);
}

function planCounters({ pairs, pairing, dialect, isLive }: Comparison, keySteps: readonly Step[]): Step[] {
  const losesKey = droppedKeys(keySteps);
  // SQLite numbers the rows of any table whose key is one integer, so only AUTOINCREMENT makes a difference.
  const isRowId = (column: Column | undefined): boolean => dialect.name === 'sqlite' && column?.counter === 'rowid';
  const counts = (column: Column | undefined): boolean =>
    Boolean(column?.generated && !column.definition) && !isRowId(column);
  return pairs.flatMap(([was, table]) =>
    was.columns.flatMap((old): Step[] => {
      const column = pairing.columns.get(old);
      if (isLive && (isRowId(old) || isRowId(column))) return [];
      if (isLive && (countsByDefinition(old) || countsByDefinition(column))) return [];
      const isDetour = counts(old) && counts(column);
      // MySQL refuses to drop the key of a column that counts.
      if (isDetour && !(dialect.name === 'mysql' && losesKey(was, [old.name]))) return [];
      return [
        ...(counts(old)
          ? [{ kind: 'dropGenerator', table: was, column: old, isShared: false, isDetour } as const]
          : []),
        ...(column && counts(column) ? [{ kind: 'addGenerator', table, column, isDetour } as const] : []),
      ];
    }),
  );
}

/** Equal for two columns that get their values in the same way. To a mapping, all ways of the server are alike. */
function mannerOf({ sequence, counter, counting }: Column, isLive: boolean): string {
  if (sequence && !sequence.isDefault) return 'by the ORM';
  if (isLive) return 'by the server';
  return sequence ? 'by a default' : JSON.stringify([counter === 'rowid' ? undefined : counter, counting]);
}

interface User {
  table: Table;
  column: Column;
  sequence: QualifiedName;
}

const usersIn = (tables: readonly Table[]): User[] =>
  tables.flatMap((table) =>
    table.columns.flatMap((column) => {
      const sequence = sequenceOf(table, column);
      return sequence ? { table, column, sequence } : [];
    }),
  );

function planSequences(comparison: Comparison): Step[] {
  const { before, after, pairing, back, isLive } = comparison;
  const oldUsers = usersIn(before.tables).filter(
    ({ column }) => !(isLive && countsByDefinition(pairing.columns.get(column))),
  );
  const newUsers = usersIn(after.tables).filter(
    ({ column }) => !(isLive && countsByDefinition(back.columns.get(column))),
  );
  const newUserOf = new Map(newUsers.map((user) => [user.column, user]));
  const links = oldUsers.flatMap((old): [User, User][] => {
    const user = newUserOf.get(pairing.columns.get(old.column) as Column);
    return user && mannerOf(old.column, isLive) === mannerOf(user.column, isLive) ? [[old, user]] : [];
  });

  // By the old name. A sequence that keeps its name comes first, since several columns may share it.
  const survivors = new Map<string, [User, User]>();
  const claimed = new Set<string>();
  const keep = ([old, user]: [User, User]): void => {
    if (survivors.has(nameKey(old.sequence)) || claimed.has(nameKey(user.sequence))) return;
    survivors.set(nameKey(old.sequence), [old, user]);
    claimed.add(nameKey(user.sequence));
  };
  links.filter(([old, user]) => nameKey(old.sequence) === nameKey(user.sequence)).forEach(keep);
  links.forEach(keep);
  const stated = new Map(
    newUsers.filter(({ column }) => column.sequence).map((user) => [nameKey(user.sequence), user]),
  );
  for (const old of oldUsers) {
    const user = old.column.sequence && stated.get(nameKey(old.sequence));
    if (user) keep([old, user]);
  }
  const unchanged = new Set(
    links.flatMap(([old, user]) => {
      const heir = survivors.get(nameKey(old.sequence))?.[1];
      return heir && nameKey(heir.sequence) === nameKey(user.sequence) ? [old, user] : [];
    }),
  );

  const steps: Step[] = [];
  const wanted = new Set(newUsers.map(({ sequence }) => nameKey(sequence)));
  const handled = new Set<string>();
  const isFirst = (action: string, { sequence }: User): boolean =>
    !handled.has(action + nameKey(sequence)) && !!handled.add(action + nameKey(sequence));
  for (const old of oldUsers.filter((user) => !unchanged.has(user))) {
    const { table, column, sequence } = old;
    // The server's own sequence goes with its column.
    if (!column.sequence && !pairing.columns.has(column) && !wanted.has(nameKey(sequence))) continue;
    const isShared = survivors.has(nameKey(sequence));
    steps.push({ kind: 'dropGenerator', table, column, isShared });
    if (column.sequence && !isShared && isFirst('drop', old)) steps.push({ kind: 'dropSequence', sequence });
  }
  for (const user of newUsers.filter((it) => !unchanged.has(it))) {
    const { table, column } = user;
    if (column.sequence && !claimed.has(nameKey(column.sequence)) && isFirst('create', user))
      steps.push({ kind: 'createSequence', sequence: column.sequence });
    if (back.columns.has(column)) steps.push({ kind: 'addGenerator', table, column });
  }
  return [...steps, ...survivorSteps(comparison, [...survivors.values()])];
}

function survivorSteps(comparison: Comparison, survivors: readonly [User, User][]): Step[] {
  const moves: Move<boolean, QualifiedName>[] = [];
  const changes: Step[] = [];
  const countingOf = ({ increment, start }: Sequence): string => `${increment} ${start}`;
  for (const [old, user] of survivors) {
    const [before, after] = [old.column.sequence, user.column.sequence];
    if (before && after && countingOf(before) !== countingOf(after))
      changes.push({ kind: 'changeSequence', before, after });
    const isUntouched = old.table.name === user.table.name && old.column.name === user.column.name;
    if (!before !== !after && isUntouched) continue;
    // The server's own sequence follows its table into another schema.
    const to = before ? nameOnly(user.sequence) : { schema: old.sequence.schema, name: user.sequence.name };
    if (nameKey(old.sequence) !== nameKey(to)) moves.push({ item: !before, from: nameOnly(old.sequence), to });
  }
  const ordered = orderRenames(moves, nameKey, ({ schema }) => ({ schema, name: comparison.temporaryName() }));
  return [
    ...ordered.map(({ item, from, to }): Step => ({ kind: 'renameSequence', from, to, isImplicit: item })),
    ...changes,
  ];
}
