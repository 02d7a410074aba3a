// A column as Doctrine declares it to MySQL, which is where its types differ most from their names.
import {
  assign,
  camelCase,
  columnOf,
  type Entity,
  extrasOf,
  type Field,
  flag,
  is,
  LENGTHS,
  nameOf,
  partsOf,
  reportLoss,
  reportOn,
  type ScriptContext,
  takeExtra,
} from 'ormshift/kit';
import { SEQUENCE_SUFFIX } from '../naming.js';
import { Options } from '../options.js';

export type Settings = Record<string, string | undefined>;

export const LONGEST_VARCHAR = 255;

/** Doctrine hands a type that it does not know to the database. These are the usual ones. */
const NATIVE = new Map(
  Object.entries({
    tinyint: { type: 'integer(1)' },
    smallint: { type: 'integer(2)' },
    mediumint: { type: 'integer(3)' },
    bigint: { type: 'integer' },
    bool: { type: 'boolean' },
    real: { type: 'double' },
    datetime: { type: 'timestamp' },
    tinytext: { type: 'clob', length: String(LONGEST_VARCHAR) },
    text: { type: 'clob', length: String(LENGTHS.regular) },
    mediumtext: { type: 'clob', length: String(LENGTHS.medium) },
    longtext: { type: 'clob' },
    mediumblob: { type: 'blob', length: String(LENGTHS.medium) },
    longblob: { type: 'blob' },
  }),
);

/** In capitals these are not Doctrine's types of the same name, and reach the database as they are. */
const PASSED_ON = /^(TIMESTAMP|TIME|FLOAT|DOUBLE|DECIMAL|NUMERIC|VARCHAR|JSONB?|UUID|YEAR)$/;

/** @param entity Its `table` must be set already. */
export function spellOutColumn(context: ScriptContext, entity: Entity, field: Field): Field {
  const { attributes } = field;
  const options = new Options(extrasOf(field));
  for (const name of ['fixed', 'charset', 'collation']) takeExtra(field, name);
  const type = typeOf(context, field, options.isOn('fixed'));
  if (/^(float|double)$/.test(type.type ?? '')) {
    const message = `On MySQL, Doctrine 1 rounds it to ${Number(attributes.scale) || 2} decimals. Other ORMs do not.`;
    reportOn(context, 'warning', 'APPROXIMATED_TYPE', { entity, node: field, setting: 'scale', message });
  }
  const [sequence] = partsOf(field, 'sequence');
  if (sequence) sequence.attributes.name = (sequence.attributes.name ?? entity.attributes.table) + SEQUENCE_SUFFIX;
  const isGenerated = (attributes.generator ?? 'NONE') !== 'NONE';
  const isNow = type.type === 'timestamp' && attributes.default?.toUpperCase() === 'CURRENT_TIMESTAMP';
  return assign(field, {
    'default-expression': isNow ? 'CURRENT_TIMESTAMP' : undefined,
    default: isGenerated || isNow ? undefined : defaultOf(context, entity, field, type.type),
    'default-type': undefined,
    name: camelCase(nameOf(field)),
    column: columnOf(field).toLowerCase(),
    _field: nameOf(field),
    ...{ length: undefined, precision: undefined, scale: undefined },
    ...type,
    nullable: String(attributes.nullable !== 'false' && !is(field, 'primary')),
    primary: flag(is(field, 'primary')),
    unique: flag(is(field, 'unique')),
    unsigned: flag(is(field, 'unsigned') && attributes.type === 'integer'),
    generator: isGenerated ? 'IDENTITY' : sequence && 'SEQUENCE',
    comment: attributes.comment || undefined,
    charset: options.text('charset'),
    collation: options.text('collation'),
  });
}

/** Whether a type that is not Doctrine's own is a usual one of databases. */
export const isNative = (type: string): boolean =>
  NATIVE.has(type.toLowerCase()) || /^(int|char|varchar|binary)$/.test(type) || PASSED_ON.test(type);

