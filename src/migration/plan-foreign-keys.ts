// The steps for foreign keys. They are dropped first and added last, so tables may refer to each other in any way.
import type { ForeignKey, Table } from '../tables/schema.js';
import { pairUp } from '../tree/pair-up.js';
import type { Comparison } from './comparison.js';
import { columnNamed, fullName, nameKey } from './names.js';
import { droppedKeys } from './plan-indexes.js';
import type { Step } from './steps.js';

/** Both refuse the change, and one of them is the default. */
const actionOf = (action: string | undefined): string => action?.replace(/^(RESTRICT|NO ACTION)$/, '') ?? '';

/** `others` are the remaining steps of the plan, which a foreign key may stand in the way of. */
export function planForeignKeys(comparison: Comparison, others: readonly Step[]): Step[] {
  const { pairs, dropped, created, after } = comparison;
  const isInTheWay = obstacleTest(comparison, others);
  const wanted = new Set(after.tables.flatMap(({ foreignKeys }) => foreignKeys.map(({ name }) => name?.toLowerCase())));
  const steps: Step[] = [];
  for (const table of dropped) for (const key of table.foreignKeys) steps.push({ kind: 'dropForeignKey', table, key });
  for (const table of created) for (const key of table.foreignKeys) steps.push({ kind: 'addForeignKey', table, key });

  for (const [was, table] of pairs) {
    const linkOf = (key: ForeignKey): string =>
      JSON.stringify(
        was.foreignKeys.includes(key)
          ? linkAfter(comparison, was, key)
          : [key.columns, nameKey(key.target), key.references],
      );
    const rulesOf = (key: ForeignKey): string =>
      [actionOf(key.onDelete), actionOf(key.onUpdate), Boolean(key.isDeferrable)].join();
    const partners = pairUp(was.foreignKeys, table.foreignKeys, (key) => `${key.name} ${linkOf(key)}`, linkOf);
    const formers = new Map([...partners].map(([old, key]) => [key, old]));
    for (const key of was.foreignKeys) if (!partners.has(key)) steps.push({ kind: 'dropForeignKey', table: was, key });
    for (const key of table.foreignKeys) {
      const old = formers.get(key);
      if (old) {
        // A database may call a key what it likes, as long as nothing else changes and nothing needs the name.
        const isUntouched = nameKey(was) === nameKey(table) && old.columns.join() === key.columns.join();
        const mayKeepName = comparison.isLive && isUntouched && (!old.name || !wanted.has(old.name.toLowerCase()));
        // The way down is planned later, and has to find the key under the name that it really has.
        if (mayKeepName && rulesOf(old) === rulesOf(key)) key.name = old.name;
        const isSame = rulesOf(old) === rulesOf(key) && old.name?.toLowerCase() === key.name?.toLowerCase();
        if (isSame && !isInTheWay(was, old)) continue;
        const startsCascading = key.onDelete === 'CASCADE' && old.onDelete !== 'CASCADE';
        const caution = startsCascading
          ? `Deleting from ${fullName(key.target)} now deletes rows of ${fullName(table)} too.`
          : undefined;
        steps.push(
          { kind: 'dropForeignKey', table: was, key: old, isDetour: isSame },
          { kind: 'addForeignKey', table, key, isDetour: isSame, caution },
        );
      } else steps.push({ kind: 'addForeignKey', table, key, ...riskOfNew(comparison, was, table, key) });
    }
  }
  return steps;
}

/** The columns and the target of a key of the first side, by what they are called afterwards. */
function linkAfter(comparison: Comparison, table: Table, key: ForeignKey): unknown[] {
  const columns = comparison.namesAfter(table, key.columns);
  const target = comparison.tableBefore(key.target);
  if (!target) return [columns, nameKey(key.target), key.references];
  const targetAfter = comparison.pairing.tables.get(target);
  return [columns, targetAfter && nameKey(targetAfter), comparison.namesAfter(target, key.references)];
}

function riskOfNew(comparison: Comparison, was: Table, table: Table, key: ForeignKey): Pick<Step, 'loss' | 'caution'> {
  const subject = `${fullName(table)}.${key.columns.join(', ')}`;
  const rival = was.foreignKeys.find(
    ({ columns }) => comparison.namesAfter(was, columns).join() === key.columns.join(),
  );
  if (rival)
    return {
      loss: `The values of ${subject} refer to ${fullName(rival.target)}.${rival.references.join(', ')}, and will be taken for values of ${fullName(key.target)}.${key.references.join(', ')}.`,
    };
  const hasValues = key.columns.some((name) => {
    const column = columnNamed(table, name);
    return column && comparison.back.columns.has(column);
  });
  return hasValues
    ? { caution: `This fails if ${subject} has a value that ${fullName(key.target)} does not have.` }
    : {};
}

/** A database refuses to retype the columns at either end of a foreign key, or to drop the index that it relies on. */
function obstacleTest(comparison: Comparison, steps: readonly Step[]): (table: Table, key: ForeignKey) => boolean {
  const isMysql = comparison.dialect.name === 'mysql';
  const losesKey = droppedKeys(steps);
  const recounted = new Set(
    steps.flatMap((step) => {
      if (step.kind === 'dropGenerator') return step.column;
      return (step.kind === 'addGenerator' && comparison.back.columns.get(step.column)) || [];
    }),
  );
  const changes = (table: Table | undefined, names: readonly string[]): boolean =>
    names.some((name) => {
      const column = columnNamed(table, name);
      const aspects = column ? comparison.changesOf(column) : [];
      if (aspects.includes('type') || aspects.includes('collation')) return true;
      return isMysql && column !== undefined && (aspects.includes('nullable') || recounted.has(column));
    });
  return (table, key) => {
    const target = comparison.tableBefore(key.target);
    if (changes(table, key.columns) || changes(target, key.references)) return true;
    return losesKey(target, key.references) || (isMysql && losesKey(table, key.columns));
  };
}
