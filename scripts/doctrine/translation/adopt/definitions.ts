// What Doctrine can say of a column only as its whole definition in SQL.
import { byName, type Element, type Entity, type Field, fieldFor, is, nameOf, partsOf } from 'ormshift/kit';

/** The defaults that Doctrine knows for each type. */
const NOW: [type: RegExp, expression: string, spellings: RegExp][] = [
  [/^datetime/, 'CURRENT_TIMESTAMP', /^(current_timestamp(\(\))?|now\(\)|localtimestamp)$/i],
  [/^date$/, 'CURRENT_DATE', /^(current_date(\(\))?|curdate\(\))$/i],
  [/^time$/, 'CURRENT_TIME', /^(current_time(\(\))?|curtime\(\))$/i],
];

/** Doctrine's own word for a default expression, if it has one. */
export const nowFor = ({ attributes: { type = '' } }: Element, expression: string): string | undefined =>
  NOW.find(([types, , spellings]) => types.test(type) && spellings.test(expression))?.[1];

/** The dialect of a column that was read from a database. */
export const dialectOf = (field: Field | undefined): string | undefined => field?.attributes['_source-dialect'];

/** The type of a column from a database is known as SQL, so it can have a definition wherever that keeps more of it. */
export function preferDefinitions(tables: Entity[]): void {
  const define = (field: Field | undefined): boolean => {
    const type = field?.attributes['_source-sql-type'];
    if (!field || !type || field.attributes['sql-type']) return false;
    field.attributes['sql-type'] = type;
    return true;
  };
  for (const field of tables.flatMap((table) => partsOf(table, 'field'))) {
    const { type, default: value, 'default-expression': expression } = field.attributes;
    // On MySQL Doctrine drops the default of these.
    const isDropped = value !== undefined && dialectOf(field) === 'mysql' && (type === 'text' || type === 'blob');
    if (isDropped || (expression !== undefined && !nowFor(field, expression))) define(field);
  }
  // A join column without a definition would get that of the column that it references, with its default.
  const classes = byName(tables);
  const pairs = tables.flatMap((table) =>
    partsOf(table, 'association').flatMap((key) =>
      partsOf(key, 'join-column').map((column) => ({
        own: fieldFor(table, nameOf(column)),
        referenced: fieldFor(classes.get(key.attributes.target ?? ''), column.attributes.references),
      })),
    ),
  );
  while (pairs.filter(({ own, referenced }) => referenced?.attributes['sql-type'] && define(own)).length > 0);
}

/** Doctrine takes a type of the database's own only as part of the column's whole definition. */
export function definitionOf(field: Field): string | undefined {
  const { 'sql-type': type, generator, unsigned, charset, collation, comment } = field.attributes;
  if (!type) return undefined;
  const dialect = dialectOf(field);
  const value = defaultOf(field);
  const parts = [
    type,
    unsigned && 'UNSIGNED',
    dialect && charset && `CHARACTER SET ${nameIn(dialect, charset)}`,
    dialect && collation && `COLLATE ${nameIn(dialect, collation)}`,
    value && `DEFAULT ${value}`,
    // Older MySQL makes a TIMESTAMP required unless it is told otherwise.
    is(field, 'nullable') ? dialect === 'mysql' && /^timestamp/i.test(type) && 'NULL' : 'NOT NULL',
    generator && (dialect ?? 'mysql') === 'mysql' && 'AUTO_INCREMENT',
    dialect === 'mysql' && comment && `COMMENT ${literal(dialect, comment)}`,
  ];
  return parts.filter(Boolean).join(' ');
}

function defaultOf(field: Field): string | undefined {
  const { 'sql-type': type = '', default: value, 'default-expression': expression } = field.attributes;
  const dialect = dialectOf(field);
  if (value !== undefined)
    return dialect === 'mysql' && /(text|blob)$/i.test(type) ? `(${literal(dialect, value)})` : literal(dialect, value);
  const isBare = !dialect || dialect === 'postgresql' || /^(current_\w+|now\(|null\b|b?'|0x)/i.test(expression ?? '');
  return expression && (isBare ? expression : `(${expression})`);
}

function nameIn(dialect: string, name: string): string {
  const quote = dialect === 'mysql' ? '`' : '"';
  return /^[a-z]\w*$/.test(name) && !/[A-Z]/.test(name) ? name : quote + name.replaceAll(quote, quote + quote) + quote;
}

/** A backslash escapes only in MySQL. Where the dialect is not known, only one that would end the text is doubled. */
function literal(dialect: string | undefined, text: string): string {
  const quoted = text.replaceAll("'", "''");
  if (dialect === undefined) return `'${quoted.replace(/\\(?='|$)/g, '\\\\')}'`;
  return `'${dialect === 'mysql' ? quoted.replaceAll('\\', '\\\\') : quoted}'`;
}
