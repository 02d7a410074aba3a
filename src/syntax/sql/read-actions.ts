// The items of CREATE TABLE and the actions of ALTER TABLE, as changes to one table.
import { type Element, element } from '../../tree/element.js';
import { Cursor } from './cursor.js';
import { readColumn, readDefault } from './read-column.js';
import { readConstraint, startsConstraint } from './read-constraint.js';

/** These have no bearing on columns, keys or indexes. */
const HOUSEKEEPING =
  `OWNER TO, ENABLE, DISABLE, FORCE, NO FORCE, CLUSTER ON, REPLICA IDENTITY, VALIDATE, SET (, RESET (,
  SET TABLESPACE, SET LOGGED, SET UNLOGGED, ALGORITHM, LOCK, ORDER BY`.split(/,\s+/);

const OPTIONS = new Map(
  Object.entries({
    ENGINE: 'engine',
    'CHARACTER SET': 'charset',
    CHARSET: 'charset',
    COLLATE: 'collation',
    COMMENT: 'comment',
    ROW_FORMAT: undefined,
    AUTO_INCREMENT: undefined,
  }),
);

const rewound = ({ reading, tokens, end }: Cursor): Cursor => new Cursor(reading, tokens, end);

export function tableName(cursor: Cursor): string {
  const { schema, name } = cursor.objectName();
  return schema ? `${schema}.${name}` : name;
}

export function readOptions(cursor: Cursor): Element {
  const options = element('options');
  for (let option; cursor.take('CONVERT TO', 'DEFAULT', ','), (option = cursor.take(...OPTIONS.keys()));) {
    cursor.take('=');
    const [setting, { value }] = [OPTIONS.get(option), cursor.next('a value')];
    if (setting) options.attributes[setting] = value;
  }
  return options;
}

/** A column with the keys that it declares, or a constraint. */
export function readItem(whole: Cursor): Element[] {
  const item = whole.until();
  const holder = element('table');
  if (!startsConstraint(item)) {
    const column = readDefinition(item, holder);
    return [
      column,
      ...holder.children.filter(({ name }) => name !== 'check').map(withKind),
      ...checksIn(rewound(item)),
    ];
  }
  const name = item.take('CONSTRAINT') && !item.sees('PRIMARY', 'UNIQUE', 'FOREIGN', 'CHECK') ? item.name() : undefined;
  if (item.take('CHECK')) return [readCheck(item.brackets(), name)];
  const kind = item.take('UNIQUE', 'FULLTEXT', 'SPATIAL');
  if (item.take('KEY', 'INDEX') ?? kind) {
    const optional = item.take('IF NOT EXISTS') && 'true';
    const ownName = item.sees('(', 'USING', 'NULLS') ? name : item.name();
    return [readIndexParts(item, element<string>('index', { name: ownName, kind, optional }))];
  }
  if (!item.sees('PRIMARY KEY', 'FOREIGN KEY')) throw item.unexpected('a key');
  readConstraint(rewound(item), holder);
  return holder.children.map(withKind);
}

function withKind(key: Element): Element {
  if (key.attributes.unique) key.attributes.kind = 'UNIQUE';
  return key;
}

function readDefinition(item: Cursor, holder: Element): Element {
  const definition = item.until((taken) => taken > 1 && !!item.sees('FIRST', 'AFTER'));
  const column = readColumn(definition, holder);
  const clauses = rewound(definition);
  clauses.until(() => !!clauses.sees('AS ('));
  if (clauses.take('AS')) {
    const { text } = clauses.brackets();
    column.attributes[clauses.sees('STORED', 'PERSISTENT') ? 'stored-as' : 'virtual-as'] = text;
  }
  if (item.take('FIRST')) column.attributes.first = 'true';
  else if (item.take('AFTER')) column.attributes.after = item.name();
  return column;
}

function checksIn(definition: Cursor): Element[] {
  definition.until(() => !!definition.sees('CHECK ('));
  const test = definition.take('CHECK') && definition.brackets();
  // MariaDB's JSON is a text with this check.
  return test && !test.sees('JSON_VALID') ? [readCheck(test, undefined)] : [];
}

/** A check that only lists the values of one column, as PostgreSQL prints it too, gets `column` and the values. */
function readCheck(test: Cursor, name: string | undefined): Element {
  const shape = test.tokens.map(({ kind, value }) => (kind === 'string' ? '?' : value)).join(' ');
  const bare = shape
    .replace(/ :: (character varying|text)( \[ ])?|[()[\]]/gi, '')
    .replace(/ +/g, ' ')
    .trim();
  const [, column] = /^(\S+) (?:in|= any array) \?(?: , \?)*$/i.exec(bare) ?? [];
  const values = test.tokens
    .filter(({ kind }) => column && kind === 'string')
    .map(({ value }) => element('value', {}, value));
  return element<string>('check', { name, column, sql: test.text }, values);
}

