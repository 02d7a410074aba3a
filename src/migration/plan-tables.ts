// The steps that create, rename, change and drop whole tables.
import type { QualifiedName, Table } from '../tables/schema.js';
import { settingDiffers } from './column-changes.js';
import type { Comparison } from './comparison.js';
import { fullName, nameKey, nameOnly } from './names.js';
import { type Move, orderRenames } from './order-renames.js';
import type { Step, TableAspect } from './steps.js';

/** SQLite ignores the case of a name, and so does MySQL on some systems. */
const foldedKey = (name: QualifiedName): string => nameKey(name).toLowerCase();

export function planTables(comparison: Comparison): Step[] {
  const { pairs, created, dropped, after } = comparison;
  const temporaryFor = ({ schema }: QualifiedName): QualifiedName => ({ schema, name: comparison.temporaryName() });
  const moves = pairs
    .filter(([was, now]) => nameKey(was) !== nameKey(now))
    .map(([was, now]): Move<Table, QualifiedName> => ({ item: was, from: nameOnly(was), to: nameOnly(now) }));
  const wanted = new Set(after.tables.map(foldedKey));
  const drops = dropped.map((table): Step => {
    // A table is dropped late, so that its rows can still fill other tables.
    const name = wanted.has(foldedKey(table)) ? temporaryFor(table) : undefined;
    if (name) moves.push({ item: table, from: nameOnly(table), to: name });
    const similar = created.find((other) => areSimilar(table, other));
    return {
      kind: 'dropTable',
      table: name ? { ...table, ...name } : table,
      loss: `The table ${fullName(table)} is dropped, with all its rows.`,
      likelyRename: similar && `${fullName(table)}=${fullName(similar)}`,
    };
  });
  return [
    ...newNamespaces(comparison),
    ...orderRenames(moves, foldedKey, temporaryFor).map(({ item, from, to }): Step => ({
      kind: 'renameTable',
      table: item,
      from,
      to,
    })),
    ...created.map((table): Step => ({ kind: 'createTable', table })),
    ...pairs.flatMap(([was, table]): Step[] => {
      const aspects = changedOptions(comparison, was, table);
      return aspects.length > 0 ? [{ kind: 'changeTable', table, aspects }] : [];
    }),
    ...drops,
  ];
}

function areSimilar(one: Table, other: Table): boolean {
  const shared = one.columns.filter(({ name }) => other.columns.some((column) => column.name === name)).length;
  return shared * 2 > Math.max(one.columns.length, other.columns.length);
}

function changedOptions({ dialect, isLive }: Comparison, was: Table, now: Table): TableAspect[] {
  const isMysql = dialect.name === 'mysql';
  const differs: Record<TableAspect, boolean> = {
    comment: (was.comment ?? '') !== (now.comment ?? ''),
    engine: isMysql && settingDiffers(was.engine ?? 'InnoDB', now.engine ?? 'InnoDB', isLive),
    collation:
      isMysql &&
      (settingDiffers(was.charset, now.charset, isLive) || settingDiffers(was.collation, now.collation, isLive)),
    rowFormat: isMysql && settingDiffers(was.rowFormat, now.rowFormat, isLive),
  };
  return (Object.keys(differs) as TableAspect[]).filter((aspect) => differs[aspect]);
}

/** A schema or an extension may serve more than the model, so none is ever dropped. */
function newNamespaces({ before, after, dialect }: Comparison): Step[] {
  if (dialect.name === 'sqlite') return [];
  const schemasOf = ({ tables, extensions }: typeof before): string[] =>
    [
      ...tables,
      ...extensions,
      ...tables.flatMap(({ columns }) => columns.flatMap((it) => [it.sequence, it.enumeration])),
    ].flatMap((object) => (object?.schema && object.schema !== 'public' ? object.schema : []));
  const present = new Set(schemasOf(before));
  const extensions = after.extensions.filter(({ name }) => !before.extensions.some((other) => other.name === name));
  return [
    ...[...new Set(schemasOf(after))]
      .filter((schema) => !present.has(schema))
      .map((schema): Step => ({ kind: 'createSchema', schema })),
    ...(dialect.name === 'postgresql' ? extensions : []).map((extension): Step => ({
      kind: 'createExtension',
      extension,
    })),
  ];
}
