// Finds out which tables and columns live on. A rename is never guessed from what two columns look like.
import type { Column, Table } from '../tables/schema.js';
import { child, children, type Element } from '../tree/element.js';
import { groupBy } from '../tree/group-by.js';
import { columnPath, fullName, nameKey } from './names.js';
import { takeColumnRenames, takeTableRenames } from './stated-renames.js';
import type { Pairing, Snapshot } from './steps.js';

type Key<Item> = (item: Item) => string | undefined;

/** How to recognize an item of the first side, and one of the second. One function serves for both. */
type Round<Item> = [Key<Item>, Key<Item>?];

/** Pairs the items that are still free and that alone have their key. The surest round comes first. */
function pairBy<Item extends object>(
  pairs: Map<Item, Item>,
  before: readonly Item[],
  after: readonly Item[],
  rounds: Round<Item>[],
): void {
  const taken = new Set(before.flatMap((item) => pairs.get(item) ?? []));
  for (const [keyBefore, keyAfter = keyBefore] of rounds) {
    if (taken.size === before.length || taken.size === after.length) return;
    const free = groupBy(
      after.filter((item) => !taken.has(item)),
      keyAfter,
    );
    for (const [key, [item, rival]] of groupBy(
      before.filter((it) => !pairs.has(it)),
      keyBefore,
    )) {
      const [partner, another] = free.get(key) ?? [];
      if (key === undefined || !item || !partner || rival || another) continue;
      pairs.set(item, partner);
      taken.add(partner);
    }
  }
}

type Naming = (node: Element) => string | undefined;

const presentName: Naming = ({ attributes }) => attributes.name;

/** The name in the definitions, which differs while a rename in the project file is not exported. */
const writtenName: Naming = ({ attributes }) => attributes._was ?? attributes.name;

const formerName: Naming = ({ attributes }) => attributes._was;

/** The names of classes and properties that a database gets are made from its own, so only a stated rename counts. */
function nameRounds<Item>(isLive: boolean, by: (naming: Naming, isBefore: boolean) => Key<Item>): Round<Item>[] {
  const namings: [Naming, Naming][] = isLive
    ? [[presentName, formerName]]
    : [
        [writtenName, writtenName],
        [presentName, writtenName],
        [presentName, presentName],
      ];
  return namings.map(([first, second]) => [by(first, true), by(second, false)]);
}

const isJoinTable = ({ source }: Table): boolean => source.attributes.kind === 'join-table';

/** Names the table that a foreign key leads to, by what it is called afterwards. */
type TargetOf = (key: Element, isBefore: boolean) => string | undefined;

export function pairTables(before: Snapshot, after: Snapshot, renames: readonly string[] = []): Pairing {
  const pairing: Pairing = { tables: new Map(), columns: new Map() };
  const isLive = before.isLive || after.isLive;
  const columnRenames = takeTableRenames(renames, before.tables, after.tables, pairing);
  const byClass = new Map(before.tables.map((table) => [table.source.attributes.name, table]));
  const targetOf: TargetOf = ({ attributes: { target } }, isBefore) => {
    const table = isBefore ? byClass.get(target) : undefined;
    return table ? pairing.tables.get(table)?.source.attributes.name : target;
  };
  const byTableName: Round<Table>[] = [[nameKey], [(table) => nameKey(table).toLowerCase()]];

  const [entitiesBefore = [], entitiesAfter = []] = [before, after].map(({ tables }) =>
    tables.filter((it) => !isJoinTable(it)),
  );
  pairBy(pairing.tables, entitiesBefore, entitiesAfter, [
    [({ source }) => source.attributes._id],
    ...nameRounds<Table>(
      isLive,
      (naming) =>
        ({ source }) =>
          naming(source),
    ),
    ...byTableName,
  ]);
  pairBy(pairing.tables, before.tables, after.tables, [
    ...[0, 1].flatMap((end) =>
      nameRounds<Table>(
        isLive,
        (naming, isBefore) => (table) => relationOf(table, end, naming, (key) => targetOf(key, isBefore)),
      ),
    ),
    ...byTableName,
  ]);

  takeColumnRenames(columnRenames, pairing);
  for (const [was, now] of pairing.tables) {
    // Subclasses that share a table may have properties of one name, which the neutral form tells apart by a number.
    const unnumbered: Key<Column> = ({ name, source }) => `${name} ${source.attributes.name?.replace(/\d+$/, '')}`;
    pairBy(pairing.columns, was.columns, now.columns, [
      ...(child(was.source, 'inheritance') ? [[unnumbered] as Round<Column>] : []),
      ...nameRounds<Column>(
        isLive,
        (naming, isBefore) => (column) =>
          propertyOf(isBefore ? was : now, column, naming, (key) => targetOf(key, isBefore)),
      ),
      [({ name }) => name],
      [({ name }) => name.toLowerCase()],
    ]);
  }
  return pairing;
}

