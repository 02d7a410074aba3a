// Applies raw SQL, from a migration or from a schema dump, to the tables.
import { type Element, nameOf, partsOf, php, sqlChangesIn } from 'ormshift/kit';
import { type Database, Fault } from '../database.js';
import type { Replay } from '../replay.js';
import { withoutExpression } from '../runtime/objects.js';
import type { Column, Index, Table } from '../schema.js';
import { columnOfSql, TYPE_SETTINGS } from './column-of-sql.js';

const MAY_CHANGE_TABLES =
  /(^|;)\s*(\0|--|\/\*|#|(alter|create|drop|rename|comment|do|call|exec|execute|if|declare)\b)/i;
const TABLE =
  /\b(?:table(?:\s+if(?:\s+not)?\s+exists)?(?:\s+only)?|index\b[^;]*?\son)\s+(?:[`"]?public[`"]?\.)?[`"[]?([\w\0]+)/i;

const KINDS = new Map<string | undefined, Index['kind']>([
  ['UNIQUE', 'unique'],
  ['FULLTEXT', 'fullText'],
  ['SPATIAL', 'spatialIndex'],
]);

/** `DB::statement()` and its kin. Where the method `isForRows`, SQL that is not known is taken to move rows. */
export async function runSql(replay: Replay, database: Database, call: php.Call, isForRows: boolean): Promise<void> {
  const value = withoutExpression(call.given[0]?.value ?? php.UNREAD);
  const sql = value.text ?? php.HOLE;
  if (!MAY_CHANGE_TABLES.test(sql) || (isForRows && sql.trimStart().startsWith(php.HOLE))) return;
  const { driver } = database.connection;
  const changes =
    php.isOpaque(value) || value.name !== 'value'
      ? [{ name: 'unknown', attributes: {}, children: [], text: sql }]
      : await sqlChangesIn(sql, driver === 'pgsql' ? 'postgresql' : database.isMysql ? 'mysql' : 'sqlite');
  applyChanges(replay, database, changes, call);
}

/** Without a `call`, the changes are those of a file, and have their own positions. */
export function applyChanges(replay: Replay, database: Database, changes: Element[], call?: php.Call): void {
  for (const change of changes) {
    const at = (call?.node ?? change).attributes._at;
    const isOfIndex = change.name.endsWith('-index');
    const name = isOfIndex ? tableWithIndex(database, nameOf(change)) : database.withoutPrefix(nameOf(change));
    if (change.name === 'unknown') {
      const table = TABLE.exec(change.text ?? '')?.[1];
      const known = table && !table.includes(php.HOLE) ? database.withoutPrefix(table) : undefined;
      const reason = change.text?.includes(php.HOLE)
        ? 'is put together from values that are not known'
        : 'is not understood';
      if (!database.ignores(known ?? ''))
        replay.gap(at, known, `This SQL ${reason}, so what it does to the tables is left out.`);
    } else if (change.name === 'temporary-table') database.temporaryTables.add(name ?? '');
    else if (change.name.endsWith('-object')) {
      const { kind = '' } = change.attributes;
      if (change.name === 'drop-object') database.objects.delete(`${kind} ${name}`);
      else database.objects.set(`${kind} ${name}`, { kind, name: name ?? '', at });
    } else if (name !== undefined && (change.name !== 'alter-table' || change.children.length > 0)) {
      const isForeign = database.ignores(name) || database.objects.has(`view ${name}`);
      if ((isForeign && change.name !== 'drop-table') || (call && !replay.admits(call, name))) continue;
      replay.attempt(call?.frame, at, name, () => applyChange(replay, database, name, change, at));
    }
  }
}

const tableWithIndex = (database: Database, index: string): string | undefined =>
  [...database.tables.values()].find(({ indexes }) => database.named(indexes, index))?.name;

function applyChange(replay: Replay, database: Database, name: string, change: Element, at: string | undefined): void {
  const { optional, like } = change.attributes;
  const isNew = change.name === 'create-table';
  if (optional && !change.name.endsWith('-index') && database.tables.has(name) === isNew) {
    if (change.name === 'drop-table') database.temporaryTables.delete(name);
    return;
  }
  if (change.name === 'drop-table') return database.drop(name);
  const model = like === undefined ? undefined : database.table(database.withoutPrefix(like));
  const table = isNew ? database.create(name, { at, file: replay.current.file }) : database.table(name);
  if (model) Object.assign(table, structuredClone(model), { name, foreignKeys: [], at, file: table.file });
  const actions = change.name.endsWith('-index') ? [change] : change.children;
  // The keys of a statement may name columns that it adds later, and a foreign key uses the indexes that it adds.
  const rank = (it: Element): number =>
    it.name === 'foreign-key' ? 2 : /^(index|primary-key|check)$/.test(it.name) ? 1 : 0;
  for (const action of actions.toSorted((a, b) => rank(a) - rank(b))) {
    try {
      applyAction(database, table, action, at);
    } catch (error) {
      if (!(error instanceof Fault) || !action.attributes.optional) throw error;
    }
  }
}

function applyAction(database: Database, table: Table, action: Element, at: string | undefined): void {
  const { attributes } = action;
  const { name = '', to = '' } = attributes;
  const { driver, prefix } = database.connection;
  const parts = partsOf(action, 'part');
  const columns = parts.map(nameOf);
  const derived = (suffix: string, names = columns): string => [prefix + table.name, ...names, suffix].join('_');
  switch (action.name) {
    case 'column': {
      const column = columnOfSql(action, driver, at);
      const position = { first: attributes.first !== undefined, after: attributes.after };
      if (attributes.replaces === undefined) return database.addColumn(table, column, position);
      const earlier = database.column(table, attributes.replaces);
      database.replaceColumn(table, earlier, column, position);
      return database.renameColumn(table, earlier, name);
    }
    case 'alter-column':
      return alterColumn(database, table, action, at);
    case 'primary-key':
      return database.setPrimaryKey(table, { name: name.endsWith('_pkey') ? undefined : attributes.name, columns, at });
    case 'index': {
      const { expression, where, method } = attributes;
      const kind = KINDS.get(attributes.kind) ?? 'index';
      const lengths = parts
        .filter((it) => it.attributes.length)
        .map((it) => [nameOf(it), Number(it.attributes.length)] as const);
      return database.addIndex(table, {
        name:
          name ||
          (database.isMysql
            ? freeName(database, table, columns[0] ?? 'functional_index')
            : derived(kind === 'unique' ? 'key' : 'idx')),
        kind,
        columns,
        lengths: lengths.length > 0 ? Object.fromEntries(lengths) : undefined,
        expression,
        where,
        algorithm: method === 'btree' ? undefined : method,
        at,
      });
    }
    case 'foreign-key': {
      const target = database.withoutPrefix([attributes.schema ?? [], attributes.table ?? []].flat().join('.'));
      const key = database.tables.get(target)?.primaryKey?.columns;
      const numbered = derived(`ibfk_${table.foreignKeys.filter((it) => it.name.includes('_ibfk_')).length + 1}`, []);
      const foreignKey = {
        name: name || (database.isMysql ? numbered : derived(driver === 'pgsql' ? 'fkey' : 'foreign')),
        columns,
        table: target,
        references: parts.map((part, index) => part.attributes.references ?? key?.[index] ?? 'id'),
        onDelete: attributes['on-delete']?.toLowerCase(),
        onUpdate: attributes['on-update']?.toLowerCase(),
        at,
      };
      return database.addForeignKey(table, foreignKey, name || freeName(database, table, columns[0] ?? ''));
    }
    case 'check': {
      // This is how Laravel declares an enum where the database has none.
      const listed = database.named(table.columns, attributes.column ?? '');
      const column = listed?.type === 'string' && listed.length === 255 && !database.isMysql ? listed : undefined;
      if (column)
        Object.assign(column, {
          type: 'enum',
          length: undefined,
          allowed: action.children.map(({ text = '' }) => text),
        });
      return database.addCheck(table, {
        name: name || derived('check', listed ? [listed.name] : []),
        column,
        sql: attributes.sql,
        at,
      });
    }
    case 'options':
      return void Object.assign(table, attributes);
    case 'comment':
      return void ((name ? database.column(table, name) : table).comment = action.text || undefined);
    case 'drop-column':
      return database.dropColumn(table, name);
    case 'drop-index':
      return database.dropIndex(table, name);
    case 'drop-constraint':
      return database.dropConstraint(table, name);
    case 'drop-primary-key':
      return database.dropPrimaryKey(table);
    case 'rename-column':
      return database.renameColumn(table, database.column(table, name), to);
    case 'rename-index':
      return database.renameIndex(table, name, to);
    case 'rename-table':
      return database.rename(table, database.withoutPrefix(to));
  }
}

function alterColumn(database: Database, table: Table, action: Element, at: string | undefined): void {
  const column = database.column(table, nameOf(action));
  const stated = columnOfSql(action.children[0] ?? action, database.connection.driver, at);
  const { setting } = action.attributes;
  const keys: readonly (keyof Column)[] =
    setting === 'type'
      ? TYPE_SETTINGS
      : setting === 'nullable'
        ? ['nullable']
        : ['default', 'defaultExpression', 'useCurrent'];
  const changed = { ...column, ...Object.fromEntries(keys.map((key) => [key, stated[key]])), at };
  if (setting === 'default' && !database.isMysql) changed.autoIncrement = stated.autoIncrement;
  database.replaceColumn(table, column, changed);
}

/** MySQL names an index for its first column. */
function freeName(database: Database, { indexes }: Table, column: string): string {
  let name = column;
  for (let count = 2; database.named(indexes, name); count++) name = `${column}_${count}`;
  return name;
}
