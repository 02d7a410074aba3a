// The names that Propel derives where a schema states none.
import { createHash } from 'node:crypto';
import { columnOf, indexColumnsOf, is, nameOf, partsOf } from '../translation/model.js';
import { extraOf } from '../translation/settings.js';
import { qualify, upperFirst } from '../translation/words.js';

/** @import { Element } from '../../src/index.js' */

/**
 * @param {string} name
 * @param {string} [method] A `phpNamingMethod`.
 */
export function phpName(name, method) {
  if (method === 'nochange') return name;
  const words = name.split(method === 'clean' ? /[^a-z0-9]+/i : '_');
  return words.map((word) => upperFirst(method === 'phpname' ? word : word.toLowerCase())).join('');
}

/** @type {(module: Element, node: Element) => string | undefined} */
const methodFor = (module, node) => extraOf(node, 'phpNamingMethod') ?? extraOf(module, 'defaultPhpNamingMethod');

/** @type {(module: Element, entity: Element) => string} */
export const defaultClassName = (module, entity) => phpName(entity.attributes.table ?? '', methodFor(module, entity));

/** @type {(module: Element, entity: Element, field: Element) => string} */
export function columnPhpName(module, entity, field) {
  if (field.attributes.column !== undefined) return nameOf(field);
  const prefix = extraOf(field, 'prefix') ?? extraOf(entity, 'columnPrefix') ?? '';
  const column = columnOf(field);
  return phpName(column.startsWith(prefix) ? column.slice(prefix.length) : column, methodFor(module, field));
}

/**
 * A table's namespace continues its database's, unless it starts with a backslash.
 * @param {Element} module
 * @param {string} [written] The table's `namespace`.
 */
export function tableNamespace(module, written = '') {
  const own = written.trim().replace(/\\+$/, '');
  const base = (module.attributes.namespace ?? '').trim().replace(/^\\+|\\+$/g, '');
  return own.startsWith('\\') ? own.replace(/^\\+/, '') : qualify(base, own);
}

/** @type {(table: string, index: Element) => string} */
export function defaultIndexName(table, index) {
  const sizes = partsOf(index, 'index-column').flatMap((part) => part.attributes.length ?? []);
  const hash = createHash('md5').update(`${indexColumnsOf(index).join()}:${sizes.join()}`.toLowerCase());
  return `${table}_${is(index, 'unique') ? 'u' : 'i'}_${hash.digest('hex').slice(0, 6)}`;
}

/** @type {(text: string | undefined) => boolean} */
export const isTrue = (text = '') => /^(true|t|y|yes)$/i.test(text) || Number(text) > 0;

/**
 * Whether the class alone does not tell a foreign key from the others between its two tables.
 * @param {Element} entity
 * @param {Element} key
 * @param {Element | undefined} target
 */
export function isAmbiguous(entity, key, target) {
  /** @type {(from: Element | undefined, className: string | undefined) => number} */
  const count = (from, className) =>
    partsOf(from, 'association').filter(({ attributes }) => attributes.target === className && !attributes['mapped-by'])
      .length;
  return count(entity, key.attributes.target) > 1 || count(target, nameOf(entity)) > 0;
}
