import { children, element } from '../../tree/element.js';
import { alterTable } from './alter-table.js';
import { type Catalog, notADump } from './catalog.js';
import { createTable } from './create-table.js';
import type { Cursor } from './cursor.js';
import type { LineComment } from './lexer.js';
import { readColumn, takeCounting } from './read-column.js';
import { readIndex } from './read-constraint.js';
import type { Statement } from './scan-statements.js';

/** Rows, rights, and the settings of a session. */
const NO_SCHEMA =
  `INSERT REPLACE UPDATE DELETE TRUNCATE COPY SELECT SET RESET PRAGMA BEGIN START COMMIT END ROLLBACK LOCK
  UNLOCK GRANT REVOKE ANALYZE VACUUM REFRESH FLUSH SECURITY CHANGE STOP SHOW SAVEPOINT RELEASE REINDEX OPTIMIZE ALTER DROP COMMENT`.split(
    /\s+/,
  );

/** What these do to the tables cannot be seen. */
const RUNS_SQL = ['DO', 'CALL', 'PREPARE', 'EXECUTE'];

/** What a database may hold besides tables, and no ORM maps. */
const OTHER_OBJECTS = [
  'VIEW',
  'TRIGGER',
  'FUNCTION',
  'PROCEDURE',
  'RULE',
  'POLICY',
  'EVENT',
  'VIRTUAL TABLE',
  'FOREIGN TABLE',
];

/** Applies a statement to the catalog. */
export function readStatement(cursor: Cursor, catalog: Catalog, { comments, isConditional }: Statement): void {
  // Percona's mysqldump opens with these, to set up the session.
  if (isConditional && cursor.sees(...RUNS_SQL, 'DEALLOCATE')) return;
  if (cursor.sees('DO SETVAL')) return;
  if (cursor.take('USE')) catalog.use((cursor.reading.database = cursor.name()));
  else if (cursor.take('INSERT INTO SQLITE_SCHEMA', 'INSERT INTO SQLITE_MASTER')) skipVirtualTable(cursor, catalog);
  else if (cursor.take('SET SEARCH_PATH =', 'SET SEARCH_PATH TO'))
    cursor.reading.schema = cursor.name().replace(/^(\$user|default|)$/, 'public');
  else if (cursor.take('CREATE OR REPLACE', 'CREATE')) create(cursor, catalog, comments);
  else if (cursor.take('ALTER TABLE')) alterTable(cursor, catalog);
  else if (cursor.take('ALTER SEQUENCE')) readSequence(cursor, catalog);
  else if (cursor.take('DROP TABLE IF EXISTS', 'DROP TABLE'))
    cursor.items().forEach((item) => catalog.drop(item.objectName()));
  else if (cursor.sees('COMMENT ON TABLE', 'COMMENT ON COLUMN')) readComment(cursor, catalog);
  else if (!cursor.sees(...NO_SCHEMA, ...RUNS_SQL, 'RENAME')) throw cursor.unexpected('an SQL statement');
  else if (cursor.sees(...RUNS_SQL, 'RENAME') || undoesSomething(cursor, catalog)) throw notADump(cursor);
}

function undoesSomething(cursor: Cursor, catalog: Catalog): boolean {
  const change = cursor.take('ALTER TYPE', 'ALTER INDEX', 'DROP INDEX IF EXISTS', 'DROP INDEX');
  if (!change) return false;
  const { name } = cursor.objectName();
  if (change.startsWith('ALTER')) return cursor.sees('ADD', 'RENAME') !== undefined;
  return catalog.elements.some((table) => children(table, 'index').some(({ attributes }) => attributes.name === name));
}

function create(cursor: Cursor, catalog: Catalog, comments: readonly LineComment[]): void {
  const _at = cursor.at;
  cursor.take('UNLOGGED');
  const indexKind = cursor.take('INDEX', 'UNIQUE INDEX', 'FULLTEXT INDEX', 'SPATIAL INDEX');
  if (indexKind) createIndex(cursor, catalog, indexKind.replace(/ ?INDEX/, ''));
  else if (cursor.take('TABLE')) createTable(cursor, catalog, comments);
  else if (cursor.take('SEQUENCE')) readSequence(cursor, catalog);
  else if (cursor.take('TYPE')) {
    const name = cursor.objectName();
    if (!cursor.take('AS ENUM')) return ignore(cursor, _at, `The type ${name.name}`);
    const values = cursor.brackets().items();
    catalog.add(
      name,
      element(
        'enum',
        { ...name, _at },
        values.map((item) => element('value', {}, item.name())),
      ),
    );
  } else if (cursor.take('DOMAIN')) createDomain(cursor, catalog);
  else if (cursor.take('TEMPORARY TABLE', 'TEMP TABLE')) catalog.skip(cursor.objectName());
  else if (cursor.take('EXTENSION IF NOT EXISTS', 'EXTENSION')) createExtension(cursor, catalog);
  else if (!cursor.sees('SCHEMA', 'DATABASE', 'ROLE', 'USER')) skipObject(cursor, catalog);
}

