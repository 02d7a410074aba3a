// A column in the neutral form. It gets a portable type, and markers from which `forDialect` makes Laravel's own.
import {
  assign,
  camelCase,
  type Entity,
  type Field,
  flag,
  is,
  LENGTHS,
  nameOf,
  partsOf,
  type ScriptContext,
  takeExtra,
} from 'ormshift/kit';
import { columnOfField } from '../column-of-field.js';
import { isInteger } from '../queries.js';
import { sqlTypesOf } from './grammar.js';
import { type Kind, leaveOut } from './remainders.js';

const FIXED_LENGTHS: Record<string, number | undefined> = {
  uuid: 36,
  ipAddress: 45,
  macAddress: 17,
  tinyText: 255,
  text: LENGTHS.regular,
  mediumText: LENGTHS.medium,
  binary: LENGTHS.regular,
};

/** The types of each database that no other ORM creates. */
const OWN_TYPES: Record<string, RegExp | undefined> = {
  mysql: /^(TINYINT$|MEDIUMINT|YEAR|TIMESTAMP|ENUM|SET|FLOAT|(DOUBLE|DATETIME|TIME)\(|(VAR)?BINARY|VECTOR)/,
  postgresql: /CHECK|^(INET|MACADDR|(TS)?VECTOR|TIME\w*\([1-9]|TIME\(\d\) WITH )/,
  sqlite: /CHECK/,
};

/** By cast, the column types whose values other ORMs convert in the same way by themselves. */
const NATURAL_CASTS: [cast: RegExp, type: RegExp][] = [
  [/^bool(ean)?$/, /^boolean$/],
  [/^int(eger)?$/, /integer$|^year$/i],
  [/^(float|double|real)$/, /^(float|double)$/],
  [/^decimal\b/, /^decimal$/],
  [/^string$/, /^(string|char|enum|uuid|decimal)$|text$/i],
  [/^(array|json)$/, /^json/],
  [/^(immutable_)?datetime$/, /^(dateTime|timestamp)/],
  [/^(immutable_)?date(time)?$/, /^date$/],
];

/** @param dialect That of the application's own database. */
export function spellOutColumn(context: ScriptContext, table: Entity, field: Field, dialect: string): void {
  field.attributes._blueprint ??= JSON.stringify(columnOfField(field));
  const take = (name: string): string | undefined => takeExtra(field, name)?.text;
  const { type = '', length, precision, scale } = field.attributes;
  const column = nameOf(field);
  const isFixed = take('fixed') === 'true' || type === 'char' || type === 'uuid';
  assign(field, { column, fixed: flag(isFixed), _subtype: take('subtype'), _srid: take('srid') });
  const ownType = take('sqlType');
  const sqlTypes = ownType ? { [dialect]: ownType } : sqlTypesOf(field);
  const [stored, virtual] = [take('storedAs'), take('virtualAs')];
  const generated = stored ? `(${stored}) STORED` : virtual && `(${virtual}) VIRTUAL`;
  const values = partsOf(field, 'enum-value');
  const longest = values.reduce((sum, { attributes }) => sum + (attributes.value?.length ?? 0) + 1, 0);
  const now = Number(precision) && dialect === 'mysql' ? `CURRENT_TIMESTAMP(${precision})` : 'CURRENT_TIMESTAMP';
  const isTouched = take('useCurrentOnUpdate') === 'true';
  assign(field, {
    name: propertyFor(column),
    _was: field.attributes._was && propertyFor(field.attributes._was),
    quoted: flag(/[A-Z]/.test(column)),
    length: values.length > 0 ? String(type === 'set' ? Math.max(255, longest) : 255) : lengthOf(type, length),
    precision: type === 'decimal' ? precision : undefined,
    scale: type === 'decimal' ? scale : undefined,
    // Only MySQL has unsigned numbers.
    unsigned: flag(is(field, 'unsigned') && dialect === 'mysql'),
    nullable: String(is(field, 'nullable') && !is(field, 'primary')),
    primary: flag(is(field, 'primary')),
    generator: field.attributes.generator && isInteger(field) ? 'IDENTITY' : undefined,
    'default-type': undefined,
    charset: take('charset'),
    collation: take('collation'),
    _unsigned: flag(is(field, 'unsigned')),
    '_source-sql-type': sqlTypes[dialect],
    '_sql-types': JSON.stringify(sqlTypes),
    _generated: generated,
    _now: Number(precision) ? `CURRENT_TIMESTAMP(${precision})` : undefined,
    '_on-update': flag(isTouched),
    _invisible: flag(take('invisible') === 'true'),
  });

  const sqlType = sqlTypes[dialect] ?? '';
  const lose = (kind: Kind, detail = ''): void =>
    void leaveOut(context, kind, table, field, `.${column}${detail && ` (${detail})`}`);
  if (ownType || type.startsWith('geo') || OWN_TYPES[dialect]?.test(sqlType)) lose('column types', ownType ?? type);
  if (generated || (isTouched && dialect === 'mysql')) lose('generated columns', generated ? '' : `on update ${now}`);
  if (
    dialect === 'mysql' &&
    /TEXT|BLOB|JSON/.test(sqlType.replace(/\(.*/s, '')) &&
    field.attributes.default !== undefined
  )
    lose('text defaults');
  const cast = take('cast');
  if (cast && !NATURAL_CASTS.some(([casts, types]) => casts.test(cast) && types.test(type))) lose('casts', cast);
}

const propertyFor = (column: string): string => camelCase(column.replace(/^_+(?=.)/, ''));

function lengthOf(type: string, length: string | undefined): string | undefined {
  return /^(string|char|binary)$/.test(type) && length ? length : FIXED_LENGTHS[type]?.toString();
}
