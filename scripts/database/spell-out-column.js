import { LENGTHS } from '../translation/keep.js';
import { assign, columnOf, flag, is, partsOf, remove } from '../translation/model.js';
import { takeExtra } from '../translation/settings.js';

/** @import { Element } from '../../src/index.js' */

/** The types that every ORM declares in much the same way. Any other stays as SQL beside the nearest type. */
const COMMON =
  /^(bool(ean)?|(small|big)?int(eger|\d)?|dec(imal)?|numeric|double( precision)?|float\d?|real|n?(var)?char|(tiny|medium|long)?(text|blob)|clob|(var)?binary|bytea|uuid|date|time|datetime|timestamp(tz)?|jsonb?)$/;

const MYSQL_LENGTHS = new Map(Object.entries({ tiny: 255, '': LENGTHS.regular, medium: LENGTHS.medium }));

/**
 * Besides the neutral form's own settings, the hints say how to create the column again in the same dialect.
 * @param {Element} field
 * @param {string} dialect
 */
export function spellOutColumn(field, dialect) {
  const { type = '', length, precision, scale } = field.attributes;
  const values = partsOf(field, 'enum-value').map(({ attributes }) => attributes.value ?? '');
  const [name, schema] = ['type-name', 'type-schema'].map((setting) => takeExtra(field, setting)?.text);
  const native = name ? [schema ?? [], name].flat().map(quote).join('.') : nativeType(field, values, dialect);
  const isDecimal = /^(dec|decimal|numeric)$/.test(type);
  const isOwn =
    (type !== '' && !COMMON.test(type)) ||
    (isDecimal && !precision && dialect !== 'mysql') ||
    (dialect === 'mysql' && (/^(timestamp|uuid)$/.test(type) || (!isDecimal && Number(precision) > 0)));
  const isUnlimited = type === '' || (type === 'varchar' && !length && dialect === 'postgresql');
  const isFixed = /^(n?char|binary|uuid)$/.test(type);
  assign(field, {
    column: columnOf(field),
    quoted: flag(isCaseSensitive(columnOf(field), dialect)),
    type: isUnlimited ? 'text' : type,
    'sql-type': isOwn ? native : undefined,
    length: isUnlimited ? undefined : lengthOf(field, values, dialect)?.toString(),
    fixed: flag(isFixed),
    precision: isDecimal ? (precision ?? (isOwn ? '65' : '10')) : undefined,
    scale: isDecimal ? (scale ?? (isOwn ? '30' : '0')) : undefined,
    nullable: String(field.attributes.nullable !== 'false' && !is(field, 'primary')),
    primary: flag(is(field, 'primary')),
    charset: takeExtra(field, 'charset')?.text,
    collation: takeExtra(field, 'collation')?.text,
    _dialect: dialect,
    '_native-type': native,
    _enumeration: name && JSON.stringify({ schema, name, values }),
  });
  // MySQL's values are part of the type. PostgreSQL's are in a type of their own, which no mapping creates.
  if (!name) remove(field, ...partsOf(field, 'enum-value'));
}

/** @type {(name: string) => string} */
const quote = (name) => `"${name.replaceAll('"', '""')}"`;

/** @type {(name: string | undefined, dialect: string) => boolean} */
export const isCaseSensitive = (name, dialect) => dialect === 'postgresql' && /[A-Z]/.test(name ?? '');

/** @type {(field: Element, values: string[], dialect: string) => string} */
function nativeType({ attributes: { type = '', length, precision, scale } }, values, dialect) {
  if (type === 'boolean' && dialect === 'mysql') return 'TINYINT(1)';
  const literals = values.map((value) => `'${value.replace(/['\\]/g, '$&$&')}'`);
  const parts = [...literals, length, precision, scale].filter((part) => part !== undefined);
  return (/^[a-z\d ]+$/.test(type) ? type.toUpperCase() : type) + (parts.length > 0 ? `(${parts.join(', ')})` : '');
}

/** @type {(field: Element, values: string[], dialect: string) => string | number | undefined} */
function lengthOf({ attributes: { type = '', length } }, values, dialect) {
  const size = /^(tiny|medium|long|)(text|blob)$/.exec(type)?.[1];
  if (size !== undefined) return dialect === 'mysql' ? MYSQL_LENGTHS.get(size) : undefined;
  if (type === 'uuid') return 36;
  if (values.length > 0) return Math.max(255, values.join().length);
  if (/(char|binary)$/.test(type)) return length ?? (type.includes('var') ? 255 : 1);
  return undefined;
}
