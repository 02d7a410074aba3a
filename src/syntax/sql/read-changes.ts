// Reads statements as the changes that they make, for a reader that keeps the tables itself, as one of migrations does.
// docs/internals/syntaxes.md describes the tree.
import { Refusal } from '../../diagnostics/diagnostic.js';
import { type Element, element } from '../../tree/element.js';
import { reportingRefusal } from '../syntax-error.js';
import { positionIn, type SourceText, type Syntax } from '../syntax.js';
import { Cursor } from './cursor.js';
import { detectDialect, type DialectName } from './dialects.js';
import { sqlSyntax } from './index.js';
import { readActions, readIndexParts, readItem, readOptions, tableName } from './read-actions.js';
import { scanStatements } from './scan-statements.js';

/** These run other SQL, which cannot be seen. */
const RUNS_SQL = ['DO', 'CALL', 'EXECUTE', 'EXEC', 'IF', 'DECLARE'];

const OTHER_OBJECTS = ['VIEW', 'TRIGGER', 'FUNCTION', 'PROCEDURE', 'RULE', 'POLICY', 'EVENT', 'VIRTUAL TABLE'];

export const sqlChangesSyntax: Syntax = {
  ...sqlSyntax,
  read: (source, report) => reportingRefusal(report, () => changesIn(source, detectDialect(source.text))),
};

/** For SQL that is no file, such as a string in PHP. The positions in the result mean nothing. */
export function readSqlChanges(text: string, dialect: DialectName): Element[] {
  try {
    return changesIn({ id: -1, path: '', text }, dialect).children;
  } catch (error) {
    if (error instanceof Refusal) return [element('unknown', {}, text)];
    throw error;
  }
}

function changesIn(source: SourceText, dialect: DialectName): Element {
  const changes = [...scanStatements(source, dialect)].flatMap(({ tokens, isConditional }) => {
    const cursor = new Cursor({ source, dialect, report() {} }, tokens, tokens.at(-1)?.end ?? 0);
    if (isConditional && cursor.sees(...RUNS_SQL)) return [];
    let found: Element[] | undefined;
    try {
      found = readChange(cursor);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    found ??= [element('unknown', {}, cursor.text)];
    for (const change of found) change.attributes._at = cursor.startsAt;
    return found;
  });
  return element('changes', { dialect, _at: positionIn(source, 0) }, changes);
}

const alter = (name: string, ...actions: Element[]): Element => element('alter-table', { name }, actions);

/** Empty for a statement that changes no table, and `undefined` for one that is not understood. */
function readChange(cursor: Cursor): Element[] | undefined {
  if (cursor.take('CREATE OR REPLACE', 'CREATE')) return readCreate(cursor);
  if (cursor.take('ALTER TABLE', 'ALTER IGNORE TABLE')) {
    const optional = cursor.take('IF EXISTS') && 'true';
    cursor.take('ONLY');
    const name = tableName(cursor);
    return [element('alter-table', { name, optional }, cursor.items().flatMap(readActions))];
  }
  if (cursor.take('RENAME TABLE'))
    return cursor
      .items()
      .map((item) => alter(tableName(item), element('rename-table', { to: item.expect('TO') && tableName(item) })));
  if (cursor.take('ALTER INDEX IF EXISTS', 'ALTER INDEX')) {
    const { name } = cursor.objectName();
    return cursor.take('RENAME TO') ? [element('rename-index', { name, to: cursor.name() })] : [];
  }
  if (cursor.take('DROP')) return readDrop(cursor);
  const comment = cursor.take('COMMENT ON TABLE', 'COMMENT ON COLUMN');
  if (comment) {
    const path = cursor.dottedName();
    const name = comment.endsWith('COLUMN') ? path.pop() : undefined;
    const { schema, name: table } = cursor.toObjectName(path);
    const text = cursor.expect('IS') && cursor.take('NULL') ? '' : cursor.next().value;
    return [alter(schema ? `${schema}.${table}` : table, element('comment', { name }, text))];
  }
  if (!cursor.sees(...RUNS_SQL)) return [];
  // A block of PostgreSQL has its statements in sight, and most blocks only move rows.
  return cursor.sees('DO') && !/\b(alter|create|drop|execute)\s/i.test(cursor.text) ? [] : undefined;
}

function readCreate(cursor: Cursor): Element[] | undefined {
  cursor.take('UNLOGGED');
  const kind = cursor.take('INDEX', 'UNIQUE INDEX', 'FULLTEXT INDEX', 'SPATIAL INDEX');
  if (kind) {
    cursor.take('CONCURRENTLY');
    const optional = cursor.take('IF NOT EXISTS') && 'true';
    const name = cursor.sees('ON') ? undefined : cursor.objectName().name;
    cursor.take('USING BTREE', 'USING HASH');
    cursor.expect('ON ONLY', 'ON');
    const index = element<string>('index', { name, optional, kind: kind.replace(/ ?INDEX/, '') || undefined });
    return [alter(tableName(cursor), readIndexParts(cursor, index))];
  }
  const temporary = cursor.take('TEMPORARY', 'TEMP') && 'true';
  if (cursor.take('TABLE')) {
    const optional = cursor.take('IF NOT EXISTS') && 'true';
    const name = tableName(cursor);
    if (temporary || (cursor.dialect === 'sqlite' && /^sqlite_/i.test(name)))
      return [element('temporary-table', { name })];
    if (cursor.take('LIKE', '( LIKE')) return [element('create-table', { name, optional, like: tableName(cursor) })];
    const items = cursor.brackets().items().flatMap(readItem);
    const options = readOptions(cursor);
    return cursor.sees('AS', 'SELECT', 'INHERITS')
      ? undefined
      : [element('create-table', { name, optional }, [...items, options])];
  }
  if (cursor.sees('SCHEMA', 'DATABASE', 'EXTENSION', 'SEQUENCE', 'TYPE', 'DOMAIN', 'ROLE', 'USER')) return [];
  cursor.until(() => !!cursor.sees(...OTHER_OBJECTS));
  const object = cursor.take(...OTHER_OBJECTS)?.toLowerCase();
  cursor.take('IF NOT EXISTS');
  return object ? [element('create-object', { kind: object, name: tableName(cursor) })] : [];
}

function readDrop(cursor: Cursor): Element[] {
  cursor.take('TEMPORARY', 'MATERIALIZED');
  const kind = cursor.take('TABLE', 'INDEX', ...OTHER_OBJECTS)?.toLowerCase();
  cursor.take('CONCURRENTLY');
  const optional = cursor.take('IF EXISTS') && 'true';
  return (kind ? cursor.items() : []).map((item) => {
    if (kind === 'table') return element('drop-table', { name: tableName(item), optional });
    if (kind !== 'index') return element('drop-object', { kind, name: tableName(item) });
    const drop = element('drop-index', { name: item.objectName().name, optional });
    return item.take('ON') ? alter(tableName(item), drop) : drop;
  });
}
