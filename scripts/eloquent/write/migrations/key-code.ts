// The calls of Blueprint for indexes and foreign keys. A name is stated only where Laravel would derive another.
import {
  extraOf,
  type Index,
  indexColumnsOf,
  is,
  nameOf,
  partsOf,
  type TableForeignKey,
  type TableIndex,
  upperFirst,
} from 'ormshift/kit';
import { indexNameOf } from '../../conventions.js';
import { plural } from '../../inflector.js';
import type { Index as BlueprintIndex } from '../../migrations/index.js';
import { arrayOf, call, chain, oneOrMore, quoted } from '../php-code.js';
import type { Target } from '../target.js';

const KINDS: Record<string, BlueprintIndex['kind'] | undefined> = { FULLTEXT: 'fullText', SPATIAL: 'spatialIndex' };

export function indexOfStep({ name, unique, type, parts, where, source }: TableIndex): BlueprintIndex {
  const { _blueprint: own } = source.attributes;
  if (own) return JSON.parse(own) as BlueprintIndex;
  const lengths = parts.flatMap(({ column, length }) => (length ? [[column, length] as const] : []));
  const columns = parts.map(({ column }) => column);
  const kind = unique ? 'unique' : (KINDS[type ?? ''] ?? 'index');
  return { name, kind, columns, where, lengths: lengths.length > 0 ? Object.fromEntries(lengths) : undefined };
}

export function indexOfModel(index: Index): BlueprintIndex {
  const lengths = partsOf(index, 'index-column').flatMap(({ attributes: { name = '', length } }) =>
    length ? [[name, Number(length)] as const] : [],
  );
  return {
    name: nameOf(index),
    kind: is(index, 'unique') ? 'unique' : ((extraOf(index, 'type') ?? 'index') as BlueprintIndex['kind']),
    columns: indexColumnsOf(index),
    lengths: lengths.length > 0 ? Object.fromEntries(lengths) : undefined,
    algorithm: extraOf(index, 'algorithm'),
    expression: extraOf(index, 'expression'),
    where: extraOf(index, 'where'),
  };
}

export class KeyCode {
  constructor(
    private readonly table: string,
    private readonly target: Target,
  ) {}

  /** With a prefix, the derived name depends on the connection's `prefix_indexes`. */
  #isDerived(name: string | undefined, columns: string[], kind: string): boolean {
    return name === undefined || (!this.target.prefix && name === indexNameOf(this.table, columns, kind));
  }

  /** Whether the index can be a modifier of its column, as in `->unique()`. */
  isModifier({ name, kind, columns, lengths, algorithm, where }: BlueprintIndex): boolean {
    const isPlain = /^(index|unique)$/.test(kind) && !lengths && !algorithm && !where;
    return isPlain && columns.length === 1 && this.#isDerived(name, columns, kind);
  }

  index({ name, kind, columns, lengths, algorithm, expression }: BlueprintIndex): string {
    const sized = lengths && columns.map((column) => `\`${column}\`${lengths[column] ? `(${lengths[column]})` : ''}`);
    const sql = expression ?? sized?.join(', ');
    const stated = sql || !this.#isDerived(name, columns, kind) ? quoted(name) : undefined;
    return call(kind, sql ? `[DB::raw(${quoted(sql)})]` : oneOrMore(columns), stated, algorithm && quoted(algorithm));
  }

  /** Blueprint has no partial indexes. SQLite and PostgreSQL write them alike. */
  partialIndex({ name, kind, columns, where, expression }: BlueprintIndex): string {
    const word = (text: string): string => `"${text.replaceAll('"', '""')}"`;
    const parts = expression ?? columns.map(word).join(', ');
    const start = `CREATE ${kind === 'unique' ? 'UNIQUE ' : ''}INDEX ${word(name)}`;
    return `${start} ON ${word(this.target.prefix + this.table)} (${parts}) WHERE ${where}`;
  }

  dropIndex({ name, kind, columns, where }: BlueprintIndex): string {
    const method = `drop${upperFirst(where || kind === 'vectorIndex' ? 'index' : kind)}`;
    return call(method, !where && this.#isDerived(name, columns, kind) ? arrayOf(columns) : quoted(name));
  }

  /** What follows `foreignId()`, if the key can be written that way. */
  constrained(key: TableForeignKey, on: string): string | undefined {
    const { name, columns, references } = key;
    const [column = '', second] = columns;
    if (second || !this.target.release.isAtLeast(8) || !this.#isDerived(name, columns, 'foreign')) return undefined;
    const referenced = references[0] === 'id' ? undefined : quoted(references[0] ?? '');
    const isDerived = !referenced && column.endsWith('_id') && plural(column.slice(0, -3)) === on;
    return chain(call('constrained', isDerived ? undefined : quoted(on), referenced), ...this.#actions(key));
  }

  foreign(key: TableForeignKey, on: string): string {
    const { name = '', columns, references } = key;
    return chain(
      call('foreign', oneOrMore(columns), this.#isDerived(key.name, columns, 'foreign') ? undefined : quoted(name)),
      call('references', oneOrMore(references)),
      call('on', quoted(on)),
      ...this.#actions(key),
      key.isDeferrable && 'deferrable()',
    );
  }

  /** @param mayBeSqlite SQLite finds a key only by its columns. */
  dropForeign({ name, columns }: TableForeignKey, mayBeSqlite: boolean): string {
    if (name === undefined || this.#isDerived(name, columns, 'foreign')) return call('dropForeign', arrayOf(columns));
    const onSqlite = mayBeSqlite ? `DB::getDriverName() === 'sqlite' ? ${arrayOf(columns)} : ` : '';
    return call('dropForeign', onSqlite + quoted(name));
  }

  #actions({ onDelete, onUpdate }: TableForeignKey): string[] {
    return Object.entries({ Update: onUpdate, Delete: onDelete }).flatMap(([event, action]) => {
      if (!action) return [];
      const word = action === 'CASCADE' ? 'cascade' : action === 'SET NULL' && event === 'Delete' ? 'null' : undefined;
      return word && this.target.release.isAtLeast(8)
        ? `${word}On${event}()`
        : call(`on${event}`, quoted(action.toLowerCase()));
    });
  }
}
