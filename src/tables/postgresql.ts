import { RESERVED } from '../syntax/sql/postgresql-words.js';
import {
  addForeignKeys,
  columnClause,
  createIndex,
  createSchemas,
  createTable,
  doubleQuote,
  primaryKeyClauses,
  qualified,
  singleQuote,
  withEncoding,
  words,
} from './clauses.js';
import { columnType } from './column-type.js';
import type { Column, Dialect, QualifiedName, Sequence, Table } from './schema.js';

export const postgresql: Dialect = {
  name: 'postgresql',
  caption: 'PostgreSQL',
  nameLimit: { most: 63, lengthOf: (name) => Buffer.byteLength(name) },
  storedName(name, isQuoted) {
    // Doctrine always quotes a reserved word, so such a name keeps its case.
    const isFolded =
      !isQuoted && /^[a-z_\x80-\uffff][\w$\x80-\uffff]*$/i.test(name) && !RESERVED.has(name.toLowerCase());
    return isFolded ? name.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) : name;
  },
  quote: doubleQuote,
  // An escape string means the same whatever standard_conforming_strings says.
  literal: (text) => (text.includes('\\') ? `E${singleQuote(text.replaceAll('\\', '\\\\'))}` : singleQuote(text)),
  statements(tables, extensions) {
    const columns = tables.flatMap((table) => table.columns);
    const sequences = distinct(columns.map(({ sequence }) => sequence));
    const types = distinct(columns.map(({ enumeration, values }) => enumeration && { ...enumeration, values }));
    const owners = new Set(sequences);
    const groups = [
      createSchemas([...tables, ...sequences, ...types, ...extensions], postgresql),
      extensions.map(createExtension),
      types.map(createEnumeration),
      sequences.map(createSequence),
      ...tables.map((table) => tableStatements(table, owners)),
      addForeignKeys(tables, postgresql),
    ];
    return withEncoding("SET client_encoding = 'UTF8'", groups);
  },
};

const nameOf = (object: QualifiedName): string => qualified(object, postgresql);

function distinct<Named extends QualifiedName>(objects: (Named | undefined)[]): Named[] {
  return [...new Map(objects.flatMap((object) => (object ? [[nameOf(object), object]] : []))).values()];
}

export function createExtension({ schema, name }: QualifiedName): string {
  return words('CREATE EXTENSION IF NOT EXISTS', doubleQuote(name), schema && `SCHEMA ${doubleQuote(schema)}`);
}

export function createEnumeration(type: QualifiedName & { values: string[] }): string {
  return `CREATE TYPE ${nameOf(type)} AS ENUM (${type.values.map(postgresql.literal).join(', ')})`;
}

export function createSequence(sequence: Sequence): string {
  const { increment, start } = sequence;
  const limit = increment.startsWith('-') ? 'MAXVALUE' : 'MINVALUE';
  return `CREATE SEQUENCE ${nameOf(sequence)} INCREMENT BY ${increment} ${limit} ${start} START ${start}`;
}

export function columnOf(column: Column): string {
  const { generated, counter, sequence } = column;
  if (sequence?.isDefault)
    return columnClause(column, postgresql, { last: `DEFAULT nextval(${postgresql.literal(nameOf(sequence))})` });
  if (sequence || !generated) return columnClause(column, postgresql);
  if (counter === 'serial') {
    const size = /^(small|big)/i.exec(columnType(column, postgresql))?.[0] ?? '';
    return columnClause(column, postgresql, { type: `${size}SERIAL` });
  }
  return columnClause(column, postgresql, { last: identityOf(column) });
}

export function identityOf({ counter, counting }: Column): string {
  return words(
    `GENERATED ${counter === 'always' ? 'ALWAYS' : 'BY DEFAULT'} AS IDENTITY`,
    counting && `(INCREMENT BY ${counting.increment} START ${counting.start})`,
  );
}

/** `owned` are the sequences as one of their columns has them. */
export function tableStatements(table: Table, owned: ReadonlySet<Sequence>): string[] {
  const name = nameOf(table);
  const { literal, quote } = postgresql;
  return [
    createTable(table, [...table.columns.map(columnOf), ...primaryKeyClauses(table, postgresql)], postgresql),
    ...table.indexes.map((index) => createIndex(index, name, postgresql)),
    ...table.columns.flatMap(({ sequence, name: column }) =>
      sequence && owned.has(sequence) && sequence.schema === table.schema
        ? `ALTER SEQUENCE ${nameOf(sequence)} OWNED BY ${name}.${quote(column)}`
        : [],
    ),
    ...(table.comment ? [`COMMENT ON TABLE ${name} IS ${literal(table.comment)}`] : []),
    ...table.columns.flatMap(({ comment, name: column }) =>
      comment ? `COMMENT ON COLUMN ${name}.${quote(column)} IS ${literal(comment)}` : [],
    ),
  ];
}
