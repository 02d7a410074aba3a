// Applies the commands of a Blueprint, in the order in which Laravel sends them to the database.
import { php, sameList } from 'ormshift/kit';
import type { Index, Table } from '../schema.js';
import type { Blueprint } from './blueprint.js';
import { changedByDbal, columnOf, renamedByDbal } from './column-of.js';
import { fixMoment } from './fixed-moment.js';
import { Fluent } from './fluent.js';

const KINDS = new Map<string, Index['kind']>([
  ['index', 'index'],
  ['unique', 'unique'],
  ['fulltext', 'fullText'],
  ['spatialindex', 'spatialIndex'],
  ['vectorindex', 'vectorIndex'],
]);

const OPTIONS = ['engine', 'charset', 'collation', 'comment'] as const;

export function build(blueprint: Blueprint, { frame, node }: php.Call): void {
  const { replay, database, table, value } = blueprint;
  const has = (kind: string): boolean => blueprint.commands.some((it) => it.kind === kind);
  if (has('temporary')) database.temporaryTables.add(table);
  if (database.ignores(table) && !has('drop') && !has('dropifexists')) return;
  const options = new Fluent('options', node.attributes._at).set(Object.fromEntries(value.instance?.properties ?? []));
  const commands = inOrder(blueprint, has('create'));
  const builder = new Builder(blueprint, has('create'), commands);
  for (const command of has('create') ? [...commands, options] : commands) {
    fixMoment(replay, table, command);
    replay.attempt(frame, command.at, table, () => builder.apply(command));
    if (command.unknown.size === 0) continue;
    const subject =
      command.kind === 'column' && command.text('name') ? `the column ${command.text('name')}` : 'this call';
    const what = [...command.unknown].map((name) => `"${name}"`).join(' and ');
    replay.gap(command.at, table, `The value of ${what} in ${subject} is not known, so it is left out.`);
  }
}

function inOrder({ commands, replay }: Blueprint, isNew: boolean): Fluent[] {
  const columns = commands.filter(({ kind }) => kind === 'column');
  // Before Laravel 11.15, all changed columns come first, then all new ones, and then the other commands.
  const rank = (it: Fluent): number =>
    it.kind === 'create' ? 0 : it.kind !== 'column' ? 3 : it.is('change') && !isNew ? 1 : 2;
  const sorted = isNew || !replay.release.isAtLeast(11, 15) ? commands.toSorted((a, b) => rank(a) - rank(b)) : commands;
  return [...sorted, ...columns.flatMap((column) => impliedIndex(column, replay.release.isAtLeast(10)))];
}

/** Laravel makes one index for a column, even where it has several such modifiers. */
function impliedIndex(column: Fluent, canDrop: boolean): Fluent[] {
  const modifier = ['primary', 'unique', 'index', 'fulltext', 'fullText', 'spatialIndex', 'vectorIndex'].find((it) =>
    column.get(it),
  );
  const [value, name] = [modifier && column.get(modifier), column.attributes.get('name')];
  if (!modifier || !value || !name) return [];
  const kind = modifier === 'index' && column.text('type') === 'vector' ? 'vectorindex' : modifier.toLowerCase();
  if (canDrop && column.is('change') && !php.isTrue(value))
    return [new Fluent('dropKey', column.at).set({ kind: php.literal(kind), index: php.listOf([name]) })];
  return [
    new Fluent(kind, column.at).set({ columns: name, index: value.attributes.type === 'boolean' ? undefined : value }),
  ];
}

class Builder {
  readonly #hasPrimary: boolean;
  /** Set where `create` failed, so that the columns do not go to the table that was there. */
  #isRefused = false;

  constructor(
    readonly blueprint: Blueprint,
    readonly isNew: boolean,
    commands: Fluent[],
  ) {
    this.#hasPrimary = commands.some(({ kind }) => kind === 'primary');
  }

