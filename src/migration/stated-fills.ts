// Which columns `--fill` means.
import { Refusal } from '../diagnostics/diagnostic.js';
import type { Column } from '../tables/schema.js';
import { columnAt, cutsOf } from './stated-renames.js';
import type { Pairing, Snapshot } from './steps.js';

/** A column of the first side is filled on the way down, if that adds it or makes it required. */
export function fillsOf(fill: string, before: Snapshot, after: Snapshot, pairing: Pairing): [Column, string][] {
  const lasting = [...pairing.tables];
  const isFilledDown = (column: Column): boolean => {
    const partner = pairing.columns.get(column);
    return !partner || (partner.nullable && !column.nullable);
  };
  const cuts = cutsOf(fill, '=').filter(([, value]) => value.trim());
  const found = cuts.flatMap(([path, value]) => {
    const was = columnAt(
      lasting.map(([table]) => table),
      path,
    );
    const now = columnAt(
      lasting.map(([, table]) => table),
      path,
    );
    if (!was || !isFilledDown(was)) return now ? [[now, value] as [Column, string]] : [];
    // A column that stops being required needs its value only on the way down.
    const isOwn = now && now !== pairing.columns.get(was);
    return [was, ...(isOwn ? [now] : [])].map((column): [Column, string] => [column, value]);
  });
  if (found.length > 0) return found;
  const exists = cuts.some(([path]) => columnAt([...before.tables, ...after.tables], path));
  throw new Refusal({
    code: 'BAD_USAGE',
    message: exists
      ? `--fill ${fill} names a column that has no rows to fill under that name.`
      : `--fill ${fill} does not name a column and a value.`,
    hint: exists
      ? 'Use the names that the table and the column have after the migration. A new table has no rows, unless --rename says what it was called.'
      : `Write TABLE.COLUMN=SQL, as in --fill "post.status='draft'".`,
  });
}