/** A join table is known by the tables that it joins, and by the property that one of them has for it. */
function relationOf(table: Table, end: number, naming: Naming, targetOf: Key<Element>): string | undefined {
  const keys = isJoinTable(table) ? children(table.source, 'association') : [];
  const [side, targets] = [child(keys[end], 'collection'), keys.map(targetOf)];
  const name = side && naming(side);
  return name && targets.every(Boolean) ? [targets[end], name, ...targets.toSorted()].join(' ') : undefined;
}

/** The property that a column is for. A join column that no field declares belongs to its relation. */
function propertyOf(table: Table, { source }: Column, naming: Naming, targetOf: Key<Element>): string | undefined {
  const { _at, _property, column } = source.attributes;
  for (const key of children(table.source, 'association')) {
    const parts = children(key, 'join-column');
    const part = parts.find(({ attributes }) => attributes.name === column);
    if (!part || (_at !== key.attributes._at && _at !== part.attributes._at)) continue;
    // The two ends of a join table differ in their targets, unless a class is related to itself.
    const keys = children(table.source, 'association');
    const isLoop = keys.every(({ attributes }) => attributes.target === key.attributes.target);
    const role = isJoinTable(table)
      ? naming === formerName
        ? undefined
        : `end ${isLoop ? keys.indexOf(key) : ''}`
      : naming(key);
    const target = targetOf(key);
    return role && target && `${role} ${target} ${parts.indexOf(part)}`;
  }
  if (_property === undefined) return naming(source);
  const [holder, ...path] = _property.split('.');
  const embedded = children(table.source, 'embedded').find(({ attributes }) => attributes.name === holder);
  const last = source.attributes._was && naming !== presentName ? source.attributes._was : path.at(-1);
  return [embedded ? naming(embedded) : holder, ...path.slice(0, -1), last].join('.');
}

export function reversed({ tables, columns }: Pairing): Pairing {
  const flip = <Item>(pairs: Map<Item, Item>): Map<Item, Item> => new Map([...pairs].map(([was, now]) => [now, was]));
  return { tables: flip(tables), columns: flip(columns) };
}

export interface Doubt {
  /** The table or the column as it is afterwards. */
  subject: Table | Column;
  from: string;
  to: string;
  /** The `OLD=NEW` that keeps the data under its name instead. */
  alternative: string;
}

/** The renames whose old name a new table or column takes, or whose new name a dropped one had. Either may be meant. */
export function doubtfulRenames(before: Snapshot, after: Snapshot, pairing: Pairing): Doubt[] {
  const back = reversed(pairing);
  const doubts: Doubt[] = [];
  const dropped = new Set(before.tables.filter((it) => !pairing.tables.has(it)).map(fullName));
  const created = new Set(after.tables.filter((it) => !back.tables.has(it)).map(fullName));
  for (const [was, now] of pairing.tables) {
    const [from, to] = [fullName(was), fullName(now)];
    const name = created.has(from) ? from : dropped.has(to) ? to : undefined;
    if (name) doubts.push({ subject: now, from, to, alternative: `${name}=${name}` });
    for (const old of was.columns) {
      const column = pairing.columns.get(old);
      if (!column || column.name === old.name) continue;
      const rival =
        now.columns.find((it) => it.name === old.name && !back.columns.has(it)) ??
        was.columns.find((it) => it.name === column.name && !pairing.columns.has(it));
      const alternative = rival && `${columnPath(was, rival)}=${rival.name}`;
      if (alternative) doubts.push({ subject: column, from: columnPath(was, old), to: column.name, alternative });
    }
  }
  return doubts;
}
