// The two sides of a plan, and what its parts ask about them.
import type { Column, Dialect, Table } from '../tables/schema.js';
import { memoized } from '../tree/memoized.js';
import { changedAspects, type SameMeaning } from './column-changes.js';
import { columnNamed, nameKey } from './names.js';
import { reversed } from './pair-tables.js';
import type { ColumnAspect, Pairing, Snapshot } from './steps.js';

export class Comparison {
  readonly back: Pairing;
  /** Whether a side is a database, which spells many things in its own way. */
  readonly isLive: boolean;
  /** The tables that live on, as before and after. */
  readonly pairs: [Table, Table][];
  readonly dropped: Table[];
  readonly created: Table[];
  private readonly beforeByName: Map<string, Table>;
  private readonly tableOf = new Map<Column, Table>();
  private temporaryNames = 0;

  constructor(
    readonly before: Snapshot,
    readonly after: Snapshot,
    readonly pairing: Pairing,
    readonly dialect: Dialect,
    readonly sameMeaning?: SameMeaning,
  ) {
    this.back = reversed(pairing);
    this.isLive = before.isLive || after.isLive;
    this.pairs = after.tables.flatMap((now): [Table, Table][] => {
      const was = this.back.tables.get(now);
      return was ? [[was, now]] : [];
    });
    this.dropped = before.tables.filter((table) => !pairing.tables.has(table));
    this.created = after.tables.filter((table) => !this.back.tables.has(table));
    this.beforeByName = new Map(before.tables.map((table) => [nameKey(table), table]));
    for (const table of before.tables) for (const column of table.columns) this.tableOf.set(column, table);
  }

  tableBefore(name: Parameters<typeof nameKey>[0]): Table | undefined {
    return this.beforeByName.get(nameKey(name));
  }

  /** What the columns of a table of the first side are called afterwards. A dropped one is `undefined`. */
  namesAfter(table: Table, names: readonly string[]): (string | undefined)[] {
    return names.map((name) => {
      const column = columnNamed(table, name);
      return column && this.pairing.columns.get(column)?.name;
    });
  }

  /** What changes in a column of the first side. */
  readonly changesOf = memoized((was: Column): ColumnAspect[] => {
    const [table, now] = [this.tableOf.get(was) as Table, this.pairing.columns.get(was)];
    const tableAfter = this.pairing.tables.get(table);
    if (!now || !tableAfter) return [];
    return changedAspects({ table, column: was }, { table: tableAfter, column: now }, this);
  });

  temporaryName(): string {
    return `ormshift_temporary_${++this.temporaryNames}`;
  }
}
