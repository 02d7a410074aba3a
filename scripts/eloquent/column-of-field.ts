// A field of an Eloquent model as the column that Blueprint is to declare.
import { columnOf, extraOf, type Field, is, partsOf } from 'ormshift/kit';
import type { Column, ColumnType } from './migrations/index.js';

export function columnOfField(field: Field): Column {
  const { type = 'string', length, precision, scale, generator, comment } = field.attributes;
  const expression = field.attributes['default-expression'];
  const number = (text: string | undefined): number | undefined => (text === undefined ? undefined : Number(text));
  const isOn = (name: string): true | undefined => extraOf(field, name) === 'true' || undefined;
  const useCurrent = (expression === 'CURRENT_TIMESTAMP' && /^(dateTime|timestamp)/.test(type)) || undefined;
  const definition = extraOf(field, 'sqlType');
  return {
    name: columnOf(field),
    type: definition ? 'raw' : (type as ColumnType),
    definition,
    length: number(length),
    precision: number(precision) || undefined,
    scale: number(scale),
    fixed: isOn('fixed'),
    allowed: /^(enum|set)$/.test(type)
      ? partsOf(field, 'enum-value').map(({ attributes }) => attributes.value ?? '')
      : undefined,
    subtype: extraOf(field, 'subtype'),
    srid: number(extraOf(field, 'srid')),
    nullable: is(field, 'nullable') && !is(field, 'primary'),
    unsigned: is(field, 'unsigned') || undefined,
    autoIncrement: generator ? true : undefined,
    default: field.attributes.default,
    defaultExpression: useCurrent ? undefined : expression,
    useCurrent,
    useCurrentOnUpdate: isOn('useCurrentOnUpdate'),
    storedAs: extraOf(field, 'storedAs'),
    virtualAs: extraOf(field, 'virtualAs'),
    comment: comment || undefined,
    charset: extraOf(field, 'charset'),
    collation: extraOf(field, 'collation'),
    invisible: isOn('invisible'),
  };
}
