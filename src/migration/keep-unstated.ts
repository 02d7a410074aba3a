// A migration from a database leaves alone what the ORM has no way to state, such as ON UPDATE CASCADE in Doctrine.
import type { Column, ForeignKey, Index, Table } from '../tables/schema.js';
import { pairUp } from '../tree/pair-up.js';
import { changedAspects, type Placed } from './column-changes.js';
import type { Comparison } from './comparison.js';
import { nameKey, nameOnly } from './names.js';
import { indexedColumns } from './server-names.js';
import type { ColumnAspect, Snapshot } from './steps.js';

/** One table three times. Wherever `wanted` agrees with `translated`, it is given what `stored` has. */
interface Versions {
  stored: Table;
  /** What converting `stored` to the ORM gives. */
  translated: Table;
  wanted: Table;
}

const SETTINGS: Record<ColumnAspect, (keyof Column)[]> = {
  type: [
    ...(['types', 'writtenType', 'sqlType', 'configuredType', 'origin', 'isOwnType', 'values', 'enumeration'] as const),
    ...(['length', 'precision', 'scale', 'fixed', 'unsigned'] as const),
  ],
  nullable: ['nullable'],
  default: ['default', 'defaultExpression', 'origin'],
  collation: ['charset', 'collation'],
  comment: ['comment'],
};

const folded = (names: readonly (string | undefined)[]): string => JSON.stringify(names).toLowerCase();

function copy<Thing extends object>(from: Thing, to: Thing, settings: readonly (keyof Thing)[]): void {
  for (const setting of settings) to[setting] = from[setting];
}

/** Changes the tables of the second side. `translation` is the first side as the second one's ORM would have it. */
export function keepUnstated(comparison: Comparison, translation: Snapshot): void {
  const byName = new Map(translation.tables.map((table) => [nameKey(table), table]));
  for (const [stored, wanted] of comparison.pairs) {
    const translated = byName.get(nameKey(stored)) ?? byName.get(nameKey(stored).toLowerCase());
    if (!translated) continue;
    const versions = { stored, translated, wanted };
    keepColumns(comparison, versions);
    keepIndexes(comparison, versions);
    keepForeignKeys(comparison, versions);
  }
}

function keepColumns(comparison: Comparison, { stored, translated, wanted }: Versions): void {
  const twins = pairUp(
    stored.columns,
    translated.columns,
    ({ name }) => name,
    ({ name }) => name.toLowerCase(),
  );
  for (const [column, twin] of twins) {
    const now = comparison.pairing.columns.get(column);
    if (!now) continue;
    const between: Placed = { table: translated, column: twin };
    const lost = changedAspects({ table: stored, column }, between, comparison);
    const edited = lost.length > 0 ? changedAspects(between, { table: wanted, column: now }, comparison) : [];
    // The rest belongs to the type: a default may not fit the new one, and a comment may name the old one.
    if (edited.includes('type') || (now.definition && edited.length > 0)) continue;
    for (const aspect of lost) if (!edited.includes(aspect)) copy(column, now, SETTINGS[aspect]);
    const losesCounter = column.generated && !twin.generated && !now.generated;
    if (losesCounter) copy(column, now, ['generated', 'counter', 'sequence', 'counting']);
  }
}

const coverageOf = (index: Index): string => `${index.unique} ${folded(indexedColumns(index))}`;
const detailsOf = ({ name, type, where, parts }: Index): string =>
  JSON.stringify([name, type, where, parts.map(({ length }) => length)]);

function keepIndexes(comparison: Comparison, { stored, translated, wanted }: Versions): void {
  const twins = pairUp(
    stored.indexes,
    translated.indexes,
    (index) => coverageOf(index) + index.name.toLowerCase(),
    (index) => coverageOf(index) + index.type,
    coverageOf,
  );
  const unclaimed = new Set(wanted.indexes);
  for (const index of stored.indexes) {
    const columns = comparison.namesAfter(stored, indexedColumns(index));
    if (columns.includes(undefined)) continue;
    const kept = { ...index, parts: index.parts.map((part, at) => ({ ...part, column: columns[at] ?? '' })) };
    const twin = twins.get(index);
    const now =
      twin && [...unclaimed].find((it) => coverageOf(it) === coverageOf(kept) && detailsOf(it) === detailsOf(twin));
    if (now) {
      unclaimed.delete(now);
      wanted.indexes = wanted.indexes.map((it) => (it === now ? kept : it));
    } else if (!twin && !wanted.indexes.some(({ name }) => name.toLowerCase() === index.name.toLowerCase()))
      wanted.indexes = [...wanted.indexes, kept];

    // An ORM that needs a primary key takes a unique index for it, which serves as well.
    const standsIn = stored.primaryKey.length === 0 && folded(translated.primaryKey) === folded(indexedColumns(index));
    const isRequired = stored.columns.every(({ name, nullable }) => !nullable || !indexedColumns(index).includes(name));
    if (standsIn && isRequired && index.unique && !index.where && folded(wanted.primaryKey) === folded(columns)) {
      wanted.primaryKey = [];
      if (!wanted.indexes.some((it) => coverageOf(it) === coverageOf(kept))) wanted.indexes = [...wanted.indexes, kept];
    }
  }
}

const linkOf = ({ columns, target }: ForeignKey): string => folded([...columns, nameKey(target)]);

function keepForeignKeys(comparison: Comparison, { stored, translated, wanted }: Versions): void {
  const twins = pairUp(stored.foreignKeys, translated.foreignKeys, linkOf);
  for (const key of stored.foreignKeys) {
    const kept = afterRenames(comparison, stored, key);
    if (!kept) continue;
    const [twin, now] = [twins.get(key), wanted.foreignKeys.find((it) => linkOf(it) === linkOf(kept))];
    if (!twin && !now) wanted.foreignKeys = [...wanted.foreignKeys, kept];
    for (const action of ['onDelete', 'onUpdate'] as const)
      if (twin && now && twin[action] === now[action]) now[action] = key[action];
  }
}

/** Undefined if something at either end of the key is dropped. */
function afterRenames(comparison: Comparison, table: Table, key: ForeignKey): ForeignKey | undefined {
  const former = comparison.tableBefore(key.target);
  const target = former && comparison.pairing.tables.get(former);
  if (!target) return undefined;
  const columns = comparison.namesAfter(table, key.columns);
  const references = comparison.namesAfter(former, key.references);
  const areAll = (names: (string | undefined)[]): names is string[] => !names.includes(undefined);
  return areAll(columns) && areAll(references) ? { ...key, columns, references, target: nameOnly(target) } : undefined;
}
