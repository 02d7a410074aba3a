import {
  addExtras,
  camelCase,
  columnOf,
  type Element,
  type Entity,
  type Field,
  is,
  LENGTHS,
  nameOf,
  originOf,
  partsOf,
  reportLoss,
  reportOn,
  type ScriptContext,
} from 'ormshift/kit';
import { SEQUENCE_SUFFIX } from '../naming.js';
import { LONGEST_REGULAR, LONGEST_VARCHAR } from '../spell-out/columns.js';

const INTEGER_BYTES = new Map(Object.entries({ TINYINT: '1', MEDIUMINT: '3' }));

/**
 * A field is named after its column, unless the property's name differs by more than case and underscores. A
 * discriminator always is, because subclasses refer to it.
 */
export function fieldName(table: Entity, field: Field): string {
  const column = columnOf(field);
  const discriminator = partsOf(partsOf(table, 'inheritance')[0], 'discriminator')[0]?.attributes.column;
  return camelCase(column) === camelCase(nameOf(field)) || column === discriminator ? column : nameOf(field);
}

export function adoptColumn(context: ScriptContext, table: Entity, field: Field): Field {
  const { element } = context.tree;
  const { generator, primary, unique, unsigned, comment, charset, collation } = field.attributes;
  const name = fieldName(table, field);
  const column = columnOf(field);
  const lose = (setting: string, message: string): void =>
    reportLoss(context, { entity: table, node: field, setting, message });
  const type = typeOf(context, table, field, lose);
  const sequence = partsOf(field, 'sequence')[0]?.attributes.name;
  const isSequence = generator === 'SEQUENCE' || sequence !== undefined;
  const values = partsOf(field, 'enum-value');
  if (sequence?.endsWith(SEQUENCE_SUFFIX) === false)
    lose('sequence', `Doctrine 1 will call it ${sequence}${SEQUENCE_SUFFIX}.`);
  if (unsigned && type.type !== 'integer') lose('unsigned', 'Doctrine 1 declares only integers as unsigned.');
  if (/[A-Z]/.test(column) && (is(field, 'quoted') || is(table, 'quoted')))
    lose('column', 'Doctrine 1 writes column names in lower case.');
  const adopted = element(
    'field',
    {
      name,
      column: name === column ? undefined : column,
      ...type,
      nullable: is(field, 'nullable') || primary ? undefined : 'false',
      primary,
      unique,
      unsigned,
      generator: generator && !isSequence ? 'IDENTITY' : undefined,
      ...defaultOf(field, type.type),
      comment,
      ...originOf(field),
    },
    isSequence ? [element('sequence', { name: sequence?.replace(/_seq$/, '') })] : values,
  );
  addExtras(context, adopted, {
    fixed: (is(field, 'fixed') && type.type === 'string') || undefined,
    charset,
    collation,
  });
  return adopted;
}

function typeOf(
  context: ScriptContext,
  entity: Entity,
  node: Element,
  lose: (setting: string, message: string) => void,
): Record<string, string | undefined> {
  const {
    type = '',
    length,
    precision,
    scale,
    'sql-type': sqlType,
    '_source-dialect': dialect = 'mysql',
  } = node.attributes;
  const approximate = (message: string): void =>
    reportOn(context, 'loss', 'APPROXIMATED_TYPE', { entity, node, setting: 'type', message });
  const plain = /^([a-z][\w ]*?)(?:\((\d+)\))?$/i.exec(sqlType ?? type);
  const bytes = INTEGER_BYTES.get(sqlType?.toUpperCase() ?? '');
  if (bytes) return { type: 'integer', length: bytes };
  // On PostgreSQL these are what Doctrine's own types make.
  if (dialect === 'postgresql' && /^TIME(STAMP)?$/.test(sqlType ?? '')) return { type };
  // Doctrine knows its own types in lower case only.
  if (sqlType && plain) return { type: plain[1]?.toUpperCase(), length: plain[2] };
  if (sqlType) lose('sql-type', `Doctrine 1 cannot pass on the type ${sqlType}.`);
  if (type.startsWith('integer')) return { type: 'integer', length: /\d/.exec(type)?.[0] };
  switch (type) {
    case 'string':
      if (Number(length) > LONGEST_VARCHAR)
        approximate(`On MySQL, Doctrine 1 makes a string of ${length} characters a TEXT.`);
      return {
        type: partsOf(node, 'enum-value').length > 0 ? 'enum' : type,
        length: length ?? String(LONGEST_VARCHAR),
      };
    case 'varbinary':
      return { type: is(node, 'fixed') ? 'binary' : type, length: length ?? String(LONGEST_VARCHAR) };
    case 'decimal':
      if (Number(scale ?? 0) === 0) approximate('Doctrine 1 takes a scale of 0 for its default, which is 2.');
      return { type, precision, scale: Number(scale) ? scale : undefined };
    case 'float':
    case 'double':
      if (dialect === 'mysql')
        approximate(`On MySQL, Doctrine 1 rounds a ${type} to 2 decimals unless it is given a scale.`);
      return { type };
    default: {
      const isRegular = Number(length) > LONGEST_REGULAR && Number(length) <= LENGTHS.regular;
      return { type, length: isRegular ? String(LONGEST_REGULAR) : length };
    }
  }
}

function defaultOf(
  { attributes: { default: value } }: Field,
  type: string | undefined,
): Record<string, string | undefined> {
  if (value === undefined) return {};
  if (type === 'boolean') return { default: String(value === '1'), 'default-type': 'boolean' };
  return {
    default: value,
    'default-type': type === 'integer' && /^(0|-?[1-9]\d{0,8})$/.test(value) ? 'integer' : undefined,
  };
}
