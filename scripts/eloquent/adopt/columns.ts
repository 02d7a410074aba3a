// A column of the neutral form as a field, with the cast that gives its values their PHP type.
import {
  addExtras,
  assign,
  columnOf,
  type Entity,
  type Field,
  flag,
  is,
  keyFieldsOf,
  LENGTHS,
  originOf,
  partsOf,
  reportLoss,
  type ScriptContext,
} from 'ormshift/kit';
import { textTypeFor, typeForSql, valuesInSql } from '../nearest-type.js';
import { isInteger } from '../queries.js';

/** Runs before the stylesheet, which passes on only the markers that start with `_source`. */
export function noteSource({ tree }: ScriptContext, field: Field): void {
  const { 'sql-type': stated, '_source-sql-type': read, '_written-type': written = '' } = field.attributes;
  const special = typeForSql(stated ?? read);
  if (partsOf(field, 'enum-value').length === 0 && field.attributes.type === 'string')
    field.children.push(...valuesInSql(stated ?? read).map((value) => tree.element('enum-value', { value })));
  const values = partsOf(field, 'enum-value').map(({ attributes }) => attributes.value ?? '');
  // Laravel does not escape the values of an enum.
  const isListed =
    values.length > 0 && !values.some((value) => /['\\]/.test(value)) && field.attributes.type === 'string';
  if (isListed || (special && !/^(enum|set)$/.test(special)))
    assign(field, { type: special ?? 'enum', 'sql-type': undefined, length: undefined });
  assign(field, {
    '_source-immutable': flag(written.endsWith('_immutable')),
    '_source-bytes': flag(/binary/i.test(written) && !/long/i.test(written)),
  });
}

export function adoptColumn(context: ScriptContext, table: Entity, field: Field, takesCast: boolean): Field {
  const { length, precision = '10', scale = '0', generator, comment, charset, collation } = field.attributes;
  const lose = (setting: string, message: string, hint: string): void =>
    reportLoss(context, { entity: table, node: field, setting, message, hint });
  const type = typeOf(field);
  const counts = isInteger(field) && is(field, 'primary') && keyFieldsOf(table).length === 1;
  if (generator && !counts)
    lose('generator', 'Laravel numbers only a key that is one integer.', 'Set the value when you create a row.');
  const bytes = type === 'binary' && is(field, '_source-bytes') ? length : undefined;
  if (type === 'binary' && !bytes && Number(length ?? Infinity) > LENGTHS.regular)
    lose(
      'length',
      "Laravel's binary() holds at most 64 KB on MySQL.",
      'If you need more there, widen the column with DB::statement().',
    );
  const expression = field.attributes['default-expression'];
  const attributes = {
    name: columnOf(field),
    type,
    length: type === 'string' || type === 'char' ? (length ?? '255') : bytes,
    precision: type === 'decimal' ? precision : type === 'float' ? '24' : undefined,
    scale: type === 'decimal' ? scale : undefined,
    unsigned: flag(is(field, 'unsigned') && /integer$|^(decimal|double|float)$/i.test(type)),
    nullable: flag(is(field, 'nullable')),
    primary: flag(is(field, 'primary')),
    generator: generator && counts ? 'IDENTITY' : undefined,
    default: field.attributes.default,
    'default-expression': /^(now|current_timestamp)(\(\d?\))?$/i.test(expression ?? '')
      ? 'CURRENT_TIMESTAMP'
      : expression,
    comment,
  };
  const adopted = context.tree.element('field', { ...attributes, ...originOf(field) }, partsOf(field, 'enum-value'));
  const cast = takesCast ? castOf(field, type) : undefined;
  addExtras(context, adopted, { cast, charset, collation, fixed: (bytes && is(field, 'fixed')) || undefined });
  return adopted;
}

function typeOf(field: Field): string {
  const { type = 'string', length } = field.attributes;
  if (type === 'text') return textTypeFor(length === undefined ? undefined : Number(length));
  return type === 'string' && is(field, 'fixed') ? 'char' : type;
}

function castOf(field: Field, type: string): string | undefined {
  const { 'enum-type': enumeration, scale = '0' } = field.attributes;
  const prefix = is(field, '_source-immutable') ? 'immutable_' : '';
  if (enumeration) return enumeration;
  if (/^(dateTime|timestamp)/.test(type)) return `${prefix}datetime`;
  return {
    boolean: 'boolean',
    json: 'array',
    jsonb: 'array',
    double: 'float',
    float: 'float',
    date: `${prefix}date`,
    decimal: `decimal:${scale}`,
  }[type];
}
