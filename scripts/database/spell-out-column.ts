import {
  assign,
  columnOf,
  type Element,
  type Entity,
  type Field,
  flag,
  is,
  LENGTHS,
  partsOf,
  remove,
  reportOn,
  type ScriptContext,
  takeExtra,
} from 'ormshift/kit';

/** The types that every ORM declares in much the same way. Any other stays as SQL beside the nearest type. */
const COMMON =
  /^(bool(ean)?|(small|big)?int(eger|\d)?|dec(imal)?|numeric|double( precision)?|float\d?|real|n?(var)?char|(tiny|medium|long)?(text|blob)|clob|(var)?binary|bytea|uuid|date|time|datetime|timestamp(tz)?|jsonb?)$/;

const DECIMAL = /^(dec|decimal|numeric)$/;

const MYSQL_LENGTHS = new Map(Object.entries({ tiny: 255, '': LENGTHS.regular, medium: LENGTHS.medium }));

/** What SQLite stores in a column, by the words in its type. */
const AFFINITIES: [RegExp, string][] = [
  [/int/i, 'integer'],
  [/char|clob|text/i, 'text'],
  [/blob/i, 'blob'],
  [/real|floa|doub/i, 'double'],
];

/** Puts a column into the neutral form, with markers that say how to create it again in the same dialect. */
export function spellOutColumn(context: ScriptContext, table: Entity, field: Field, dialect: string): void {
  const { type = '', length, precision, scale } = field.attributes;
  const take = (name: string): string | undefined => takeExtra(field, name)?.text;
  const values = partsOf(field, 'enum-value').map(({ attributes }) => attributes.value ?? '');
  const [name, schema, zerofill] = ['type-name', 'type-schema', 'zerofill'].map(take);
  const native = name
    ? [schema ?? [], name].flat().map(quote).join('.')
    : nativeType(field, values, dialect) + (zerofill ? ' UNSIGNED ZEROFILL' : '');
  const isOwn = type !== '' && (zerofill !== undefined || isOwnType(field, dialect));
  const isDecimal = DECIMAL.test(type);
  const isUnlimited = type === '' || (type === 'varchar' && !length && dialect === 'postgresql');
  const isFixed = /^(n?char|binary|uuid)$/.test(type);
  assign(field, {
    column: columnOf(field),
    quoted: flag(isCaseSensitive(columnOf(field), dialect)),
    type: isUnlimited ? 'text' : knownType(context, table, field, dialect),
    'sql-type': isOwn ? native : undefined,
    length: isUnlimited ? undefined : lengthOf(field, values, dialect)?.toString(),
    fixed: flag(isFixed),
    unsigned: zerofill ? undefined : field.attributes.unsigned,
    precision: isDecimal ? (precision ?? (isOwn ? '65' : '10')) : undefined,
    scale: isDecimal ? (scale ?? (isOwn && !precision ? '30' : '0')) : undefined,
    nullable: String(field.attributes.nullable !== 'false' && !is(field, 'primary')),
    primary: flag(is(field, 'primary')),
    charset: take('charset'),
    collation: take('collation'),
    '_source-dialect': dialect || undefined,
    '_source-sql-type': dialect ? native : undefined,
    _counter: take('counter'),
    _enumeration: name && dialect === 'postgresql' ? JSON.stringify({ schema, name }) : undefined,
  });
  // MySQL's values are part of the type. PostgreSQL's are in a type of their own, which no mapping creates.
  if (!name) remove(field, ...partsOf(field, 'enum-value'));
}

/** Whether an ORM's nearest type would create a different column. That is rare in SQLite, which ignores sizes. */
function isOwnType({ attributes: { type = '', length, precision } }: Field, dialect: string): boolean {
  if (!COMMON.test(type)) return true;
  if (DECIMAL.test(type)) return !precision && dialect !== 'mysql';
  if (dialect === 'mysql') return /^(timestamp|uuid|float)$/.test(type) || Number(precision) > 0;
  if (dialect !== 'postgresql') return false;
  // Without a number, PostgreSQL keeps microseconds, and an ORM whole seconds.
  if (type.startsWith('time')) return precision !== '0';
  return /^(real|float4)$/.test(type) || (type === 'float' && !!precision) || (type === 'varchar' && !length);
}

function knownType(context: ScriptContext, entity: Entity, node: Element, dialect: string): string {
  const { type = '' } = node.attributes;
  if (context.orm.dataTypes.some(({ name }) => name === type)) return type;
  const stored = dialect === 'sqlite' ? AFFINITIES.find(([words]) => words.test(type))?.[1] : undefined;
  if (!stored) {
    const message = `The type ${type} is not known. Its column keeps it, and its values are taken for text.`;
    const hint = `Add <data-type name="${type}" unified-name="@…"/> to the ORM Database in a *.skipper.cfg.xml.`;
    reportOn(context, 'notice', 'UNKNOWN_TYPE', { entity, node, message, hint });
  }
  return stored ?? 'text';
}

const quote = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const isCaseSensitive = (name: string | undefined, dialect: string): boolean =>
  dialect === 'postgresql' && /[A-Z]/.test(name ?? '');

function nativeType(
  { attributes: { type = '', length, precision, scale } }: Field,
  values: string[],
  dialect: string,
): string {
  if (type === 'boolean' && dialect === 'mysql') return 'TINYINT(1)';
  const literals = values.map((value) => `'${value.replace(/['\\]/g, '$&$&')}'`);
  const parts = [...literals, length, precision, scale].filter((part) => part !== undefined);
  return (/^[a-z\d ]+$/.test(type) ? type.toUpperCase() : type) + (parts.length > 0 ? `(${parts.join(', ')})` : '');
}

function lengthOf(
  { attributes: { type = '', length } }: Field,
  values: string[],
  dialect: string,
): string | number | undefined {
  const size = /^(tiny|medium|long|)(text|blob)$/.exec(type)?.[1];
  if (size !== undefined) return dialect === 'mysql' ? MYSQL_LENGTHS.get(size) : undefined;
  if (type === 'uuid') return 36;
  if (values.length > 0) return Math.max(255, values.join().length);
  if (/(char|binary)$/.test(type)) return length ?? (type.includes('var') ? 255 : 1);
  return undefined;
}