function skipObject(cursor: Cursor, catalog: Catalog): void {
  const { at } = cursor;
  const start = cursor.until(() => !!cursor.sees(...OTHER_OBJECTS));
  const kind = cursor.take(...OTHER_OBJECTS);
  cursor.take('IF NOT EXISTS');
  const name = kind && cursor.objectName();
  if (name && /VIEW|TABLE/.test(kind)) {
    // A MySQL dump creates each view twice.
    if (catalog.isSkipped(name)) return;
    catalog.skip(name);
  }
  ignore(cursor, at, name ? `The ${kind.toLowerCase()} ${name.name}` : `CREATE ${start.text.slice(0, 60)}`);
}

/** sqlite3 dumps a virtual table as a row of its catalog: the type, the name, and so on. */
function skipVirtualTable(cursor: Cursor, catalog: Catalog): void {
  const name = cursor.tokens.filter(({ kind }) => kind === 'string')[1]?.value;
  if (name === undefined) throw notADump(cursor);
  catalog.skip({ schema: undefined, name });
  ignore(cursor, cursor.startsAt, `The virtual table ${name}`);
}

function ignore({ reading }: Cursor, at: string, subject: string): void {
  reading.report({ severity: 'warning', code: 'IGNORED_OBJECT', at, message: `${subject} is not part of the model.` });
}

/** The types and the defaults of columns may need it. */
function createExtension(cursor: Cursor, catalog: Catalog): void {
  const name = cursor.name();
  const schema = cursor.take('WITH SCHEMA', 'SCHEMA') && cursor.name().replace(/^(public|pg_catalog)$/, '');
  const object = { name, schema: schema || undefined };
  if (name !== 'plpgsql') catalog.add(object, element('extension', object));
}

function createIndex(cursor: Cursor, catalog: Catalog, kind: string): void {
  cursor.take('CONCURRENTLY');
  cursor.take('IF NOT EXISTS');
  const _at = cursor.at;
  const name = cursor.sees('ON') ? undefined : cursor.objectName().name;
  cursor.take('USING BTREE', 'USING HASH');
  cursor.expect('ON ONLY', 'ON');
  const table = catalog.tableFor(cursor, cursor.objectName());
  const settings = kind === 'UNIQUE' ? { unique: 'true' } : { type: kind || undefined };
  if (table) readIndex(cursor, table, element('index', { name, ...settings, _at }));
}

/** A domain reads like a column, and its columns take their type from it. */
function createDomain(cursor: Cursor, catalog: Catalog): void {
  const name = cursor.objectName();
  cursor.take('AS');
  const domain = element('domain', { ...name });
  domain.children.push(readColumn(cursor, domain, 'its values'));
  catalog.add(name, domain);
}

function readSequence(cursor: Cursor, catalog: Catalog): void {
  cursor.take('IF NOT EXISTS', 'IF EXISTS');
  const name = cursor.objectName();
  const sequence = catalog.find('sequence', name) ?? element('sequence', { ...name, _at: cursor.startsAt });
  catalog.add(name, sequence);
  while (!cursor.isDone) {
    if (cursor.take('OWNED BY')) {
      const path = cursor.dottedName();
      const column = catalog.columnOf(catalog.find('table', cursor.toObjectName(path.slice(0, -1))), path.at(-1) ?? '');
      if (column) column.attributes['owned-sequence'] = name.name;
    } else if (!takeCounting(cursor, sequence.attributes)) cursor.next();
  }
}

function readComment(cursor: Cursor, catalog: Catalog): void {
  const isOnColumn = cursor.expect('COMMENT ON TABLE', 'COMMENT ON COLUMN').endsWith('COLUMN');
  const path = cursor.dottedName();
  const table = catalog.find('table', cursor.toObjectName(isOnColumn ? path.slice(0, -1) : path));
  const subject = isOnColumn ? catalog.columnOf(table, path.at(-1) ?? '') : table;
  cursor.expect('IS');
  if (subject) subject.attributes.comment = cursor.take('NULL') ? '' : cursor.next('a comment').value;
}