  apply(command: Fluent): void {
    const { database, replay, table: name } = this.blueprint;
    const { kind, at } = command;
    if (this.#isRefused) return;
    if (kind === 'create') {
      this.#isRefused = database.tables.has(name);
      return void database.create(name, { at, file: replay.current.file });
    }
    if (kind === 'drop' || kind === 'dropifexists') {
      if (kind === 'drop' || database.tables.has(name) || database.ignores(name)) database.drop(name);
      return;
    }
    const table = database.table(name);
    const [from, to] = [command.text('from'), command.text('to')];
    switch (kind) {
      case 'column':
        return this.#column(table, command);
      case 'options':
        for (const option of OPTIONS)
          if (this.isNew || option === 'comment') table[option] = command.text(option) ?? table[option];
        return;
      case 'rename':
        return to === undefined ? undefined : database.rename(table, to);
      case 'renameindex':
        return from === undefined || to === undefined ? undefined : database.renameIndex(table, from, to);
      case 'renamecolumn': {
        if (from === undefined || to === undefined) return;
        const column = database.column(table, from);
        database.renameColumn(table, column, to);
        return void Object.assign(column, replay.usesDbal ? renamedByDbal(database, column) : {});
      }
      case 'dropcolumn':
        return command.texts('columns')?.forEach((column) => database.dropColumn(table, column));
      case 'dropKey':
        return this.#dropKey(table, command);
      default:
        return this.#addKey(table, command);
    }
  }

  #column(table: Table, definition: Fluent): void {
    const { database, replay } = this.blueprint;
    const name = definition.text('name');
    if (name === undefined) return;
    const position = { first: definition.get('first') !== undefined, after: definition.text('after') };
    const column = columnOf(database, definition, name);
    if (this.isNew || !definition.is('change')) {
      database.addColumn(table, column, position);
      if (column.autoIncrement && !this.#hasPrimary) database.setPrimaryKey(table, { columns: [name], at: column.at });
      return;
    }
    const earlier = database.column(table, name);
    if (replay.usesDbal) return database.replaceColumn(table, earlier, changedByDbal(database, earlier, definition));
    // PostgreSQL neither makes nor drops a sequence for a changed type, but the column may lose it as its default.
    if (database.connection.driver === 'pgsql') column.autoIncrement &&= earlier.autoIncrement;
    database.replaceColumn(table, earlier, column, position);
    const renamed = definition.text('renameTo');
    if (renamed && database.isMysql) database.renameColumn(table, earlier, renamed);
  }

  #addKey(table: Table, command: Fluent): void {
    const { database } = this.blueprint;
    const { kind, at } = command;
    const [columns = [], stated] = [command.texts('columns'), command.text('index')];
    const written = command.get('columns');
    const isRaw = [written, ...(written?.children ?? [])].some(
      (it?: php.Value) => it?.instance?.native === 'Expression',
    );
    const expression = isRaw ? columns.join(', ') : command.text('expression');
    if (columns.length === 0 && expression === undefined) return;
    const name = stated || this.blueprint.indexName(kind, columns);
    if (kind === 'primary') return database.setPrimaryKey(table, { columns, at });
    if (kind === 'foreign') {
      const [target, references] = [command.text('on'), command.texts('references')];
      const [onDelete, onUpdate] = ['onDelete', 'onUpdate'].map((event) => command.text(event)?.toLowerCase());
      if (target && references)
        database.addForeignKey(table, { name, columns, table: target, references, onDelete, onUpdate, at });
      return;
    }
    const algorithm = command.text('algorithm')?.toLowerCase();
    const parts = expression === undefined ? { columns } : partsOf(table, expression);
    database.addIndex(table, { name, kind: KINDS.get(kind) ?? 'index', ...parts, algorithm, at });
  }

  #dropKey(table: Table, command: Fluent): void {
    const { database } = this.blueprint;
    const kind = command.text('kind') ?? '';
    if (kind === 'primary') return database.dropPrimaryKey(table);
    const texts = command.texts('index');
    if (!texts) return;
    const name = command.get('index')?.name === 'array' ? this.blueprint.indexName(kind, texts) : texts.join();
    if (kind !== 'foreign') return database.dropIndex(table, name);
    const { driver } = database.connection;
    // SQLite finds a key by its columns.
    const byColumns =
      driver === 'sqlite' ? table.foreignKeys.find(({ columns }) => sameList(columns, texts)) : undefined;
    if (driver === 'pgsql') database.dropConstraint(table, name);
    else database.dropForeignKey(table, byColumns?.name ?? name);
  }
}

/** Raw SQL in an index is often no more than columns with MySQL's lengths, as in `title(100), id`. */
function partsOf(table: Table, expression: string): Pick<Index, 'columns' | 'lengths' | 'expression'> {
  const parts = expression.split(',').map((part) => /^\s*[`"]?(\w+)[`"]?\s*(?:\((\d+)\))?\s*$/.exec(part) ?? []);
  const columns = parts.map(([, name = '']) => name);
  if (!columns.every((name) => table.columns.some((it) => it.name === name))) return { columns: [], expression };
  const lengths = parts.flatMap(([, name = '', length]) => (length ? [[name, Number(length)] as const] : []));
  return { columns, lengths: lengths.length > 0 ? Object.fromEntries(lengths) : undefined };
}
