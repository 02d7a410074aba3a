import { Refusal } from '../../diagnostics/diagnostic.js';
import { children, clone, type Element, element } from '../../tree/element.js';
import { type Catalog, notADump } from './catalog.js';
import type { Cursor } from './cursor.js';
import type { LineComment } from './lexer.js';
import { readColumn } from './read-column.js';
import { readConstraint, startsConstraint } from './read-constraint.js';
import { takeRestatedDefault } from './restated-defaults.js';

/** The tables in which SQLite keeps the contents of a virtual one. */
const SHADOW = /^(.+)_(data|idx|content|docsize|config|segments|segdir|stat|node|parent|rowid)$/;

const OPTIONS = new Map(
  Object.entries({
    ENGINE: 'engine',
    TYPE: 'engine',
    'CHARACTER SET': 'charset',
    CHARSET: 'charset',
    COLLATE: 'collation',
    ROW_FORMAT: 'row-format',
    COMMENT: 'comment',
  }),
);

/** What follows CREATE TABLE. */
export function createTable(cursor: Cursor, catalog: Catalog, comments: readonly LineComment[]): void {
  const mayExist = cursor.take('IF NOT EXISTS');
  const { at } = cursor;
  const name = cursor.objectName();
  const isInternal =
    cursor.dialect === 'sqlite' &&
    (/^sqlite_/i.test(name.name) || catalog.isSkipped({ ...name, name: SHADOW.exec(name.name)?.[1] ?? '' }));
  const isPartition = cursor.sees('PARTITION OF') ?? catalog.isPartition(name);
  if (isInternal || isPartition) return catalog.skip(name);
  catalog.checkDatabase(at);
  if (catalog.find('table', name)) {
    if (mayExist) return;
    const message = `The table ${name.name} is created twice.`;
    throw new Refusal({ code: 'BAD_DEFINITION', at, message, hint: 'Dump one database at a time.' });
  }
  if (cursor.sees('AS', 'LIKE', 'OF', '( LIKE')) throw notADump(cursor);

  const table = element('table', { ...name, _at: at });
  catalog.add(name, table);
  const opening = cursor.peek()?.start ?? cursor.end;
  const items = cursor.brackets().items();
  const columns = items.map((item) => addItem(item, table));
  if (cursor.dialect === 'sqlite') {
    const { text } = cursor.reading.source;
    const lineEnd = (offset: number): number => (text.indexOf('\n', offset) + 1 || text.length + 1) - 1;
    const describe = (node: Element | undefined, from: number, to: number): void => {
      const lines = comments.filter(({ start }) => start >= from && start < to).map((comment) => comment.text);
      if (node && lines.length > 0) node.attributes.comment = lines.join('\n');
    };
    describe(table, cursor.tokens[0]?.start ?? 0, opening);
    // A comment speaks of the column that it stands in, or whose comma it follows on the same line.
    items.forEach(({ tokens, end }, position) => {
      const next = items[position + 1]?.tokens[0]?.start;
      if (comments.length > 0)
        describe(columns[position], tokens[0]?.start ?? end, next ? Math.min(next, lineEnd(end)) : end);
    });
  }
  readTableOptions(cursor, table, catalog);
}

/** Adds a column or a constraint, and gives the column. */
export function addItem(item: Cursor, table: Element): Element | undefined {
  if (startsConstraint(item)) return void readConstraint(item, table);
  const column = readColumn(item, table);
  table.children.push(column);
  return column;
}

export const TABLE_OPTIONS = [...OPTIONS.keys(), 'AUTO_INCREMENT', 'DEFAULT CHARSET', 'DEFAULT CHARACTER SET'];

export function readTableOptions(cursor: Cursor, table: Element, catalog: Catalog): void {
  const lose = (what: string, outcome?: string): void => cursor.lose(table.attributes.name, what, outcome);
  while (!cursor.isDone) {
    if (cursor.take('DEFAULT', ',') || takeRestatedDefault(cursor)) continue;
    const option = cursor.take(...OPTIONS.keys(), 'AUTO_INCREMENT', 'PAGE_CHECKSUM', 'TABLESPACE');
    if (option) {
      cursor.take('=');
      const [setting, value] = [OPTIONS.get(option), cursor.next('a value').value];
      if (setting) table.attributes[setting] = value;
    } else if (cursor.take('INHERITS')) {
      const parents = cursor.brackets();
      const inherited = parents
        .items()
        .flatMap((item) => children(catalog.tableFor(item, item.objectName()), 'column'));
      for (const column of inherited.toReversed())
        if (!catalog.columnOf(table, column.attributes.name ?? '')) table.children.unshift(clone(column));
      lose(`INHERITS (${parents.text})`, 'the table has those columns as its own');
    } else if (cursor.sees('PARTITION BY')) {
      cursor.until();
      lose('its partitions', 'it is one table');
    } else if (cursor.sees('AS', 'SELECT')) throw notADump(cursor);
    else if (cursor.sees('CREATE', 'ALTER', 'INSERT', 'DROP', ')')) throw cursor.unexpected('a semicolon');
    else
      lose(cursor.until((taken) => taken > 0 && !!cursor.sees(...TABLE_OPTIONS, ',', 'PARTITION BY', 'CREATE')).text);
  }
}
