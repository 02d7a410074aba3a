// Keys, indexes and checks: in a table's list, on a column, or in a statement of their own.
import { type Element, element } from '../../tree/element.js';
import type { Cursor } from './cursor.js';
import { takeRestatedDefault } from './restated-defaults.js';

/** Whether an item of a table's list is no column. Only MySQL reserves the word KEY. */
export function startsConstraint(item: Cursor): boolean {
  if (
    item.sees('CONSTRAINT', 'PRIMARY KEY', 'UNIQUE', 'FOREIGN KEY', 'CHECK', 'EXCLUDE USING', 'EXCLUDE (', 'PERIOD FOR')
  )
    return true;
  if (item.sees('NOT NULL')) return true;
  if (item.dialect === 'postgresql' || !item.sees('KEY', 'INDEX', 'FULLTEXT', 'SPATIAL')) return false;
  return (
    item.dialect === 'mysql' || [1, 2].some((at) => item.keyword(at) === '(' && item.peek(at + 1)?.kind !== 'number')
  );
}

export function readConstraint(item: Cursor, table: Element): void {
  const { at } = item;
  const isNamed = item.take('CONSTRAINT') && !item.sees('PRIMARY', 'UNIQUE', 'FOREIGN', 'CHECK');
  const name = (isNamed && item.name()) || undefined;
  if (item.take('NOT NULL')) return requireColumn(item, table);
  const kind = item.expect(
    'PRIMARY KEY',
    'FOREIGN KEY',
    'UNIQUE',
    'KEY',
    'INDEX',
    'FULLTEXT',
    'SPATIAL',
    'CHECK',
    'EXCLUDE',
    'PERIOD',
  );
  if (['CHECK', 'EXCLUDE', 'PERIOD'].includes(kind)) return item.lose(table.attributes.name, item.text);

  item.take('KEY', 'INDEX');
  const ownName = item.sees('(', 'USING', 'NULLS') ? undefined : item.name();
  if (kind === 'FOREIGN KEY') {
    const columns = nameList(item);
    item.expect('REFERENCES');
    readReference(item, table, element('foreign-key', { name: name ?? ownName, _at: at }), columns);
  } else {
    const type = kind === 'FULLTEXT' || kind === 'SPATIAL' ? kind : undefined;
    const attributes = { name: ownName ?? name, unique: kind === 'UNIQUE' ? 'true' : undefined, type, _at: at };
    readIndex(item, table, element(kind === 'PRIMARY KEY' ? 'primary-key' : 'index', attributes));
  }
  // SQLite needs no comma between two constraints.
  if (!item.isDone) readConstraint(item, table);
}

/** PostgreSQL 18 can state NOT NULL as a constraint of the table. */
function requireColumn(item: Cursor, table: Element): void {
  const name = item.name();
  const column = table.children.find((node) => node.name === 'column' && node.attributes.name === name);
  if (column) column.attributes.nullable = 'false';
  else item.lose(table.attributes.name, `NOT NULL on the inherited column ${name}`);
}

const nameList = (cursor: Cursor): string[] =>
  cursor
    .brackets()
    .items()
    .map((item) => item.name());

/** What follows REFERENCES. */
export function readReference(cursor: Cursor, table: Element, key: Element, columns: readonly string[]): void {
  const target = cursor.objectName();
  const references = cursor.sees('(') ? nameList(cursor) : [];
  Object.assign(key.attributes, { table: target.name }, target.schema && { schema: target.schema });
  key.children = columns.map((name, position) => element('part', { name, references: references[position] }));
  table.children.push(key);
  const lose = (what: string): void =>
    cursor.lose(table.attributes.name, `${what} on the foreign key of ${columns.join(', ')}`);
  for (;;) {
    const event = cursor.take('ON DELETE', 'ON UPDATE');
    if (event) {
      const action = cursor.expect('CASCADE', 'SET NULL', 'SET DEFAULT', 'RESTRICT', 'NO ACTION');
      // NO ACTION is the default, and is left out. It is kept for MySQL, where MariaDB shows RESTRICT as the default.
      if (action !== 'NO ACTION' || cursor.dialect === 'mysql')
        key.attributes[event === 'ON DELETE' ? 'on-delete' : 'on-update'] = action;
      if (cursor.sees('(')) lose(`${action} (${cursor.brackets().text})`);
    } else if (!cursor.take('MATCH SIMPLE', 'MATCH NONE', 'ENFORCED') && !takeTiming(cursor, lose)) {
      const match = cursor.take('MATCH FULL', 'MATCH PARTIAL', 'NOT ENFORCED');
      if (!match) return;
      lose(match);
    }
  }
}