/** What follows the name of an index or, in CREATE INDEX, that of its table. */
export function readIndexParts(cursor: Cursor, index: Element): Element {
  const { attributes } = index;
  while (!cursor.isDone) {
    if (cursor.take('USING')) attributes.method = cursor.name().toLowerCase();
    else if (cursor.take('WHERE')) attributes.where = cursor.until().text;
    else if (!cursor.sees('(')) cursor.next();
    else if (index.children.length > 0 || attributes.expression) cursor.brackets();
    else {
      const list = cursor.brackets();
      const parts = list.items().map(readPart);
      if (parts.every((part) => part !== undefined)) index.children = parts;
      else attributes.expression = list.text;
    }
  }
  if (index.children.length === 0 && !attributes.expression) throw cursor.unexpected('a list of columns');
  return index;
}

function readPart(part: Cursor): Element | undefined {
  if (part.peek()?.kind === 'symbol') return undefined;
  const name = part.name();
  const length = part.sees('(') && part.peek(1)?.kind === 'number' ? part.brackets().text : undefined;
  part.take('ASC');
  return part.isDone ? element('part', { name, length }) : undefined;
}

export function readActions(action: Cursor): Element[] {
  if (action.sees(...HOUSEKEEPING)) return [];
  if (action.sees('CONVERT TO', 'DEFAULT', ...OPTIONS.keys())) return [readOptions(action)];
  const verb = action.expect('ADD', 'DROP', 'MODIFY', 'CHANGE', 'RENAME', 'ALTER');
  const isColumn = action.take('COLUMN') !== undefined;
  if (verb === 'DROP') return [readDrop(action, isColumn)];
  if (verb === 'RENAME') return [readRename(action, isColumn)];
  if (verb === 'ALTER') return action.sees('INDEX', 'CONSTRAINT') && !isColumn ? [] : readAlteration(action);
  const optional = action.take('IF NOT EXISTS', 'IF EXISTS');
  const replaces = verb === 'CHANGE' ? action.name() : undefined;
  const parts = (action.sees('(') ? action.brackets().items() : [action]).flatMap(readItem);
  const [first] = parts;
  if (first && optional) first.attributes.optional = 'true';
  if (first && verb !== 'ADD') first.attributes.replaces = replaces ?? first.attributes.name ?? '';
  return parts;
}

function readDrop(action: Cursor, isColumn: boolean): Element {
  const kind = isColumn ? undefined : action.take('PRIMARY KEY', 'FOREIGN KEY', 'CONSTRAINT', 'CHECK', 'INDEX', 'KEY');
  if (kind === 'PRIMARY KEY') return element('drop-primary-key');
  const optional = action.take('IF EXISTS') && 'true';
  const name = !kind ? 'drop-column' : kind === 'INDEX' || kind === 'KEY' ? 'drop-index' : 'drop-constraint';
  return element(name, { name: action.name(), optional });
}

function readRename(action: Cursor, isColumn: boolean): Element {
  const kind = isColumn ? 'COLUMN' : action.take('INDEX', 'KEY', 'CONSTRAINT');
  if (!kind && (action.take('TO', 'AS') || action.keyword(1) !== 'TO'))
    return element('rename-table', { to: tableName(action) });
  const name = action.name();
  action.expect('TO');
  return element(kind && kind !== 'COLUMN' ? 'rename-index' : 'rename-column', { name, to: action.name() });
}

/** ALTER COLUMN, which sets one thing. */
function readAlteration(action: Cursor): Element[] {
  const name = action.name();
  const sets = (setting: string, column: Element): Element[] => [element('alter-column', { name, setting }, [column])];
  const column = element('column', { name });
  if (action.sees('SET STATISTICS', 'SET STORAGE', 'SET COMPRESSION', 'SET (', 'RESET (', 'RESTART')) return [];
  const clause = action.expect(
    'SET DATA TYPE',
    'TYPE',
    'SET DEFAULT',
    'DROP DEFAULT',
    'SET NOT NULL',
    'DROP NOT NULL',
    'ADD GENERATED',
  );
  if (clause.endsWith('TYPE'))
    return sets(
      'type',
      readColumn(
        action.until(() => !!action.sees('USING')),
        element('table'),
        name,
      ),
    );
  if (clause === 'SET DEFAULT') readDefault(action.until(), column);
  if (clause === 'SET NOT NULL') column.attributes.nullable = 'false';
  if (clause === 'ADD GENERATED') column.attributes['auto-increment'] = 'true';
  return sets(clause.endsWith('NULL') ? 'nullable' : 'default', column);
}
