// The columns of a class under one naming strategy.
import { type Element, type Embedded, type Entity, is, nameOf, type Naming, partsOf } from 'ormshift/kit';
import { unquoted } from '../translation/naming.js';
import { isOwningSide } from './associations.js';
import { type Catalog, inheritanceOf, type Property } from './catalog.js';

export function columnsOf(naming: Naming, { node, path }: Property): string[] {
  if (node.name === 'field') {
    const prefix = path.map((embedded) => prefixOf(naming, embedded)).join('');
    return [prefix + unquoted(node.attributes.column ?? naming.column(nameOf(node)))];
  }
  if (!hasJoinColumns(node)) return [];
  const names = partsOf(node, 'join-column').map(nameOf);
  return (names.length > 0 ? names : ['']).map((name) => unquoted(name) || naming.joinColumn(nameOf(node)));
}

export const hasJoinColumns = (member: Element): boolean =>
  member.name === 'association' && member.attributes.kind !== 'many-to-many' && isOwningSide(member);

function prefixOf(naming: Naming, embedded: Embedded): string {
  if (embedded.attributes['use-prefix'] !== undefined && !is(embedded, 'use-prefix')) return '';
  return embedded.attributes.prefix || `${naming.column(nameOf(embedded))}_`;
}

export function sharesTable(catalog: Catalog, entity: Entity): boolean {
  const root = catalog.rootOf(entity);
  return root !== undefined && root !== entity && inheritanceOf(root)?.attributes.type === 'SINGLE_TABLE';
}

export const discriminatorOf = (root: Element | undefined): string[] =>
  root ? [unquoted(partsOf(inheritanceOf(root), 'discriminator')[0]?.attributes.column ?? 'dtype')] : [];

/** Whether Doctrine quotes this column of a property. A join column is quoted with the one that it refers to. */
export function isQuoted({ node }: Property, column: string): boolean {
  const join = partsOf(node, 'join-column').find((it) => unquoted(nameOf(it)).toLowerCase() === column.toLowerCase());
  const names = join ? [nameOf(join), join.attributes.references] : [node.attributes.column];
  return names.some((name) => name?.startsWith('`'));
}
