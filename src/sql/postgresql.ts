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

/** Doctrine quotes these unasked, so that they keep their case. */
const RESERVED = new Set(
  `all analyse analyze and any array as asc asymmetric authorization binary both case cast check collate collation column
  concurrently constraint create cross current_catalog current_date current_role current_schema current_time
  current_timestamp current_user default deferrable desc distinct do else end except false fetch for foreign freeze from
  full grant group having ilike in initially inner intersect into is isnull join lateral leading left like limit localtime
  localtimestamp natural not notnull null offset on only or order outer overlaps placing primary references returning right
  select session_user similar some symmetric table then to trailing true union unique user using variadic verbose when
  where window with`.split(/\s+/),
);

export const postgresql: Dialect = {
  name: 'postgresql',
  caption: 'PostgreSQL',
  nameLimit: { most: 63, lengthOf: (name) => Buffer.byteLength(name) },
  storedName(name, isQuoted) {
    const isFolded =
      !isQuoted && /^[a-z_\x80-\uffff][\w$\x80-\uffff]*$/i.test(name) && !RESERVED.has(name.toLowerCase());
    return isFolded ? name.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) : name;
  },
  quote: doubleQuote,
  // An escape string means the same whatever standard_conforming_strings says.
  literal: (text) => (text.includes('\\') ? `E${singleQuote(text.replaceAll('\\', '\\\\'))}` : singleQuote(text)),
  statements(tables) {
    const columns = tables.flatMap((table) => table.columns);
    const sequences = distinct(columns.map(({ sequence }) => sequence));
    const types = distinct(columns.map(({ enumeration, values }) => enumeration && { ...enumeration, values }));
    const owners = new Set(sequences);
    const groups = [
      createSchemas([...tables, ...sequences, ...types], postgresql),
      types.map((type) => `CREATE TYPE ${nameOf(type)} AS ENUM (${type.values.map(postgresql.literal).join(', ')})`),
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

function createSequence(sequence: Sequence): string {
  const { increment, start } = sequence;
  const limit = increment.startsWith('-') ? 'MAXVALUE' : 'MINVALUE';
  return `CREATE SEQUENCE ${nameOf(sequence)} INCREMENT BY ${increment} ${limit} ${start} START ${start}`;
}

function columnOf(column: Column): string {
  const { generated, counter, sequence, counting } = column;
  if (sequence?.isDefault)
    return columnClause(column, postgresql, { last: `DEFAULT nextval(${postgresql.literal(nameOf(sequence))})` });
  if (sequence || !generated) return columnClause(column, postgresql);
  if (counter === 'serial') {
    const size = /^(small|big)/i.exec(columnType(column, postgresql))?.[0] ?? '';
    return columnClause(column, postgresql, { type: `${size}SERIAL` });
  }
  const last = words(
    `GENERATED ${counter === 'always' ? 'ALWAYS' : 'BY DEFAULT'} AS IDENTITY`,
    counting && `(INCREMENT BY ${counting.increment} START ${counting.start})`,
  );
  return columnClause(column, postgresql, { last });
}

/** `owned` are the sequences as one of their columns has them. */
function tableStatements(table: Table, owned: ReadonlySet<Sequence>): string[] {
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
