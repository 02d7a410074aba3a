// The names and places that the extensions and behaviors agree on.
import { isToMany, nameOf } from '../translation/model.js';
import { camelCase, singular, upperFirst } from '../translation/words.js';

/** @import { Element, EntityConfig } from '../../src/index.js' */

/** @type {(name: string) => URL} */
export const template = (name) => new URL(`templates/${name}.php`, import.meta.url);

/**
 * What follows `get` and `set`.
 * @type {(member: Element) => string}
 */
export const suffixOf = (member) => upperFirst(camelCase(nameOf(member)));

/**
 * One item of a collection: `article` for `articles`, unless another collection has that singular too.
 * @type {(entity: EntityConfig, collection: Element) => string}
 */
export function itemOf(entity, collection) {
  /** @type {(member: Element) => string} */
  const single = (member) => singular(camelCase(nameOf(member)));
  const owner = entity.ancestors.find(({ members }) => members.includes(collection)) ?? entity;
  const hasRival = owner.allMembers.some(
    (other) => nameOf(other) !== nameOf(collection) && isToMany(other) && single(other) === single(collection),
  );
  return hasRival ? camelCase(nameOf(collection)) : single(collection);
}

/** @type {(name: string) => string} */
export const variable = (name) => (name === 'this' ? 'value' : name);

/**
 * A behavior's own bookkeeping gets no accessors.
 * @type {(member: Element) => boolean}
 */
export const isExposed = ({ attributes }) => attributes._internal === undefined;
