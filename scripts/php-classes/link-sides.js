// Doctrine saves only the owning side, so a new inverse collection's adder has to tell it.
import { byName, entitiesOf, is, isToMany, nameOf, partsOf } from '../translation/model.js';
import { camelCase } from '../translation/words.js';
import { itemName } from './accessor-names.js';

/** @import { Element } from '../../src/index.js' */

/**
 * Gives the hint `_owner` to each inverse collection whose owning side is in a class that is yet to be written, where
 * its accessors are known: `many`, `optional` or `required`.
 * @type {(model: Element, created: Element[]) => void}
 */
export function linkSides(model, created) {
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

/**
 * Another member may take the usual names of its accessors, as `$shop_id` does those of `$shopId`.
 * @type {(entity: Element | undefined, owner: Element) => boolean}
 */
function hasRival(entity, owner) {
  const stem = (/** @type {Element} */ it) => (isToMany(it) ? `[]${itemName(nameOf(it))}` : camelCase(nameOf(it)));
  const members = ['field', 'association', 'embedded'].flatMap((kind) => partsOf(entity, kind));
  return members.some((it) => it !== owner && stem(it).toLowerCase() === stem(owner).toLowerCase());
}

/** @type {(owner: Element) => boolean} */
function isOptional(owner) {
  const type = owner.attributes['php-type'];
  if (type !== undefined) return /^\?|\bnull\b/.test(type);
  return !is(owner, 'primary') && partsOf(owner, 'join-column').every((it) => it.attributes.nullable !== 'false');
}
