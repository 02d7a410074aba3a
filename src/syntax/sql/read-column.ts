import { type Element, element } from '../../tree/element.js';
import { Cursor } from './cursor.js';
import type { Token } from './lexer.js';
import { readReference, takeTiming } from './read-constraint.js';
import { takeRestatedDefault } from './restated-defaults.js';
import { scanStatements } from './scan-statements.js';
import { lengthOfType } from './type-words.js';

/** Each of these ends a type or a default. */
const CLAUSES = `NOT NULL, NULL, DEFAULT, PRIMARY KEY, UNIQUE, REFERENCES, CHECK, CONSTRAINT, COLLATE, GENERATED, AS,
  AUTO_INCREMENT, AUTOINCREMENT, COMMENT, CHARACTER SET, CHARSET, ON UPDATE, ON CONFLICT, INVISIBLE, VISIBLE,
  COMPRESSION, COLUMN_FORMAT, STORAGE`.split(/,\s+/);

/** The model cannot hold these, as in the default of a binary column, so it keeps their escapes as an expression. */
const CONTROL = /[^\t\n\r -\uffff]/;

/** Reads a column's definition. Its keys go to the table, and the column is for the caller to place. */
export function readColumn(cursor: Cursor, table: Element, name?: string): Element {
  const { at } = cursor;
  const column = element('column', { name: name ?? cursor.name(), _at: at });
  readType(
    cursor.until(() => !!cursor.sees(...CLAUSES)),
    column,
  );
  while (!cursor.isDone) readClause(cursor, table, column);
  return column;
}

/** `type` gets the words in lower case, and `sql` the type as it was written. */
function readType(cursor: Cursor, column: Element): void {
  const words: string[] = [];
  /** Where each word starts. */
  const starts: Token[] = [];
  const { attributes } = column;
  attributes.sql = cursor.text;
  while (!cursor.isDone) {
    starts[words.length] = cursor.peek() as Token;
    if (cursor.sees('(')) {
      const texts = cursor.brackets().items();
      column.children = texts.map((item) =>
        element('argument', {}, item.peek()?.kind === 'string' ? item.name() : item.text),
      );
    } else if (cursor.take('UNSIGNED')) attributes.unsigned = 'true';
    else if (cursor.take('ZEROFILL')) Object.assign(attributes, { unsigned: 'true', zerofill: 'true' });
    else if (cursor.peek()?.kind === 'symbol') words.push(cursor.next().value);
    // A quoted name after a type is the next column, whose comma is missing.
    else if (cursor.peek()?.kind === 'name' && words.length > 0) throw cursor.unexpected('a comma');
    else if (!cursor.take('SIGNED')) {
      const parts = cursor.dottedName();
      const { schema, name } = cursor.toObjectName(parts);
      if (parts.length > 1 && schema && schema !== 'pg_catalog') attributes['type-schema'] = schema;
      else if (parts.length === 1 && schema) attributes['search-schema'] = schema;
      // On PostgreSQL, a name that still has a capital was in quotes.
      words.push(cursor.dialect === 'postgresql' ? name : name.toLowerCase());
    }
  }
  const stray = words.length > 1 && starts.slice(0, words.length)[lengthOfType(words, cursor.dialect)];
  if (stray) throw new Cursor(cursor.reading, [stray], stray.end).unexpected('a comma or an option of the column');
  attributes.type = words.join(' ');
}

function readClause(cursor: Cursor, table: Element, column: Element): void {
  const { attributes } = column;
  const { name = '' } = attributes;
  const lose = (what: string, outcome?: string): void =>
    cursor.lose(table.attributes.name, `${what} on ${name}`, outcome);
  const _at = cursor.at;
  const constraint = cursor.take('CONSTRAINT') && cursor.name();
  const part = element('part', { name });

  if (takeRestatedDefault(cursor)) return;
  if (cursor.take('NOT NULL NO INHERIT', 'NOT NULL')) attributes.nullable = 'false';
  else if (cursor.take('DEFAULT')) {
    readDefault(
      cursor.until((taken) => taken > 0 && !!cursor.sees(...CLAUSES)),
      column,
    );
  } else if (cursor.take('PRIMARY KEY')) {
    cursor.take('ASC', 'DESC');
    table.children.push(element('primary-key', { _at }, [part]));
  } else if (cursor.take('UNIQUE KEY', 'UNIQUE')) {
    table.children.push(element('index', { name: constraint, unique: 'true', _at }, [part]));
  } else if (cursor.take('REFERENCES'))
    readReference(cursor, table, element('foreign-key', { name: constraint, _at }), [name]);
  else if (cursor.take('AUTO_INCREMENT', 'AUTOINCREMENT')) attributes['auto-increment'] = 'true';
  else if (takeIdentity(cursor, column)) return;
  else if (cursor.take('COMMENT')) attributes.comment = cursor.next('a comment').value;
  else if (cursor.take('CHARACTER SET', 'CHARSET')) attributes.charset = cursor.name();
  else if (cursor.take('COLLATE')) {
    const collation = cursor.objectName().name;
    if (collation !== 'default') attributes.collation = collation;
  } else if (cursor.take('ON UPDATE')) attributes['on-update'] = cursor.until(() => !!cursor.sees(...CLAUSES)).text;
  else if (cursor.take('GENERATED ALWAYS AS (', 'AS (')) {
    lose(`the computed value (${cursor.until(() => cursor.keyword() === ')').text})`, 'the column is an ordinary one');
    cursor.expect(')');
    cursor.take('STORED', 'VIRTUAL', 'PERSISTENT');
  } else if (cursor.take('CHECK')) {
    const check = cursor.brackets();
    // MariaDB's JSON is a text with this check.
    if (check.sees('JSON_VALID (') && check.tokens.length === 4 && attributes.type === 'longtext')
      attributes.type = 'json';
    else lose(`CHECK (${check.text})`);
  } else if (!cursor.take('NULL') && !takeTiming(cursor, lose) && !cursor.isDone) {
    lose(cursor.until((taken) => taken > 0 && !!cursor.sees(...CLAUSES)).text);
  }
}

