// The forms of ALTER TABLE that dumps use to finish a table.
import type { Element } from '../../tree/element.js';
import { type Catalog, notADump } from './catalog.js';
import { addItem, readTableOptions, TABLE_OPTIONS } from './create-table.js';
import type { Cursor } from './cursor.js';
import { readColumn, readDefault, takeIdentity } from './read-column.js';

/** These have no bearing on columns, keys or indexes. */
const HOUSEKEEPING = [
  'OWNER TO',
  'ENABLE',
  'DISABLE',
  'FORCE',
  'CLUSTER ON',
  'REPLICA IDENTITY',
  'VALIDATE',
  'SET (',
  'SET TABLESPACE',
  'SET WITHOUT',
];

export function alterTable(cursor: Cursor, catalog: Catalog): void {
  cursor.take('IF EXISTS');
  cursor.take('ONLY');
  const name = cursor.objectName();
  for (const action of cursor.items()) {
    if (action.sees(...HOUSEKEEPING)) continue;
    // A dump may start by clearing away what it is about to create.
    if (!action.sees('ADD', 'MODIFY') && !catalog.find('table', name)) continue;
    const table = catalog.tableFor(action, name);
    if (table) apply(action, table, catalog);
  }
}

/** pg_dump creates a partition as a table, and attaches it later. What it has is known too late to be no loss. */
export function notePartition(cursor: Cursor, catalog: Catalog): void {
  if (!cursor.take('ALTER TABLE')) return;
  cursor.until(() => !!cursor.sees('ATTACH PARTITION'));
  const path = cursor.take('ATTACH PARTITION') ? cursor.dottedName() : [];
  if (path.length > 1) catalog.notePartition(cursor.toObjectName(path));
}

function apply(action: Cursor, table: Element, catalog: Catalog): void {
  if (action.take('ADD COLUMN', 'ADD')) addItem(action, table);
  else if (action.take('ATTACH PARTITION')) catalog.skip(action.objectName());
  else if (action.sees(...TABLE_OPTIONS)) readTableOptions(action, table, catalog);
  else if (action.take('MODIFY COLUMN', 'MODIFY')) {
    const column = readColumn(action, table);
    const earlier = catalog.columnOf(table, column.attributes.name ?? '');
    if (!earlier) throw notADump(action);
    Object.assign(earlier, column);
  } else {
    const column = action.take('ALTER COLUMN', 'ALTER') && catalog.columnOf(table, action.name());
    if (!column || !alterColumn(action, column)) throw notADump(action);
  }
}

function alterColumn(action: Cursor, column: Element): boolean {
  const { attributes } = column;
  if (action.take('SET DEFAULT')) {
    for (const setting of ['default', 'default-expression', 'sequence', 'sequence-schema']) delete attributes[setting];
    readDefault(action.until(), column);
  } else if (action.take('SET NOT NULL')) attributes.nullable = 'false';
  else if (action.take('ADD')) return takeIdentity(action, column);
  else return action.sees('SET STATISTICS', 'SET STORAGE', 'SET COMPRESSION', 'SET (') !== undefined;
  return true;
}