/** Takes a clause that says when a constraint is checked, or what follows when it fails. */
export function takeTiming(cursor: Cursor, lose: (what: string) => void): boolean {
  if (cursor.take('NOT DEFERRABLE', 'INITIALLY IMMEDIATE', 'INITIALLY DEFERRED', 'NOT VALID', 'ON CONFLICT ABORT'))
    return true;
  const clause = cursor.take('DEFERRABLE', 'ON CONFLICT', 'NULLS NOT DISTINCT');
  if (clause) lose(clause === 'ON CONFLICT' ? `${clause} ${cursor.name()}` : clause);
  return clause !== undefined;
}

/** pgAdmin gives each column of an index its default collation and order. */
function takeUsualOrder(part: Cursor): void {
  const collation = part.peek(part.keyword(2) === '.' ? 3 : 1);
  if (part.sees('COLLATE') && collation?.value === 'default') while (part.next() !== collation);
  part.take('ASC');
  part.take('NULLS LAST');
}

/** What follows the name of an index or, in CREATE INDEX, that of its table. */
export function readIndex(cursor: Cursor, table: Element, index: Element): void {
  const label = index.name === 'index' ? `the index ${index.attributes.name ?? ''}`.trim() : 'the primary key';
  const lose = (what: string, outcome?: string): void =>
    cursor.lose(table.attributes.name, `${what} in ${label}`, outcome);
  let obstacle: string | undefined;
  const readPart = (part: Cursor): void => {
    const isName = part.keyword() !== '(' && part.peek()?.kind !== 'number';
    const name = isName ? part.name() : '';
    const length =
      part.sees('(') && part.peek(1)?.kind === 'number' && part.keyword(2) === ')' ? part.brackets().text : undefined;
    takeUsualOrder(part);
    if (part.take('AUTOINCREMENT')) index.attributes['auto-increment'] = 'true';
    const rest = part.until();
    if (!isName || rest.peek()?.kind === 'symbol' || rest.sees('IS', 'NOT', 'AND', 'OR'))
      obstacle = `the expression ${part.text}`;
    else if (!rest.isDone) lose(`${rest.text} on ${name}`);
    index.children.push(element('part', { name, length }));
  };

  while (!cursor.isDone && !cursor.sees('CONSTRAINT', 'PRIMARY', 'UNIQUE', 'FOREIGN', 'CHECK')) {
    if (cursor.sees('(')) cursor.brackets().items().forEach(readPart);
    else if (cursor.take('WHERE')) index.attributes.where = cursor.until().text;
    else if (cursor.take('USING INDEX TABLESPACE', 'TABLESPACE')) cursor.name();
    else if (cursor.take('USING')) {
      const method = cursor.name();
      if (cursor.dialect === 'postgresql' && method !== 'btree') obstacle = `the method ${method}`;
    } else if (!takeTiming(cursor, lose) && !takeRestatedDefault(cursor))
      lose(cursor.until((taken) => taken > 0 && !!cursor.sees('WHERE', 'USING')).text);
  }
  if (obstacle) lose(obstacle, 'the index is left out');
  else if (index.children.length === 0) throw cursor.unexpected('a list of columns');
  else table.children.push(index);
}
