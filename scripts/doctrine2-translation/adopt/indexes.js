// The primary key and the indexes.
import {
  columnOf,
  fieldFor,
  indexColumnsOf,
  is,
  keyFieldsOf,
  localColumnsOf,
  nameOf,
  partsOf,
  sameList,
} from '../../translation/model.js';
import { reportLoss, reportOn } from '../../translation/report.js';
import { addExtras, extrasOf } from '../../translation/settings.js';
import { claim } from '../../translation/words.js';
import { unquoted } from '../naming.js';
import { madeUpName, quotedColumn } from './columns.js';
import { dialectOf } from './definitions.js';

/** @import { Element, ScriptContext } from '../../../src/index.js' */

/**
 * Doctrine needs a primary key. Required unique columns can serve; otherwise the table gains a column.
 * @param {ScriptContext} context
 * @param {Element} table
 */
export function ensureKey(context, table) {
  if (keyFieldsOf(table).length > 0) return;
  const unique = partsOf(table, 'index')
    .filter((index) => is(index, 'unique') && !isPartial(index))
    .map((index) => indexColumnsOf(index).flatMap((column) => fieldFor(table, column) ?? []))
    .find((fields) => !fields.some((field) => is(field, 'nullable')));
  for (const field of unique ?? []) field.attributes.primary = 'true';
  if (!unique) {
    const name = claim(
      new Set(table.children.flatMap((node) => [nameOf(node), columnOf(node)].map((one) => one.toLowerCase()))),
      'id',
    );
    const attributes = {
      name,
      column: name,
      type: 'integer',
      nullable: 'false',
      primary: 'true',
      generator: 'IDENTITY',
    };
    table.children.unshift(context.tree.element('field', attributes));
  }
  const columns = keyFieldsOf(table).map(columnOf).join(', ');
  reportOn(context, 'warning', 'MISSING_KEY', {
    entity: table,
    message: `Doctrine needs a primary key, and the table has none. It gets ${unique ? `one on ${columns}` : `the new column ${columns}`}.`,
    hint: 'Change the existing table to match.',
  });
}

/**
 * The condition is all that an index keeps of its `orm-attributes`.
 * @type {(index: Element) => boolean}
 */
export const isPartial = (index) => extrasOf(index) !== undefined;

/**
 * A database shows all the indexes that it has, so one that Doctrine adds is news.
 * @type {(context: ScriptContext, table: Element) => void}
 */
export function reportAddedIndexes(context, entity) {
  const whole = partsOf(entity, 'index').filter((index) => !isPartial(index));
  const indexed = [keyFieldsOf(entity).map(columnOf), ...whole.map(indexColumnsOf)];
  for (const node of partsOf(entity, 'association')) {
    const columns = localColumnsOf(node);
    if (!dialectOf(fieldFor(entity, columns[0])) || indexed.some((list) => sameList(list, columns))) continue;
    const message = `Doctrine indexes every foreign key, so a migration will add an index on ${columns.join(', ')}.`;
    reportOn(context, 'notice', 'ADDED_INDEX', { entity, node, message });
  }
}

/** @type {(table: Element, index: Element) => boolean} */
export const coversForeignKey = (table, index) =>
  !is(index, 'unique') &&
  partsOf(table, 'association').some((key) => sameList(localColumnsOf(key), indexColumnsOf(index)));

/** @type {(table: Element, index: Element) => boolean} */
const hasGeneratedName = (table, index) =>
  !isPartial(index) && nameOf(index) === madeUpName(is(index, 'unique') ? 'UNIQ' : 'IDX', table, indexColumnsOf(index));

/**
 * Whether Doctrine makes this very index unasked.
 * @type {(table: Element, index: Element) => boolean}
 */
export const isImplicit = (table, index) => coversForeignKey(table, index) && hasGeneratedName(table, index);

/**
 * @param {ScriptContext} context
 * @param {Element} table
 * @param {Element} entity
 */
export function adoptIndexes(context, table, entity) {
  const taken = new Set(['primary']);
  for (const source of partsOf(table, 'index')) {
    if (isImplicit(table, source) || markUnique(table, source, entity)) continue;
    const index = context.tree.clone(source);
    index.attributes.name = claim(taken, nameOf(source).replace(/\W/g, '_'));
    if (nameOf(index) !== nameOf(source)) {
      const message = `Doctrine does not take this name, so the index is called ${nameOf(index)}.`;
      reportLoss(context, { entity: table, node: source, setting: 'name', message });
    }
    if (isPartial(index) && dialectOf(partsOf(table, 'field')[0]) === 'sqlite') {
      const message = 'Doctrine heeds the condition of an index only on PostgreSQL.';
      reportLoss(context, { entity: table, node: source, setting: 'where', message });
    }
    addExtras(context, index, { flags: source.attributes.type && [source.attributes.type.toLowerCase()] });
    delete index.attributes.type;
    adoptLengths(context, table, index);
    for (const { attributes } of partsOf(index, 'index-column')) {
      const field = fieldFor(table, attributes.name);
      if (field) attributes.name = quotedColumn(table, field);
    }
    entity.children.push(index);
  }
}

/**
 * An index that only makes one column unique, under Doctrine's own name, is said on the member.
 * @type {(table: Element, index: Element, entity: Element) => boolean}
 */
function markUnique(table, index, entity) {
  const [column, ...others] = partsOf(index, 'index-column');
  if (
    !is(index, 'unique') ||
    !column ||
    column.attributes.length ||
    others.length > 0 ||
    !hasGeneratedName(table, index)
  )
    return false;
  const joinColumns = partsOf(entity, 'association').flatMap((relation) => partsOf(relation, 'join-column'));
  const holder = [...partsOf(entity, 'field'), ...joinColumns].find(
    (node) => unquoted(columnOf(node)) === nameOf(column),
  );
  if (!holder || is(holder, 'primary')) return false;
  holder.attributes.unique = 'true';
  return true;
}

/**
 * Doctrine lists the lengths of the leading columns, and XML cannot leave a gap in the list.
 * @type {(context: ScriptContext, table: Element, index: Element) => void}
 */
function adoptLengths(context, table, index) {
  const parts = partsOf(index, 'index-column');
  /** @type {string[]} */
  const lengths = [];
  parts.forEach(({ attributes }, position) => {
    if (attributes.length && lengths.length === position) lengths.push(attributes.length);
    else if (attributes.length) {
      const message = `Doctrine cannot limit ${attributes.name} to ${attributes.length} characters after a column without a limit.`;
      reportLoss(context, { entity: table, node: index, setting: 'length', message });
    }
    delete attributes.length;
  });
  addExtras(context, index, { options: { lengths } });
}
