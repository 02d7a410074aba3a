import {
  addExtras,
  columnOf,
  type Entity,
  type Field,
  flag,
  is,
  LENGTHS,
  nameOf,
  originOf,
  type ScriptContext,
  upperFirst,
} from 'ormshift/kit';
import { phpName } from '../naming.js';
import { warnOfUuid } from '../warn-of-uuid.js';

/** The sizes that none of Propel's types makes. */
const MYSQL_ONLY = ['TINYTEXT', 'MEDIUMTEXT', 'TINYBLOB'];

const storedInMysql = ({ attributes }: Field): string | undefined =>
  attributes['_source-dialect'] === 'mysql' ? attributes['_source-sql-type'] : undefined;

export function adoptColumn(context: ScriptContext, entity: Entity, field: Field): Field {
  warnOfUuid(context, entity, field);
  const { attributes } = field;
  const { sqlType, ...type } = typeOf(field);
  const column = columnOf(field);
  const name = upperFirst(nameOf(field));
  const adopted = context.tree.element('field', {
    ...(name === phpName(column) ? { name: column } : { name, column }),
    ...type,
    nullable: attributes.nullable === 'false' ? 'false' : undefined,
    primary: attributes.primary,
    generator: attributes.generator && 'IDENTITY',
    ...defaultOf(field),
    comment: attributes.comment,
    ...originOf(field),
  });
  addExtras(context, adopted, {
    sqlType: attributes['sql-type'] ?? sqlType ?? MYSQL_ONLY.find((name) => name === storedInMysql(field)),
    vendor: {
      mysql: { Unsigned: flag(is(field, 'unsigned')), Charset: attributes.charset, Collate: attributes.collation },
    },
  });
  return adopted;
}

/** Propel uses different types where other ORMs use one type with different lengths. */
function typeOf(field: Field): Record<string, string | undefined> {
  const { type, length, precision, scale } = field.attributes;
  const size = Number(length ?? Infinity);
  switch (type) {
    case 'VARCHAR':
      return { type: is(field, 'fixed') ? 'CHAR' : type, length: length ?? '255' };
    case 'BINARY':
      return is(field, 'fixed') ? { type, length } : { type, sqlType: `VARBINARY(${length ?? 255})` };
    case 'CLOB':
      return { type: size <= LENGTHS.regular ? 'LONGVARCHAR' : type };
    case 'LONGVARBINARY':
      if (size <= LENGTHS.regular) return { type: 'BLOB' };
      return { type: size <= LENGTHS.medium ? 'VARBINARY' : type };
    default:
      return { type, precision, scale };
  }
}

function defaultOf({ attributes }: Field) {
  const value = attributes.default;
  if (value === undefined) return { 'default-expression': attributes['default-expression'] };
  // Propel takes the default value "null" for no default, so the text is written as an SQL expression.
  if (value.toLowerCase() === 'null') return { 'default-expression': `'${value}'` };
  return { default: attributes.type === 'BOOLEAN' ? String(value === '1') : value };
}
