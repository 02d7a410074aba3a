// The columns of a class under one naming strategy.
import { unquoted } from '../doctrine2-translation/naming.js';
import { is, nameOf, partsOf } from '../translation/model.js';
import { isOwningSide } from './associations.js';
import { inheritanceOf } from './catalog.js';

/**
 * @import { Element } from '../../src/index.js'
 * @import { NamingStrategy } from '../doctrine2-translation/naming.js'
 * @import { Catalog, Property } from './catalog.js'
 */

/** @type {(naming: NamingStrategy, property: Property) => string[]} */
export function columnsOf(naming, { node, path }) {
  if (node.name === 'field') {
    const prefix = path.map((embedded) => prefixOf(naming, embedded)).join('');
    return [prefix + unquoted(node.attributes.column ?? naming.column(nameOf(node)))];
  }
  if (!hasJoinColumns(node)) return [];
  const names = partsOf(node, 'join-column').map(nameOf);
  return (names.length > 0 ? names : ['']).map((name) => unquoted(name) || naming.joinColumn(nameOf(node)));
}

/** @type {(member: Element) => boolean} */
export const hasJoinColumns = (member) =>
  member.name === 'association' && member.attributes.kind !== 'many-to-many' && isOwningSide(member);

/** @type {(naming: NamingStrategy, embedded: Element) => string} */
function prefixOf(naming, embedded) {
  if (embedded.attributes['use-prefix'] !== undefined && !is(embedded, 'use-prefix')) return '';
  return embedded.attributes.prefix || `${naming.column(nameOf(embedded))}_`;
}

/** @type {(catalog: Catalog, entity: Element) => boolean} */
export function sharesTable(catalog, entity) {
  const root = catalog.rootOf(entity);
  return root !== undefined && root !== entity && inheritanceOf(root)?.attributes.type === 'SINGLE_TABLE';
}

/** @type {(root: Element | undefined) => string[]} */
export const discriminatorOf = (root) =>
  root ? [unquoted(partsOf(inheritanceOf(root), 'discriminator')[0]?.attributes.column ?? 'dtype')] : [];

/**
 * Whether Doctrine quotes this column of a property. A join column is quoted with the one that it refers to.
 * @type {(property: Property, column: string) => boolean}
 */
export function isQuoted({ node }, column) {
  const join = partsOf(node, 'join-column').find((it) => unquoted(nameOf(it)).toLowerCase() === column.toLowerCase());
  const names = join ? [nameOf(join), join.attributes.references] : [node.attributes.column];
  return names.some((name) => name?.startsWith('`'));
}
