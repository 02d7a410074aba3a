// The renames that the user states as OLD=NEW.
import { Refusal } from '../diagnostics/diagnostic.js';
import type { Column, Table } from '../tables/schema.js';
import { fullName } from './names.js';
import type { Pairing } from './steps.js';

const HINT = 'Write OLD_TABLE=NEW_TABLE for a table, and TABLE.OLD_COLUMN=NEW_COLUMN for a column.';

/** An exact match wins. Another case is accepted, since PostgreSQL stores most names in lower case. */
function find<Item>(items: readonly Item[], wanted: string, namesOf: (item: Item) => string[]): Item | undefined {
  return (
    items.find((item) => namesOf(item).includes(wanted)) ??
    items.find((item) => namesOf(item).some((name) => name.toLowerCase() === wanted.toLowerCase()))
  );
}

/** Every way to cut `text` in two at `separator`, since a name may hold that character too. */
export function cutsOf(text: string, separator: string): [string, string][] {
  return text
    .split('')
    .flatMap((character, at): [string, string][] =>
      character === separator ? [[text.slice(0, at), text.slice(at + 1)]] : [],
    );
}

/** The column that `path` names as `TABLE.COLUMN`. */
export function columnAt(tables: readonly Table[], path: string): Column | undefined {
  return cutsOf(path, '.')
    .map(([table, column]) =>
      find(find(tables, table, (it) => [fullName(it)])?.columns ?? [], column, ({ name }) => [name]),
    )
    .find(Boolean);
}

function add<Item>(pairs: Map<Item, Item>, before: Item, after: Item, rename: string): void {
  if (pairs.get(before) !== after && (pairs.has(before) || [...pairs.values()].includes(after)))
    throw new Refusal({ code: 'BAD_USAGE', message: `--rename ${rename} contradicts an earlier --rename.` });
  pairs.set(before, after);
}

/** Pairs the tables that `renames` name, and returns the other renames. */
export function takeTableRenames(
  renames: readonly string[],
  before: readonly Table[],
  after: readonly Table[],
  { tables }: Pairing,
): string[] {
  const named = (among: readonly Table[], name: string): Table | undefined => find(among, name, (it) => [fullName(it)]);
  return renames.filter((rename) => {
    for (const [from, to] of cutsOf(rename, '=')) {
      const [was, now] = [named(before, from), named(after, to)];
      if (!was || !now) continue;
      add(tables, was, now, rename);
      return false;
    }
    return true;
  });
}

/** The table may go by its old or its new name, and the new column may stand without it. */
export function takeColumnRenames(renames: readonly string[], { tables, columns }: Pairing): void {
  const pairs = [...tables];
  const resolve = ([from, to]: [string, string]): [Column, Column][] =>
    cutsOf(from, '.').flatMap(([tableName, columnName]) => {
      const [was, now] =
        find(pairs, tableName, ([table]) => [fullName(table)]) ??
        find(pairs, tableName, ([, table]) => [fullName(table)]) ??
        [];
      if (!was || !now) return [];
      const old = find(was.columns, columnName, ({ name }) => [name]);
      const renamed = find(now.columns, to, ({ name }) => [
        name,
        `${fullName(now)}.${name}`,
        `${fullName(was)}.${name}`,
      ]);
      return old && renamed ? [[old, renamed]] : [];
    });
  for (const rename of renames) {
    const [found] = cutsOf(rename, '=').flatMap(resolve);
    if (!found) {
      const message = `--rename ${rename} does not name a table or a column that has the old name before, and the new name afterwards.`;
      throw new Refusal({ code: 'BAD_USAGE', message, hint: HINT });
    }
    add(columns, ...found, rename);
  }
}
