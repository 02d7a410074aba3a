// Doctrine saves only the owning side, so the adder of a new inverse collection has to update that side too.
import type { Association, Element, Entity, Model } from '../../tree/element.js';
import { byName, entitiesOf, is, isToMany, nameOf, partsOf } from '../model/queries.js';
import { camelCase } from '../words.js';
import { itemName } from './accessor-names.js';

/**
 * Gives the marker `_owner` to each inverse collection whose owning side is in a class that is yet to be written, where
 * its accessors are known: `many`, `optional` or `required`.
 */
export function linkSides(model: Model, created: Entity[]): void {
  if (created.length === 0) return;
  const targets = byName(created);
  for (const { attributes } of entitiesOf(model).flatMap((entity) => partsOf(entity, 'association'))) {
    const { target = '', 'mapped-by': mappedBy, kind } = attributes;
    const owner = partsOf(targets.get(target), 'association').find((it) => nameOf(it) === mappedBy);
    if (!owner || !kind?.endsWith('-to-many') || hasRival(targets.get(target), owner)) continue;
    if (owner.attributes.kind === 'many-to-many') attributes._owner = 'many';
    else if (owner.attributes.kind === 'many-to-one') attributes._owner = isOptional(owner) ? 'optional' : 'required';
  }
}

/** Another member may take the usual names of its accessors, as `$shop_id` does those of `$shopId`. */
function hasRival(entity: Entity | undefined, owner: Association): boolean {
  const stem = (it: Element) => (isToMany(it) ? `[]${itemName(nameOf(it))}` : camelCase(nameOf(it)));
  const members = ['field', 'association', 'embedded'].flatMap((kind) => partsOf(entity, kind));
  return members.some((it) => it !== owner && stem(it).toLowerCase() === stem(owner).toLowerCase());
}

function isOptional(owner: Association): boolean {
  const type = owner.attributes['php-type'];
  if (type !== undefined) return /^\?|\bnull\b/.test(type);
  return !is(owner, 'primary') && partsOf(owner, 'join-column').every((it) => it.attributes.nullable !== 'false');
}
