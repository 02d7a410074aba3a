import { originOf } from '../../translation/keep.js';
import { columnOf, is, keyFieldsOf, nameOf, partsOf } from '../../translation/model.js';
import { reportLoss, reportOn } from '../../translation/report.js';
import { needsQuotes } from '../../translation/reserved-words.js';
import { addExtras } from '../../translation/settings.js';

/** @import { Element, ScriptContext } from '../../../src/index.js' */

/** @type {(name: string, wasQuoted: boolean) => string} */
export const quote = (name, wasQuoted) => (needsQuotes(name, wasQuoted) ? `\`${name}\`` : name);

/** @type {(table: Element | undefined, field: Element) => string} */
export const quotedColumn = (table, field) => quote(columnOf(field), is(table, 'quoted') || is(field, 'quoted'));

/** The expression that Doctrine knows as a default of each type, and other ways to write it. */
const NOW = new Map([
  ['datetime', { expression: 'CURRENT_TIMESTAMP', spellings: /^(current_timestamp(\(\))?|now\(\)|localtimestamp)$/i }],
  ['date', { expression: 'CURRENT_DATE', spellings: /^(current_date(\(\))?|curdate\(\))$/i }],
  ['time', { expression: 'CURRENT_TIME', spellings: /^(current_time(\(\))?|curtime\(\))$/i }],
]);

/**
 * @param {ScriptContext} context
 * @param {Element} table
 * @param {Element} field
 * @param {boolean} isReadOnly Whether a relation writes the column.
 */
export function adoptColumn(context, table, field, isReadOnly) {
  const { type = '', length, precision, scale, unsigned, comment, charset, collation } = field.attributes;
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
    generator ? partsOf(field, 'sequence') : [],
  );
  const fixed = (is(field, 'fixed') && type !== 'guid') || undefined;
  addExtras(context, adopted, {
    ...(isReadOnly && { insertable: false, updatable: false }),
    options: { fixed, charset, collation },
  });
  return adopted;
}

/**
 * Doctrine's float holds every value of another ORM's, but is another column on MySQL.
 * @type {(context: ScriptContext, table: Element) => void}
 */
export function warnOfFloats(context, entity) {
  for (const node of partsOf(entity, 'field')) {
    const { type, '_written-type': written = '', 'sql-type': sqlType } = node.attributes;
    if (type !== 'float' || sqlType || written.toLowerCase() !== 'float') continue;
    const message = 'On MySQL this is a FLOAT, and Doctrine makes it a DOUBLE.';
    const hint = 'DBAL 4.1 has the type smallfloat for it.';
    reportOn(context, 'warning', 'APPROXIMATED_TYPE', { entity, node, setting: 'type', message, hint });
  }
}

/** @type {(context: ScriptContext, table: Element, field: Element) => string | undefined} */
function generatorOf(context, table, field) {
  const { generator } = field.attributes;
  if (!generator) return undefined;
  // Only AUTO uses a named sequence where the platform has sequences, and still works where it has none.
  if (is(field, 'primary') && keyFieldsOf(table).length === 1)
    return partsOf(field, 'sequence').length > 0 ? 'AUTO' : generator;
  const message = 'Doctrine generates values only for a primary key of one column.';
  reportLoss(context, { entity: table, node: field, setting: 'generator', message });
  return undefined;
}

/** @type {(context: ScriptContext, table: Element, field: Element) => string | undefined} */
function defaultOf(context, table, field) {
  const { type = '', 'default-expression': expression, default: value } = field.attributes;
  const now = NOW.get(type);
  if (expression === undefined || field.attributes['sql-type']) return value;
  if (now?.spellings.test(expression)) return now.expression;
  const start = now?.spellings.test(expression.split(' ')[0] ?? '') ? now.expression : undefined;
  const message = `Doctrine cannot declare the default ${expression}${start ? `, only ${start}` : ''}.`;
  reportLoss(context, { entity: table, node: field, setting: 'default-expression', message });
  return start;
}

/**
 * Doctrine takes a type of the database's own only as part of the column's whole definition.
 * @param {Element} field
 */
export function definitionOf(field) {
  const { 'sql-type': type, default: value, 'default-expression': expression, generator, unsigned } = field.attributes;
  if (!type) return undefined;
  // In MySQL a backslash would escape the closing quote. Elsewhere it is an ordinary character.
  const literal = value === undefined ? expression : `'${value.replaceAll("'", "''").replace(/\\(?='|$)/g, '\\\\')}'`;
  const parts = [
    type,
    unsigned && 'UNSIGNED',
    literal && `DEFAULT ${literal}`,
    !is(field, 'nullable') && 'NOT NULL',
    generator && 'AUTO_INCREMENT',
  ];
  return parts.filter(Boolean).join(' ');
}