function typeOf(context: ScriptContext, { attributes }: Field, isFixed: boolean): Settings {
  const { type = 'string', scale } = attributes;
  const size = Number(attributes.length ?? attributes.precision ?? 0);
  const short = size > 0 && size <= LONGEST_VARCHAR ? String(size) : undefined;
  switch (type) {
    case 'integer':
    case 'int':
      return { type: size > 4 || (size === 0 && type === 'integer') ? 'integer' : `integer(${size || 4})` };
    case 'decimal':
      return { type, precision: String(size || 18), scale: String(Number(scale ?? 0) || 2) };
    case 'char':
      return { type: 'string', length: String(size || LONGEST_VARCHAR), fixed: 'true' };
    case 'string':
    case 'varchar':
    case 'enum':
    case 'set': {
      const isShort =
        short ?? (isFixed || (size === 0 && (attributes.default !== undefined || /^(enum|set)$/.test(type))));
      if (!isShort) return { type: 'clob', length: String(LENGTHS.regular) };
      return { type: 'string', length: short ?? String(LONGEST_VARCHAR), fixed: flag(isFixed) };
    }
    case 'gzip':
      return { type, length: String(LENGTHS.regular) };
    case 'array':
    case 'object':
    case 'clob':
    case 'blob':
      return { type, length: sizeClassOf(size) };
    case 'binary':
    case 'varbinary':
      return { type: 'varbinary', length: String(size || 1), fixed: flag(type === 'binary') };
  }
  if (context.orm.dataTypes.some(({ name }) => name === type)) return { type };
  const written = size ? `${type}(${size})` : type;
  if (/^(TIMESTAMP|TIME)$/.test(type)) return { type: type.toLowerCase(), 'sql-type': written };
  return NATIVE.get(type.toLowerCase()) ?? { type: 'string', length: String(LONGEST_VARCHAR), 'sql-type': written };
}

/** The longest text or blob that Doctrine gives MySQL's plain `TEXT` or `BLOB`. */
export const LONGEST_REGULAR = 65_532;

function sizeClassOf(size: number): string | undefined {
  if (size === 0 || size > LENGTHS.medium) return undefined;
  return String(size <= LONGEST_VARCHAR ? LONGEST_VARCHAR : size <= LONGEST_REGULAR ? LENGTHS.regular : LENGTHS.medium);
}

/** The default as the database holds it. */
function defaultOf(
  context: ScriptContext,
  entity: Entity,
  field: Field,
  type: string | undefined = '',
): string | undefined {
  const { default: written, 'default-type': valueType, nullable } = field.attributes;
  if (written === undefined) return undefined;
  const value = valueType === 'boolean' ? String(Number(written === 'true')) : written;
  if (is(field, 'primary') && value === '0') return undefined;
  if (valueType === 'integer' && /^(date|timestamp)$/.test(type) && /^-?[1-9]\d{4,10}$/.test(value)) {
    // The parser has made a number of an unquoted date, and the database would refuse that.
    return new Date(Number(value) * 1000)
      .toISOString()
      .replace('T', ' ')
      .slice(0, type === 'date' ? 10 : 19);
  }
  if (type === 'boolean') return ['', '0'].includes(value) ? '0' : '1';
  if (/^([bc]lob|array|object|gzip)$/.test(type)) {
    const message = 'MySQL has no default for a long text. Doctrine 1 sets it in each new object.';
    reportLoss(context, { entity, node: field, setting: 'default', message, hint: 'Set it in the constructor.' });
    return undefined;
  }
  if (value !== '') return value;
  if (nullable !== 'false') return undefined;
  return type === 'string' ? '' : /^(integer|decimal|float|double)/.test(type) ? '0' : undefined;
}

/** The column that a schema means by a field's or a column's name. */
export const columnNamed = (entity: Entity | undefined, name: string): string =>
  partsOf(entity, 'field').find(({ attributes }) => attributes._field === name)?.attributes.column ??
  name.toLowerCase();
