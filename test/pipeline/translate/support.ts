import { expect } from 'vitest';
import { xmlSyntax } from '../../../src/syntax/xml/index.js';
import { workspace } from '../../support/workspace.js';

export const mapping = (content) =>
  `<doctrine-mapping xmlns="http://doctrine-project.org/schemas/orm/doctrine-mapping"
  xmlns:gedmo="http://gediminasm.org/schemas/orm/doctrine-extensions-mapping">${content}</doctrine-mapping>`;

export const KEY = '<id name="id" type="integer"><generator/></id>';

/** One mapping file, for spreading into a set of files. */
export function mapped(name, content = KEY, attributes = '', tag = 'entity') {
  const path = `config/App.${name.replaceAll('\\', '.')}.dcm.xml`;
  return { [path]: mapping(`<${tag} name="App\\${name}" ${attributes}>${content}</${tag}>`) };
}

/** Converts `files` whatever is lost. `findings` has each loss and warning as `CODE entity: setting`. */
export async function convert(files, to, ...flags) {
  const app = workspace(files);
  const { exitCode, diagnostics } = await app.json(
    'convert',
    '.',
    '--to',
    to,
    '--out',
    'out',
    '--allow-loss',
    ...flags,
  );
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(exitCode).toBe(0);
  // What is only found by reading the result back is a fault of `adopt`.
  expect(diagnostics.filter(({ message }) => /would be (lost in|.* in (propel|doctrine)-)/.test(message))).toEqual([]);
  const describe = ({ code, entity = '', setting = '' }) => `${code} ${entity.replace('App\\', '')}: ${setting}`.trim();
  const of = (severity) => diagnostics.filter((one) => one.severity === severity && one.code !== 'INVALID_UNDER_XSD');
  const written = app.snapshot('out');
  return {
    written,
    text: Object.values(written).join('\n'),
    diagnostics,
    losses: of('loss').map(describe),
    warnings: of('warning').map(describe),
  };
}

/** Takes a Propel schema to Doctrine and back, and gives the first step with the tables that come back. */
export async function throughDoctrine(schema, format = 'doctrine-xml', ...flags) {
  const there = await convert(typeof schema === 'string' ? { 'schema.xml': schema } : schema, format, ...flags);
  const back = await convert(there.written, 'propel-xml', ...flags);
  return { ...there, back, tables: tablesIn(back.text) };
}

/** An element as its attributes, and a list for each kind of child. */
function plain({ attributes, children }) {
  const result = { ...attributes };
  for (const child of children) if (child.name !== 'inheritance') (result[child.name] ??= []).push(plain(child));
  return result;
}

/** Each table of Propel schemas as a line for each column, key and index. An index that only serves a foreign key is left out. */
export function tablesIn(text) {
  const files = text.match(/<database[^]*?<\/database>/g);
  const tables = files.flatMap(
    (file) => plain(xmlSyntax.read({ id: 1, path: 'schema.xml', text: file }, expect.fail)).table,
  );
  return Object.fromEntries(
    tables.map((table) => [table.schema ? `${table.schema}.${table.name}` : table.name, linesOf(table)]),
  );
}

function linesOf({ column: columns = [], 'foreign-key': keys = [], index: indexes = [], unique = [] }) {
  const join = (items, key = 'name') => items.map((item) => item[key]).join();
  const words = (...parts) => parts.filter(Boolean).join(' ');
  const covered = keys.map((key) => join(key.reference, 'local'));
  return [
    ...columns.map((column) => {
      const size = column.size ? `(${[column.size, column.scale].filter(Boolean).join()})` : '';
      const value = column.defaultValue ?? column.defaultExpr;
      const type = column.sqlType ?? column.type + size;
      return words(
        column.name,
        type,
        column.required && 'required',
        column.autoIncrement && 'auto',
        value !== undefined && `=${value}`,
      );
    }),
    `key ${join(columns.filter((column) => column.primaryKey))}`,
    ...keys.map((key) =>
      words(join(key.reference, 'local'), '->', `${key.foreignTable}(${join(key.reference, 'foreign')})`, key.onDelete),
    ),
    ...indexes
      .map((index) => join(index['index-column']))
      .filter((list) => !covered.includes(list))
      .map((list) => `index ${list}`),
    ...unique.map((index) => `unique ${join(index['unique-column'])}`),
  ].sort();
}

/** The lines of a table, in the order of `tablesIn`. */
export const lines = (...list) => list.sort();

export const ID_LINES = ['id INTEGER required auto', 'key id'];
