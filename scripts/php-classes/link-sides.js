// Doctrine saves only the owning side, so a new inverse collection's adder has to tell it.
import { byName, entitiesOf, is, nameOf, partsOf } from '../translation/model.js';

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
    if (!owner || !kind?.endsWith('-to-many')) continue;
    if (owner.attributes.kind === 'many-to-many') attributes._owner = 'many';
    else if (owner.attributes.kind === 'many-to-one') attributes._owner = isOptional(owner) ? 'optional' : 'required';
  }
}

/** @type {(owner: Element) => boolean} */
function isOptional(owner) {
  const type = owner.attributes['php-type'];
  if (type !== undefined) return /^\?|\bnull\b/.test(type);
  return !is(owner, 'primary') && partsOf(owner, 'join-column').every((it) => it.attributes.nullable !== 'false');
}
