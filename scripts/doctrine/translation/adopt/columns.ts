import {
  addExtras,
  columnOf,
  type Element,
  type Entity,
  type Field,
  fieldFor,
  is,
  keyFieldsOf,
  nameOf,
  needsQuotes,
  originOf,
  partsOf,
  qualifiedTable,
  reportLoss,
  reportOn,
  type ScriptContext,
} from 'ormshift/kit';
import { READ_ONLY_COLUMN } from '../../settings.js';
import { generatedName, unquoted } from '../naming.js';
import { definitionOf, dialectOf, nowFor } from './definitions.js';

const quote = (name: string, wasQuoted: boolean): string => (needsQuotes(name, wasQuoted) ? `\`${name}\`` : name);

/** Backticks around a table's name are also the only way to have its schema quoted. */
export function quotedTable(table: Entity): string {
  const { table: name = '', schema } = table.attributes;
  return schema && needsQuotes(schema, is(table, 'quoted')) ? `\`${name}\`` : quote(name, is(table, 'quoted'));
}

function quotedSequence(sequence: Element, field: Field): Element {
  const needs = nameOf(sequence)
    .split('.')
    .some((part) => needsQuotes(part, dialectOf(field) === 'postgresql'));
  const name = needs && dialectOf(field) ? `\`${unquoted(nameOf(sequence))}\`` : nameOf(sequence);
  return { ...sequence, attributes: { ...sequence.attributes, name } };
}

export const quotedColumn = (table: Entity | undefined, field: Field): string =>
  quote(columnOf(field), is(table, 'quoted') || is(field, 'quoted'));

/** The name that the schema tool makes up. It hashes the quotes of a column too, which depend on the platform. */
export function madeUpName(prefix: 'IDX' | 'UNIQ' | 'FK', table: Entity, columns: string[]): string {
  const hashed = columns.map((column) => {
    const field = fieldFor(table, column);
    if (!field || !dialectOf(field)) return column;
    return quotedColumn(table, field).replaceAll('`', dialectOf(field) === 'mysql' ? '`' : '"');
  });
  return generatedName(prefix, qualifiedTable(table), hashed);
}

/** @param isReadOnly Whether a relation writes the column. */
export function adoptColumn(context: ScriptContext, table: Entity, field: Field, isReadOnly: boolean): Element {
  const { length, precision, scale, unsigned, charset, collation } = field.attributes;
  const { type, comment } = typeOf(context, table, field);
  const column = quotedColumn(table, field);
  const isKey = is(field, 'primary') && !isReadOnly;
  const generator = generatorOf(context, table, field);
  const adopted = context.tree.element(
    'field',
    {
      name: nameOf(field),
      // Every naming strategy leaves a name in lower case as it is.
      column: column === nameOf(field) && column === column.toLowerCase() ? undefined : column,
      type,
      length: type === 'guid' ? undefined : length,
      precision,
      scale,
      nullable: is(field, 'nullable') ? 'true' : undefined,
      unsigned,
      primary: isKey ? 'true' : undefined,
      generator,
      default: defaultOf(context, table, field),
      'column-definition': definitionOf(field),
      comment,
      ...originOf(field),
    },
    generator
      ? partsOf(field, 'sequence')
          .filter(nameOf)
          .map((it) => quotedSequence(it, field))
      : [],
  );
  const fixed = (is(field, 'fixed') && type !== 'guid') || undefined;
  addExtras(context, adopted, {
    ...(isReadOnly && READ_ONLY_COLUMN),
    options: { fixed, charset, collation, jsonb: field.attributes.type === 'jsonb' || undefined },
  });
  return adopted;
}

/** Doctrine's float holds every value of another ORM's, but is another column on MySQL. */
export function warnOfFloats(context: ScriptContext, entity: Entity): void {
  for (const node of partsOf(entity, 'field')) {
    const { type, '_written-type': written = '', 'sql-type': sqlType } = node.attributes;
    if (type !== 'float' || sqlType || written.toLowerCase() !== 'float') continue;
    const message = 'On MySQL this is a FLOAT, and Doctrine makes it a DOUBLE.';
    const hint = 'DBAL 4.1 has the type smallfloat for it.';
    reportOn(context, 'warning', 'APPROXIMATED_TYPE', { entity, node, setting: 'type', message, hint });
  }
}

/** DBAL 2 and 3 end a column's comment with its type, where the SQL type does not show it. */
function typeOf(context: ScriptContext, entity: Entity, node: Element): { type: string; comment: string | undefined } {
  const { orm, options } = context;
  const { type = '', comment } = node.attributes;
  const [, rest, noted = ''] = /^([^]*)\(DC2Type:([^)]+)\)$/.exec(comment ?? '') ?? [];
  const isGone = options.doctrine !== '2' && /^(array|object)$/.test(noted);
  const isNoted = !isGone && orm.dataTypes.some(({ name }) => name === noted);
  if (noted === 'json_array' && type === 'text') {
    const message = 'DBAL 3 has no json_array, so the type becomes json, and a migration will change the column.';
    reportOn(context, 'warning', 'APPROXIMATED_TYPE', { entity, node, setting: 'type', message });
  }
  // Only some versions of DBAL have these two. The option jsonb works in all.
  return {
    type: (isNoted ? noted : type).replace(/^json(b|_array)$/, 'json'),
    comment: isNoted ? rest || undefined : comment,
  };
}

function generatorOf(context: ScriptContext, table: Entity, field: Field): string | undefined {
  const { generator } = field.attributes;
  if (!generator) return undefined;
  const lose = (message: string): undefined =>
    void reportLoss(context, { entity: table, node: field, setting: 'generator', message });
  if (!is(field, 'primary') || keyFieldsOf(table).length > 1)
    return lose('Doctrine generates values only for a primary key of one column.');
  const [sequence] = partsOf(field, 'sequence');
  if (!sequence) return generator;
  if (!nameOf(sequence)) {
    lose('Doctrine counts an identity from 1 in steps of 1.');
    return generator;
  }
  // Only AUTO uses a named sequence where the platform has sequences, and still works where it has none.
  if (!dialectOf(field)) return 'AUTO';
  if (generator === 'IDENTITY')
    lose(`Doctrine draws from ${nameOf(sequence)} itself, and gives the column no default.`);
  return 'SEQUENCE';
}

function defaultOf(context: ScriptContext, table: Entity, field: Field): string | undefined {
  const { 'default-expression': expression, default: value } = field.attributes;
  if (expression === undefined || field.attributes['sql-type']) return value;
  const start = nowFor(field, expression.split(' ')[0] ?? '');
  if (nowFor(field, expression)) return start;
  const message = `Doctrine cannot declare the default ${expression}${start ? `, only ${start}` : ''}.`;
  reportLoss(context, { entity: table, node: field, setting: 'default-expression', message });
  return start;
}