export function takeIdentity(cursor: Cursor, { attributes }: Element): boolean {
  const clause = cursor.take('GENERATED ALWAYS AS IDENTITY', 'GENERATED BY DEFAULT AS IDENTITY');
  if (!clause) return false;
  Object.assign(attributes, { 'auto-increment': 'true' }, clause.includes('ALWAYS') && { always: 'true' });
  const options = cursor.sees('(') && cursor.brackets();
  while (options && !options.isDone) if (!takeCounting(options, attributes)) options.next();
  return true;
}

/** Takes the option that says where a sequence starts, or how far it steps. */
export function takeCounting(cursor: Cursor, attributes: Record<string, string>): boolean {
  const option = cursor.take('INCREMENT BY', 'INCREMENT', 'START WITH', 'START');
  if (option)
    attributes[option.startsWith('START') ? 'start' : 'increment'] = (cursor.take('-') ?? '') + cursor.next().value;
  return option !== undefined;
}

/** Sets `default` for a value, `sequence` for the next value of one, and otherwise `default-expression`. */
export function readDefault(written: Cursor, { attributes }: Element): void {
  if (written.isDone) throw written.unexpected('a default');
  const expression = withoutBrackets(written);
  const core = withoutBrackets(withoutCast(expression));
  const text = core.text.replace(/^([+-]) /, '$1');
  const only = core.tokens.length === 1 ? core.peek() : undefined;
  // SQLite takes a name for a string here.
  const isName = core.dialect === 'sqlite' && /name|word/.test(only?.kind ?? '') && !/^current_/i.test(text);

  if (/^null$/i.test(text)) return;
  if (/^(true|false)$/i.test(text)) attributes.default = /^t/i.test(text) ? '1' : '0';
  else if (/^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(text)) attributes.default = text.replace('+', '');
  else if (only && (only.kind === 'string' || isName) && !CONTROL.test(only.value)) attributes.default = only.value;
  else Object.assign(attributes, sequenceOf(expression) ?? { 'default-expression': expression.text });
}

const rewound = ({ reading, tokens, end }: Cursor): Cursor => new Cursor(reading, tokens, end);

function withoutBrackets(cursor: Cursor): Cursor {
  for (let outer = rewound(cursor); ;) {
    const inner = outer.sees('(') && outer.brackets();
    if (!inner || !outer.isDone) return rewound(outer);
    outer = inner;
  }
}

function withoutCast(expression: Cursor): Cursor {
  const cursor = rewound(expression);
  const value = cursor.until(() => cursor.keyword() === '::');
  const isType =
    cursor.take('::') &&
    cursor.until().tokens.every(({ kind, value }) => kind !== 'symbol' || '.(),[]'.includes(value));
  return isType ? value : expression;
}

function sequenceOf(expression: Cursor): Record<string, string> | undefined {
  const cursor = rewound(expression);
  const isCall = /^nextval ?\(/i.test(cursor.text) && cursor.next();
  const argument = isCall && cursor.brackets().tokens.find(({ kind }) => kind === 'string');
  if (!argument || !cursor.isDone) return undefined;
  const [statement] = scanStatements({ ...cursor.reading.source, text: argument.value }, cursor.dialect);
  const { schema, name } = new Cursor(cursor.reading, statement?.tokens ?? [], argument.start).objectName();
  return { sequence: name, ...(schema && { 'sequence-schema': schema }) };
}
